package at.tarifblick.rating.month;

import java.time.YearMonth;
import java.util.Optional;
import java.util.function.Function;

/** Carries what one month leaves through the months without usage that follow it. */
public final class Openings {
    private Openings() {}

    /** The same opening with another quantity of carried-over data. */
    public static Counters withCarriedOver(Counters opening, long quantity) {
        return opening.plus(Stocking.CARRIED, quantity - opening.of(Stocking.CARRIED));
    }

    /**
     * What a month opens with.
     *
     * @param since the last earlier month with usage, or the first month that counts
     * @param tally that month's
     * @param terms of each month; one without any leaves nothing
     */
    public static Counters of(
            YearMonth month, YearMonth since, Tally tally, Function<YearMonth, Optional<MonthTerms>> terms) {
        var opening = Counters.NONE;
        for (var earlier = since; earlier.isBefore(month); earlier = earlier.plusMonths(1)) {
            var stood = earlier.equals(since) ? tally : Tally.openingWith(opening);
            opening = terms.apply(earlier)
                    .map(found -> new Balance(found, stood).closing())
                    .orElse(Counters.NONE);
        }
        return opening;
    }
}
