package at.tarifblick.jobs;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Each job's latest run on this node, until the database knows of it. A job thus never waits for its own report. */
@Component
class LatestRuns {
    record Run(String job, @Nullable JobFailure failure) {}

    private final Map<String, Run> byJob = new ConcurrentHashMap<>();

    void note(Run run) {
        byJob.put(run.job(), run);
    }

    List<Run> unsaved() {
        return List.copyOf(byJob.values());
    }

    /** A run that has ended otherwise since then stays. */
    void saved(Run run) {
        byJob.remove(run.job(), run);
    }
}
