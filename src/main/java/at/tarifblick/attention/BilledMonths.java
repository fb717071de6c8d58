package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.BillingStart;
import at.tarifblick.billing.Invoices;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import org.springframework.stereotype.Component;

/** What is billed and what is not. A new invoice, credit note or contract shows at once. */
@Component
class BilledMonths {
    /** @param unbilled months that lack invoices, oldest first */
    record State(List<Invoices.MonthTotal> totals, List<YearMonth> unbilled) {
        boolean hasInvoices(YearMonth month) {
            return totals.stream().anyMatch(total -> total.month().equals(month));
        }
    }

    private final Invoices invoices;
    private final BillRuns runs;
    private final BillingStart start;
    private final Figures figures;
    private final Clock clock;
    private final Kept<YearMonth, State> kept;

    BilledMonths(Invoices invoices, BillRuns runs, BillingStart start, Figures figures, Clock clock) {
        this.invoices = invoices;
        this.runs = runs;
        this.start = start;
        this.figures = figures;
        this.clock = clock;
        kept = new Kept<>(clock);
    }

    State now(Actor administrator) {
        var sign = List.of(figures.invoicesAndCreditNotes(), figures.newestSubscription(), start.firstMonth());
        return kept.get(
                BillingTime.month(clock.instant()),
                sign,
                running -> new State(invoices.monthTotals(administrator), runs.unbilledMonths(administrator)));
    }
}
