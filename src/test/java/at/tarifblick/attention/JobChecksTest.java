package at.tarifblick.attention;

import static at.tarifblick.attention.Home.said;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.access.Actor;
import at.tarifblick.attention.Check.Topic;
import at.tarifblick.jobs.JobFailures;
import at.tarifblick.jobs.JobWarnings;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.support.TestPortal;
import io.micrometer.observation.ObservationRegistry;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.support.ScheduledMethodRunnable;

/** A job's failures and warnings on the administrator's home. */
@Tag("database")
class JobChecksTest {
    private final TestPortal portal = TestPortal.empty();

    /** Fails while it has a cause. */
    static class SampleJob {
        RuntimeException cause;

        void work() {
            if (cause != null) {
                throw cause;
            }
        }
    }

    @Test
    void aJobsFailureIsStoredWithoutPersonalDataUntilItsNextSuccess() throws NoSuchMethodException {
        var job = new SampleJob();
        var run = scheduled(job);
        job.cause = new IllegalStateException(
                "outer", new IOException("No file for +43 664 1234567 of sample@example.org"));
        assertThatThrownBy(run::run).isSameAs(job.cause);
        assertThat(said(portal, Topic.JOBS)).contains("A job failed: SampleJob");
        portal.get(JobFailures.class).save();
        assertThat(storedFailures()).containsExactly("IOException: No file for *** of ***");

        job.cause = null;
        run.run();
        assertThat(said(portal, Topic.JOBS)).isEmpty();
        portal.get(JobFailures.class).save();
        assertThat(storedFailures()).isEmpty();
    }

    @Test
    void aFailureThatTheDatabaseDoesNotTakeIsStoredLater() throws NoSuchMethodException {
        var job = new SampleJob();
        var run = scheduled(job);
        var jdbc = portal.get(JdbcClient.class);
        job.cause = new IllegalStateException("Away");
        jdbc.sql("ALTER TABLE job_failure RENAME TO job_failure_away").update();
        assertThatThrownBy(run::run).isSameAs(job.cause);
        assertThatThrownBy(portal.get(JobFailures.class)::save).isInstanceOf(DataAccessException.class);
        jdbc.sql("ALTER TABLE job_failure_away RENAME TO job_failure").update();

        portal.get(JobFailures.class).save();
        assertThat(storedFailures()).containsExactly("IllegalStateException: Away");
        job.cause = null;
        run.run();
        portal.get(JobFailures.class).save();
    }

    @Test
    void dismissedWarningsComeBackWhenTheyChangeAndGoWhenTheJobHasNone() {
        var warnings = portal.get(JobWarnings.class);
        var one = new Label("Eins", "One");
        warnings.report(SampleJob.class, "files", List.of(one));
        assertThat(said(portal, Topic.JOBS)).containsExactly("SampleJob: warnings for files", "One");
        dismissAll();
        warnings.report(SampleJob.class, "files", List.of(one));
        assertThat(said(portal, Topic.JOBS)).isEmpty();
        warnings.report(SampleJob.class, "files", Collections.nCopies(25, one));
        assertThat(said(portal, Topic.JOBS)).hasSize(22).last().isEqualTo("5 more");
        warnings.report(SampleJob.class, "other files", List.of());
        assertThat(said(portal, Topic.JOBS)).isEmpty();
    }

    /** As the scheduler runs it. */
    private Runnable scheduled(SampleJob job) throws NoSuchMethodException {
        return new ScheduledMethodRunnable(
                job, SampleJob.class.getDeclaredMethod("work"), null, () -> portal.get(ObservationRegistry.class));
    }

    private List<String> storedFailures() {
        return portal.get(JdbcClient.class)
                .sql("SELECT cause FROM job_failure")
                .query(String.class)
                .list();
    }

    private void dismissAll() {
        portal.get(Attention.class).checks(Actor.SYSTEM).stream()
                .flatMap(check -> check.report().stream())
                .forEach(report -> portal.get(JobWarnings.class).dismiss(Actor.SYSTEM, report));
    }
}
