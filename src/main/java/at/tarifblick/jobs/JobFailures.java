package at.tarifblick.jobs;

import at.tarifblick.access.Actor;
import at.tarifblick.storage.Transactions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** The jobs whose last run failed, on any node. */
@Service
public class JobFailures {
    private static final Logger LOG = LoggerFactory.getLogger(JobFailures.class);

    /** A job that fails every second is written this seldom. */
    private static final Duration SAME_FAILURE = Duration.ofMinutes(1);

    private final LatestRuns runs;
    private final JdbcClient jdbc;
    private final Transactions transactions;

    JobFailures(LatestRuns runs, JdbcClient jdbc, Transactions transactions) {
        this.runs = runs;
        this.jdbc = jdbc;
        this.transactions = transactions;
    }

    /** With those that this node has yet to write, as on a full disk. */
    public List<JobFailure> all(Actor actor) {
        actor.requireAdministrator();
        var unsaved = runs.unsaved();
        var failures = stored();
        unsaved.forEach(run -> failures.compute(run.job(), (job, earlier) -> run.failure()));
        return List.copyOf(failures.values());
    }

    /** While all is well, it writes nothing. What the database does not take waits for the next time. */
    @Scheduled(fixedDelay = 5000, initialDelay = 5000)
    public synchronized void save() {
        var unsaved = runs.unsaved();
        if (unsaved.isEmpty()) {
            return;
        }
        var stored = stored();
        for (var run : unsaved) {
            if (isNews(run.failure(), stored.get(run.job()))) {
                transactions.run(() -> write(run));
            }
            runs.saved(run);
        }
    }

    @EventListener(ContextClosedEvent.class)
    void saveBeforeStopping() {
        if (runs.unsaved().stream().allMatch(run -> run.failure() == null)) {
            return;
        }
        try {
            save();
        } catch (RuntimeException e) {
            LOG.warn(
                    "The last failures of jobs could not be stored: {}",
                    e.getClass().getSimpleName());
        }
    }

    private static boolean isNews(@Nullable JobFailure now, @Nullable JobFailure stored) {
        if (now == null || stored == null) {
            return now != null || stored != null;
        }
        return !now.cause().equals(stored.cause())
                || now.at().isAfter(stored.at().plus(SAME_FAILURE));
    }

    private void write(LatestRuns.Run run) {
        jdbc.sql("DELETE FROM job_failure WHERE job = ?").param(run.job()).update();
        var failure = run.failure();
        if (failure != null) {
            jdbc.sql("INSERT INTO job_failure VALUES (?, ?, ?)")
                    .params(run.job(), failure.at().toEpochMilli(), failure.cause())
                    .update();
        }
    }

    private Map<String, JobFailure> stored() {
        var failures = new TreeMap<String, JobFailure>();
        jdbc.sql("SELECT job, failed_ms, cause FROM job_failure")
                .query((row, index) ->
                        new JobFailure(row.getString(1), Instant.ofEpochMilli(row.getLong(2)), row.getString(3)))
                .list()
                .forEach(failure -> failures.put(failure.job(), failure));
        return failures;
    }
}
