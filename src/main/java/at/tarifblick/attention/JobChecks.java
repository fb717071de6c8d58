package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.attention.Check.Topic;
import at.tarifblick.control.Level;
import at.tarifblick.jobs.JobFailure;
import at.tarifblick.jobs.JobFailures;
import at.tarifblick.jobs.JobWarnings;
import at.tarifblick.wording.Phrase;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** What scheduled jobs failed at, or warn of. */
@Component
class JobChecks implements Checks {
    private record Job(Phrase name, Place place) {
        Job(String key, Place place) {
            this(Phrase.of(key), place);
        }
    }

    /** By the job's class. Any other goes by that name. */
    private static final Map<String, Job> KNOWN = Map.ofEntries(
            Map.entry("Retention", new Job("home.job.erasure", Place.SERVER)),
            Map.entry("Dunning", new Job("home.job.dunning", Place.PAYMENTS)),
            Map.entry("DirectDebits", new Job("home.job.debits", Place.PAYMENTS)),
            Map.entry("Reminders", new Job("home.job.reminders", Place.SERVER)),
            Map.entry("BillingSchedule", new Job("home.job.bill-run", Place.BILL_RUNS)),
            Map.entry("IndexAdjustments", new Job("home.job.index", Place.BILL_RUNS)),
            Map.entry("Erasure", new Job("home.job.erasure", Place.SERVER)),
            Map.entry("WatchedFolder", new Job("home.job.folder", Place.IMPORTS)),
            Map.entry("Rerating", new Job("home.job.rating", Place.HELD)),
            Map.entry("Tariffs", new Job("home.job.tariffs", Place.TARIFFS)),
            Map.entry("Dispatcher", new Job("home.job.delivery", Place.OUTBOX)),
            Map.entry("Backlog", new Job("home.job.tidying", Place.OUTBOX)),
            Map.entry("CostWatch", new Job("home.job.blocks", Place.SERVER)),
            Map.entry("FairUseWatch", new Job("home.job.fair-use", Place.SERVER)));

    private final JobFailures failures;
    private final JobWarnings warnings;

    JobChecks(JobFailures failures, JobWarnings warnings) {
        this.failures = failures;
        this.warnings = warnings;
    }

    @Override
    public Stream<Check> run(Actor administrator) {
        var found = Stream.concat(
                        failures.all(administrator).stream().map(JobChecks::failed),
                        warnings.open(administrator).stream().map(JobChecks::warned))
                .toList();
        return found.isEmpty() ? Stream.of(Check.well(Topic.JOBS)) : found.stream();
    }

    private static Check failed(JobFailure failure) {
        var job = job(failure.owner());
        return new Check(
                Topic.JOBS,
                Level.REACHED,
                Phrase.of("home.jobs.failed", job.name()),
                List.of(Phrase.of("home.jobs.failed-text", failure.at(), failure.cause())),
                job.place(),
                Optional.empty());
    }

    private static Check warned(JobWarnings.Warnings warned) {
        var report = warned.report();
        var job = job(report.owner());
        Object subject = report.subject().matches("\\d{4}-(0[1-9]|1[0-2])")
                ? YearMonth.parse(report.subject())
                : report.subject();
        return new Check(
                Topic.JOBS,
                Level.NEAR,
                Phrase.of("home.jobs.warned", job.name(), subject),
                Check.quoting(warned.lines()),
                job.place(),
                Optional.of(report));
    }

    private static Job job(String owner) {
        return KNOWN.getOrDefault(owner, new Job(texts -> owner, Place.SERVER));
    }
}
