package at.tarifblick.advice;

import at.tarifblick.control.Bars;
import at.tarifblick.control.Gate;
import at.tarifblick.control.PackOffer;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.Stock;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.terms.Contract;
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
     * @param stopped whether a limit or the end of the volume would stop something before the month ends
     */
    public record Choice(@Nullable Refill pack, int times, Money cost, boolean stopped, boolean cheapest) {
        /** A stop makes any month cheap, so a choice that avoids it comes first. */
        private static final Comparator<Choice> BEST_FIRST =
                Comparator.comparing(Choice::stopped).thenComparing(Choice::cost);

        public boolean isBetterThan(Choice other) {
            return BEST_FIRST.compare(this, other) < 0;
        }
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

    /** The day on which a stock that is not used up yet will be, whatever a personal limit bars before. */
    public Optional<LocalDate> runsOut(Stock stock) {
        var balance = status.balance();
        if (balance.standing(stock, status.present()).left() == 0) {
            return Optional.empty();
        }
        for (var usage : expected) {
            var before = balance.standing(stock, usage.start());
            balance = balance.append(usage).balance();
            // It grows as it runs out where the next GB is started, or a refill books itself.
            var after = balance.standing(stock, usage.start());
            if (before.left() > 0 && (after.left() == 0 || after.size() > before.size())) {
                return Optional.of(BillingTime.day(usage.start()));
            }
        }
        return Optional.empty();
    }

    /** The rest of the month with an add-on or pass. */
    public Choice with(PackOffer offer) {
        return choice(
                null,
                1,
                playUnder(status.terms().contract().with(new ContractEvent.PackBooked(offer.from(), offer.pack()))));
    }

    /** The offer with which the rest of the month goes best, if any beats booking nothing. */
    public Optional<PackOffer> bestOf(List<PackOffer> offers) {
        return offers.stream()
                .filter(offer -> with(offer).isBetterThan(asItIs()))
                .min(Comparator.comparing(this::with, Choice.BEST_FIRST));
    }

    /** The rest of the month with nothing more booked. */
    public Choice asItIs() {
        return choice(null, 0, rest);
    }

    /** Booking nothing, and each pack of a kind as often as is best. Of equal ones, the first is the cheapest. */
    public List<Choice> refillChoices(Allowance allowance) {
        var choices = new ArrayList<>(List.of(asItIs()));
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
            var played = playUnder(contract);
            tried.add(choice(pack, times, played));
            if (played.balance().left(pack.allowance()) > 0 && played.entries().size() == expected.size()) {
                break;
            }
        }
        return Collections.min(tried, Choice.BEST_FIRST);
    }

    private RatedMonth playUnder(Contract contract) {
        return play(
                new Balance(
                        new MonthTerms(status.tariff(), contract, status.month()),
                        status.balance().tally()),
                expected);
    }

    private Choice choice(@Nullable Refill pack, int times, RatedMonth played) {
        var before = status.balance();
        var after = played.balance();
        boolean stopped = played.entries().size() < expected.size()
                || played.entries().stream()
                        .anyMatch(entry -> entry.outcome() instanceof Charge charge
                                && charge.part(Part.Stopped.class).isPresent())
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
