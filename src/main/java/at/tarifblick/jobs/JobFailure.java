package at.tarifblick.jobs;

import at.tarifblick.storage.Columns;
import at.tarifblick.storage.Outage;
import java.time.Instant;
import java.util.regex.Pattern;

/**
 * A run of a job that ended in an exception.
 *
 * @param job its class and method, as in {@code Erasure.eraseWhatIsDue}
 * @param cause in English, for whoever then reads the log
 */
public record JobFailure(String job, Instant at, String cause) {
    /** No erasure reaches a cause, so it keeps no phone number or e-mail address. */
    private static final Pattern PERSONAL = Pattern.compile("\\+?\\d[\\d /]{7,}\\d|[\\w.+-]+@[\\w.-]+");

    static JobFailure of(String job, Instant at, Throwable failure) {
        var root = Outage.causes(failure).toList().getLast();
        var message = root.getMessage();
        var said = message == null
                ? ""
                : ": " + Columns.fitted(message, 1000).lines().findFirst().orElse("");
        return new JobFailure(
                job,
                at,
                Columns.fitted(
                        root.getClass().getSimpleName() + PERSONAL.matcher(said).replaceAll("***"), 500));
    }

    /** The simple name of the job's class. */
    public String owner() {
        return job.substring(0, job.indexOf('.'));
    }
}
