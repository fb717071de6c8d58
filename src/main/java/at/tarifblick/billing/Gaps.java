package at.tarifblick.billing;

import at.tarifblick.billing.index.IndexAdjustments;
import at.tarifblick.metering.HeldRecords;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.wording.Phrase;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** What earlier runs have left unbilled, and what else a run should warn of. */
@Component
class Gaps {
    private static final int MONTHS_LOOKED_BACK = 24;

    private final InvoiceStore store;
    private final BillingStart start;
    private final HeldRecords held;
    private final Months months;
    private final IndexAdjustments index;
    private final Obstacles obstacles;

    Gaps(
            InvoiceStore store,
            BillingStart start,
            HeldRecords held,
            Months months,
            IndexAdjustments index,
            Obstacles obstacles) {
        this.store = store;
        this.start = start;
        this.held = held;
        this.months = months;
        this.index = index;
        this.obstacles = obstacles;
    }

    /** The months before a given one that lack invoices, oldest first, each with the warning that says so. */
    SortedMap<YearMonth, Label> before(YearMonth month) {
        var billed = store.monthTotals().stream()
                .map(Invoices.MonthTotal::month)
                .collect(Collectors.toCollection(TreeSet::new));
        var first = start.firstMonth().orElse(billed.isEmpty() ? month : billed.first());
        var gaps = new TreeMap<YearMonth, Label>();
        for (var earlier = Collections.max(List.of(first, month.minusMonths(MONTHS_LOOKED_BACK)));
                earlier.isBefore(month);
                earlier = earlier.plusMonths(1)) {
            long missed =
                    store.subscriptionsMissedIn(earlier, billed.contains(earlier) ? first.atDay(1) : LocalDate.EPOCH)
                            + store.subscriptionsToReissueIn(earlier);
            if (missed > 0) {
                gaps.put(
                        earlier,
                        Phrase.of(
                                        billed.contains(earlier) ? "invoice.warning.missed" : "invoice.warning.skipped",
                                        missed,
                                        earlier,
                                        earlier.toString())
                                .label());
            }
        }
        return gaps;
    }

    List<Label> warnings(YearMonth month) {
        var warnings = new ArrayList<Label>();
        long waiting = held.countUpTo(month);
        if (waiting > 0) {
            warnings.add(Phrase.of("invoice.warning.held", waiting).label());
        }
        if (!months.hasRecords(month)) {
            warnings.add(Phrase.of("invoice.warning.no-usage").label());
        }
        warnings.addAll(before(month).values());
        index.fault()
                .ifPresent(fault ->
                        warnings.add(Phrase.of("invoice.warning.index", fault).label()));
        warnings.addAll(obstacles.ofOperator());
        return warnings;
    }
}
