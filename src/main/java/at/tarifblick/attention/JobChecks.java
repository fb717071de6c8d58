package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.arrears.Dunning;
import at.tarifblick.attention.Check.Topic;
import at.tarifblick.bank.AutoAssignment;
import at.tarifblick.bank.DirectDebits;
import at.tarifblick.billing.BillingSchedule;
import at.tarifblick.billing.Erasure;
import at.tarifblick.billing.index.IndexAdjustments;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.control.CostWatch;
import at.tarifblick.control.FairUseWatch;
import at.tarifblick.control.Level;
import at.tarifblick.intake.WatchedFolder;
import at.tarifblick.jobs.JobFailure;
import at.tarifblick.jobs.JobFailures;
import at.tarifblick.jobs.JobWarnings;
import at.tarifblick.metering.Rerating;
import at.tarifblick.outbox.Backlog;
import at.tarifblick.outbox.Dispatcher;
import at.tarifblick.selfservice.Reminders;
import at.tarifblick.selfservice.Retention;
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
    private record Job(Phrase name, Place place) {}

    /** By the job's class. Any other goes by that name. */
    private static final Map<String, Job> KNOWN = Map.ofEntries(
            job(Retention.class, "home.job.erasure", Place.SERVER),
            job(Dunning.class, "home.job.dunning", Place.PAYMENTS),
            job(AutoAssignment.class, "home.job.statements", Place.PAYMENTS),
            job(DirectDebits.class, "home.job.debits", Place.PAYMENTS),
            job(Reminders.class, "home.job.reminders", Place.SERVER),
            job(BillingSchedule.class, "home.job.bill-run", Place.BILL_RUNS),
            job(IndexAdjustments.class, "home.job.index", Place.BILL_RUNS),
            job(Erasure.class, "home.job.erasure", Place.SERVER),
            job(WatchedFolder.class, "home.job.folder", Place.IMPORTS),
            job(Rerating.class, "home.job.rating", Place.HELD),
            job(Tariffs.class, "home.job.tariffs", Place.TARIFFS),
            job(Dispatcher.class, "home.job.delivery", Place.OUTBOX),
            job(Backlog.class, "home.job.tidying", Place.OUTBOX),
            job(CostWatch.class, "home.job.blocks", Place.SERVER),
            job(FairUseWatch.class, "home.job.fair-use", Place.SERVER));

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
        var job = ownedBy(failure.owner());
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
        var job = ownedBy(report.owner());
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

    private static Map.Entry<String, Job> job(Class<?> owner, String name, Place place) {
        return Map.entry(owner.getSimpleName(), new Job(Phrase.of(name), place));
    }

    private static Job ownedBy(String owner) {
        return KNOWN.getOrDefault(owner, new Job(texts -> owner, Place.SERVER));
    }
}
