package at.tarifblick.advice;

import at.tarifblick.control.Bars;
import at.tarifblick.control.Gate;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Usage;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rest of a month at the present pace.
 *
 * @param expected the records to come, without what is barred
 * @param rest those rated after the real ones, as far as the personal limit lets them happen
 */
public record Forecast(MonthStatus status, List<Usage> expected, RatedMonth rest) {
    private static final int MOST_BOOKINGS = 20;

    /**
     * A pack booked so many times or, without one, booking nothing.
     *
     * @param cost of the rest of the month, with the packs' price
     * @param stopped whether a limit would stop something before the month ends
     */
    public record Choice(@Nullable Refill pack, int times, Money cost, boolean stopped, boolean cheapest) {
        /** A stop makes any month cheap, so a choice that avoids it comes first. */
        private static final Comparator<Choice> BEST_FIRST =
                Comparator.comparing(Choice::stopped).thenComparing(Choice::cost);
    }

    static Forecast of(MonthStatus status, List<Usage> habitual) {
        var bars = Bars.active(status);
        var expected = habitual.stream()
                .filter(usage -> Gate.barAgainst(
                                Use.first(usage.service(), usage.direction(), usage.destination(), usage.country()),
                                bars,
                                status.tariff())
                        .isEmpty())
                .sorted(Usage.RATING_ORDER)
                .toList();
        return new Forecast(status, expected, play(status.balance(), expected));
    }

    public Money expectedTotal() {
        return rest.balance().bill().total();
    }

    /** The day on which an allowance that is not used up yet will be. */
    public Optional<LocalDate> runsOut(Allowance allowance) {
        long left = status.balance().left(allowance);
        for (var usage : expected) {
            // Each by itself, as the one that uses it up may be the one that a personal limit bars.
            long covered =
                    status.balance().append(usage).outcome() instanceof Charge charge ? charge.covered(allowance) : 0;
            left -= covered;
            if (covered > 0 && left <= 0) {
                return Optional.of(BillingTime.day(usage.start()));
            }
        }
        return Optional.empty();
    }

    /** Booking nothing, and each pack of a kind as often as is best. Of equal ones, the first is the cheapest. */
    public List<Choice> refillChoices(Allowance allowance) {
        var choices = new ArrayList<>(List.of(choice(null, 0, rest)));
        status.tariff().refills().packsFor(allowance).forEach(pack -> choices.add(bestWith(pack)));
        var best = Collections.min(choices, Choice.BEST_FIRST);
        return choices.stream()
                .map(choice ->
                        new Choice(choice.pack(), choice.times(), choice.cost(), choice.stopped(), choice.equals(best)))
                .toList();
    }

    private Choice bestWith(Refill pack) {
        var tried = new ArrayList<Choice>();
        var contract = status.terms().contract();
        for (int times = 1; times <= MOST_BOOKINGS; times++) {
            contract = contract.with(new ContractEvent.RefillBooked(status.present(), pack));
            var played = play(
                    new Balance(
                            new MonthTerms(status.tariff(), contract, status.month()),
                            status.balance().tally()),
                    expected);
            tried.add(choice(pack, times, played));
            if (played.balance().left(pack.allowance()) > 0 && played.entries().size() == expected.size()) {
                break;
            }
        }
        return Collections.min(tried, Choice.BEST_FIRST);
    }

    private Choice choice(@Nullable Refill pack, int times, RatedMonth played) {
        var before = status.balance();
        var after = played.balance();
        boolean stopped = played.entries().size() < expected.size()
                || after.tally().waived().exceeds(before.tally().waived());
        return new Choice(pack, times, after.bill().total().minus(before.bill().total()), stopped, false);
    }

    private static RatedMonth play(Balance from, List<Usage> expected) {
        var entries = new ArrayList<RatedMonth.Entry>();
        var balance = from;
        for (var usage : expected) {
            var step = balance.append(usage);
            if (!(step.outcome() instanceof Charge charge && charge.isBeyondPersonalLimit())) {
                entries.add(new RatedMonth.Entry(usage, step.outcome()));
                balance = step.balance();
            }
        }
        return new RatedMonth(balance, entries);
    }
}
