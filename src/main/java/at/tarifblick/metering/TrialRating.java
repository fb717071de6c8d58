package at.tarifblick.metering;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.contract.Subscription;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.Counters;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.Tally;
import java.time.YearMonth;
import java.util.Set;
import org.springframework.stereotype.Service;

/** Rates a subscription's stored records under another catalog, and stores nothing. */
@Service
public class TrialRating {
    private static final Set<Outcome> HELD_UNDER_ANY_TARIFF =
            Set.of(Held.LIKELY_REPEAT, Held.IN_THE_FUTURE, Held.DISCARDED);

    private final Months months;

    TrialRating(Months months) {
        this.months = months;
    }

    /**
     * What a month would cost more than it does; below zero where it would cost less.
     *
     * @param differsFrom the first month in which the catalogs differ. What the months since then carry over is rated anew too
     */
    public Money change(Subscription line, YearMonth month, Catalog other, YearMonth differsFrom) {
        var first = other.linksMonths(line.contract()) ? differsFrom : month;
        var change = Money.ZERO;
        Counters opening = null;
        for (var status : months.between(line, first, month)) {
            var balance = rate(
                    status,
                    other,
                    requireNonNullElse(opening, status.balance().tally().opening()));
            opening = balance.closing();
            if (status.month().equals(month)) {
                change = balance.bill().total().minus(status.balance().bill().total());
            }
        }
        return change;
    }

    /** A record that is held for want of a price may have one in the other catalog. */
    private Balance rate(MonthStatus status, Catalog other, Counters opening) {
        if (status.sums().erased()) {
            return status.balance();
        }
        var terms =
                other.terms(status.subscription().contract(), status.month()).orElse(status.terms());
        var records = months.records(status).entries().stream()
                .filter(entry -> !HELD_UNDER_ANY_TARIFF.contains(entry.outcome()))
                .map(RatedMonth.Entry::usage)
                .toList();
        return RatedMonth.after(new Balance(terms, Tally.openingWith(opening)), records)
                .balance();
    }
}
