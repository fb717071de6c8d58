package at.tarifblick.rating.month;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.usage.Usage;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Where a month stands after the records so far. {@link #append} is the one rating function. */
public record Balance(MonthTerms terms, Tally tally) {
    public static Balance opening(MonthTerms terms) {
        return new Balance(terms, Tally.EMPTY);
    }

    /** A record's outcome, and the balance after it. */
    public record Step(Outcome outcome, Balance balance) {}

    /** Rates a record that follows all those in the tally, in {@link Usage#RATING_ORDER}. */
    public Step append(Usage usage) {
        if (!terms.contains(usage.start())) {
            throw new IllegalArgumentException("Record " + usage.id() + " does not start in " + terms.month());
        }
        var outcome = RecordPricing.price(this, usage);
        return new Step(
                outcome, outcome instanceof Charge charge ? new Balance(terms, tally.plus(usage, charge)) : this);
    }

    public long left(Allowance allowance, Instant at) {
        return terms.granted(allowance, at) - tally.used(allowance);
    }

    /** What is left with every refill of the month counted. */
    public long left(Allowance allowance) {
        return left(allowance, terms.lastInstant());
    }

    /** What may still be charged under a limit; absent where there is none. */
    public @Nullable Amount room(Limit limit, Instant at) {
        var amount = terms.limit(limit, at);
        return amount == null
                ? null
                : amount.precise().minus(tally.spent(limit)).atLeast(Amount.ZERO);
    }

    /** How much of an allowance must be used before its refills are offered. */
    public long refillThreshold(Allowance allowance) {
        return Math.ceilDiv(terms.own(allowance) * terms.tariff().refills().offeredFromPercent(), 100);
    }

    public boolean offersRefill(Allowance allowance) {
        return !terms.tariff().refills().packsFor(allowance).isEmpty()
                && tally.used(allowance) >= refillThreshold(allowance);
    }

    public Bill bill() {
        return new Bill(BillLines.of(this), terms.tariff().vatPercent());
    }
}
