package at.tarifblick.billing;

import at.tarifblick.access.Actor;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Progress;
import java.time.Clock;
import java.time.YearMonth;
import java.util.Optional;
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
    private final Clock clock;
    private final @Nullable Integer afterDays;

    BillingSchedule(
            BillRuns runs,
            InvoiceStore store,
            Clock clock,
            @Value("${tarifblick.billing.after-days:#{null}}") @Nullable Integer afterDays) {
        if (afterDays != null && (afterDays < 0 || afterDays > 27)) {
            throw new IllegalArgumentException("tarifblick.billing.after-days must be from 0 to 27");
        }
        this.runs = runs;
        this.store = store;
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
        // Before the first invoice, only the month just ended is ours to bill.
        var first = lastBilled.orElse(BillingTime.month(clock.instant()).minusMonths(1));
        for (var month = first; !month.isAfter(due); month = month.plusMonths(1)) {
            var result = runs.run(Actor.SYSTEM, month, new Progress());
            if (!result.failures().isEmpty()) {
                LOG.warn(
                        "The bill run for {} failed for {} customers; its preview names them",
                        month,
                        result.failures().size());
            }
        }
    }
}
