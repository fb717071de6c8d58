package at.tarifblick.advice;

import at.tarifblick.control.Bars;
import at.tarifblick.control.Gate;
import at.tarifblick.control.PackOffer;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.charge.Charge;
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
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Usage;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
     * @param cheapest whether it is the one to advise. Booking nothing never is where that stops or slows something
     * @param curtailed how many uses would be stopped or slowed
     */
    public record Choice(
            @Nullable Refill pack, int times, Money cost, boolean stopped, boolean cheapest, int curtailed) {

        /** Being stopped or slowed makes any month cheap, so the choice with the least of it comes first. */
        public static final Comparator<Choice> BEST_FIRST = Comparator.comparing(Choice::stopped)
                .thenComparingInt(Choice::curtailed)
                .thenComparing(Choice::cost);

        public Choice(@Nullable Refill pack, int times, Money cost, boolean stopped, boolean cheapest) {
            this(pack, times, cost, stopped, cheapest, stopped ? 1 : 0);
        }

        public boolean isCurtailed() {
            return curtailed > 0;
        }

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
                under(status.terms().contract().with(new ContractEvent.PackBooked(offer.from(), offer.pack()))));
    }

    /** The offer with which the rest of the month goes best, if any beats booking nothing. */
    public Optional<PackOffer> bestOf(List<PackOffer> offers) {
        return offers.stream()
                .filter(offer -> with(offer).isBetterThan(asItIs()))
                .min(Comparator.comparing(this::with, Choice.BEST_FIRST));
    }

    /** The rest of the month with nothing more booked. */
    public Choice asItIs() {
        return choice(null, 0, status.balance(), rest);
    }

    /** Booking nothing, and each pack of a kind as often as is best. Of equal ones, the first is the cheapest. */
    public List<Choice> refillChoices(Allowance allowance) {
        var choices = new ArrayList<>(List.of(asItIs()));
        status.tariff().refills().packsFor(allowance).forEach(pack -> choices.add(bestWith(pack)));
        var best = Collections.min(choices, Choice.BEST_FIRST);
        return choices.stream()
                .map(choice -> new Choice(
                        choice.pack(),
                        choice.times(),
                        choice.cost(),
                        choice.stopped(),
                        choice.equals(best) && (choice.pack() != null || !choice.isCurtailed()),
                        choice.curtailed()))
                .toList();
    }

    private Choice bestWith(Refill pack) {
        var tried = new ArrayList<Choice>();
        var contract = status.terms().contract();
        for (int times = 1; times <= MOST_BOOKINGS; times++) {
            contract = contract.with(new ContractEvent.RefillBooked(status.present(), pack));
            var booked = under(contract);
            var played = play(booked, expected);
            tried.add(choice(pack, times, booked, played));
            if (played.balance().left(pack.allowance()) > 0 && played.entries().size() == expected.size()) {
                break;
            }
        }
        return Collections.min(tried, Choice.BEST_FIRST);
    }

    private Balance under(Contract contract) {
        return new Balance(
                new MonthTerms(status.tariff(), contract, status.month()),
                status.balance().tally());
    }

    private Choice choice(@Nullable Refill pack, int times, Balance booked) {
        return choice(pack, times, booked, play(booked, expected));
    }

    /** The next byte counts as a use too, since a line that is offline may be expected to use nothing. */
    private Choice choice(@Nullable Refill pack, int times, Balance booked, RatedMonth played) {
        var nextByte =
                booked.append(Use.data(Country.HOME, 1).at(status.present())).outcome();
        var curtailed = Stream.concat(
                        Stream.concat(
                                        Stream.of(nextByte),
                                        played.entries().stream().map(RatedMonth.Entry::outcome))
                                .map(Curtailment::of),
                        Collections.nCopies(expected.size() - played.entries().size(), Curtailment.STOPPED).stream())
                .filter(each -> each != Curtailment.NONE)
                .toList();
        var cost = played.balance().bill().total().minus(status.balance().bill().total());
        return new Choice(pack, times, cost, curtailed.contains(Curtailment.STOPPED), false, curtailed.size());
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
