package at.tarifblick.jobs;

import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import java.time.Clock;
import org.springframework.scheduling.support.ScheduledTaskObservationContext;
import org.springframework.stereotype.Component;

/** Spring observes every run of a {@code @Scheduled} method, so a job needs to do nothing to be watched. */
@Component
class JobWatch implements ObservationHandler<ScheduledTaskObservationContext> {
    private final LatestRuns runs;
    private final Clock clock;

    JobWatch(LatestRuns runs, Clock clock) {
        this.runs = runs;
        this.clock = clock;
    }

    @Override
    public boolean supportsContext(Observation.Context context) {
        return context instanceof ScheduledTaskObservationContext;
    }

    @Override
    public void onStop(ScheduledTaskObservationContext run) {
        var job = run.getTargetClass().getSimpleName() + "." + run.getMethod().getName();
        var error = run.getError();
        runs.note(new LatestRuns.Run(job, error == null ? null : JobFailure.of(job, clock.instant(), error)));
    }
}
