package at.tarifblick.billing;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.jobs.JobWarnings;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Progress;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Runs bills by itself, once an operator has set {@code tarifblick.billing.after-days}. */
@Component
public class BillingSchedule {
    private static final Logger LOG = LoggerFactory.getLogger(BillingSchedule.class);

    private final BillRuns runs;
    private final InvoiceStore store;
    private final BillingStart start;
    private final JobWarnings jobWarnings;
    private final Clock clock;
    private final @Nullable Integer afterDays;

    BillingSchedule(
            BillRuns runs,
            InvoiceStore store,
            BillingStart start,
            JobWarnings jobWarnings,
            Clock clock,
            @Value("${tarifblick.billing.after-days:#{null}}") @Nullable Integer afterDays) {
        if (afterDays != null && (afterDays < 0 || afterDays > 27)) {
            throw new IllegalArgumentException("tarifblick.billing.after-days must be from 0 to 27");
        }
        this.runs = runs;
        this.store = store;
        this.start = start;
        this.jobWarnings = jobWarnings;
        this.clock = clock;
        this.afterDays = afterDays;
    }

    public Optional<Integer> afterDays() {
        return Optional.ofNullable(afterDays);
    }

    /** Starts with the last month billed, which finishes a run that was cut off, and so never reaches before the first. */
    @Scheduled(cron = "0 0 5 * * *", zone = "Europe/Vienna")
    public void runWhatIsDue() {
        if (afterDays == null) {
            return;
        }
        var due = YearMonth.from(BillingTime.day(clock.instant()).minusDays(afterDays))
                .minusMonths(1);
        var lastBilled =
                store.monthTotals().stream().map(Invoices.MonthTotal::month).findFirst();
        // Without a first month and before the first invoice, only the month just ended can be ours to bill.
        var first = Stream.of(lastBilled, start.firstMonth())
                .flatMap(Optional::stream)
                .max(Comparator.naturalOrder())
                .orElse(BillingTime.month(clock.instant()).minusMonths(1));
        var warnings = new LinkedHashSet<Label>();
        try {
            for (var month = first; !month.isAfter(due); month = month.plusMonths(1)) {
                var result = runs.run(Actor.SYSTEM, month, BillRuns.Manner.UNASKED, new Progress());
                if (!result.failures().isEmpty()) {
                    warnings.add(Phrase.of(
                                    "invoice.warning.failures",
                                    month,
                                    result.failures().size(),
                                    result.failures().getFirst().customer(),
                                    result.failures().getFirst().cause())
                            .label());
                }
                warnings.addAll(result.warnings());
            }
        } catch (Refused stopped) {
            warnings.add(stopped.cause());
        }
        report(due, List.copyOf(warnings));
    }

    private void report(YearMonth month, List<Label> warnings) {
        if (!warnings.isEmpty()) {
            LOG.warn("The scheduled bill run for {} has {} warnings; its preview names them", month, warnings.size());
        }
        jobWarnings.report(BillingSchedule.class, month.toString(), warnings);
    }
}
