package at.tarifblick.advice;

import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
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
 * @param rest the expected records, rated after the real ones
 */
public record Forecast(MonthStatus status, RatedMonth rest) {
    /**
     * A pack, or without one, booking nothing.
     *
     * @param cost of the rest of the month, with the pack's price
     * @param stopped whether a limit would stop data before the month ends
     */
    public record Choice(@Nullable Refill pack, Money cost, boolean stopped, boolean cheapest) {}

    public Money expectedTotal() {
        return rest.balance().bill().total();
    }

    /** The day on which an allowance that is not used up yet will be. */
    public Optional<LocalDate> runsOut(Allowance allowance) {
        long left = status.balance().left(allowance);
        for (var entry : rest.entries()) {
            long covered = entry.outcome() instanceof Charge charge ? charge.covered(allowance) : 0;
            left -= covered;
            if (covered > 0 && left == 0) {
                return Optional.of(BillingTime.day(entry.usage().start()));
            }
        }
        return Optional.empty();
    }

    /** Booking nothing, and each pack of a kind. Of equal ones, the first is the cheapest. */
    public List<Choice> refillChoices(Allowance allowance) {
        var choices = new ArrayList<>(List.of(choice(null, rest)));
        status.tariff().refills().packsFor(allowance).forEach(pack -> choices.add(choice(pack, restWith(pack))));
        var best = Collections.min(choices, Comparator.comparing(Choice::cost));
        return choices.stream()
                .map(choice -> new Choice(choice.pack(), choice.cost(), choice.stopped(), choice.equals(best)))
                .toList();
    }

    private Choice choice(@Nullable Refill pack, RatedMonth expected) {
        var before = status.balance();
        var after = expected.balance();
        return new Choice(
                pack,
                after.bill().total().minus(before.bill().total()),
                after.tally().waived().exceeds(before.tally().waived()),
                false);
    }

    private RatedMonth restWith(Refill pack) {
        var contract = status.terms().contract().with(new ContractEvent.RefillBooked(status.present(), pack));
        return RatedMonth.after(
                new Balance(
                        new MonthTerms(status.tariff(), contract, status.month()),
                        status.balance().tally()),
                rest.records());
    }
}
