package at.tarifblick.rating.charge;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Increment;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.usage.Measure;

/** One step of a charge's explanation, as codes and values. Quantities are in the unit of their measure. */
public sealed interface Part {
    /** What this step adds to the charge. */
    default Amount amount() {
        return Amount.ZERO;
    }

    /** What was used, and what the increment made of it. */
    record Measured(Measure measure, long used, Increment increment, long billed) implements Part {}

    /** The record goes on with a session or call, whose first increment and begun block are paid for. */
    record Continued() implements Part {}

    /** The call ran longer than the tariff bills. */
    record Shortened(long seconds) implements Part {}

    /** Taken from the package's general units, with the refills that topped them up. */
    record Covered(Allowance allowance, long quantity) implements Part {}

    /**
     * Taken from any other bucket.
     *
     * @param reference the id of the quota or pack, or the month that carried it over
     */
    record Drawn(Source source, String reference, Measure measure, long quantity) implements Part {}

    /** The refill booked itself for this record. Its price is a line of the bill, and no part of the charge. */
    record Refilled(Refill refill, long times) implements Part {}

    /** Reported although the tariff stops data after its volume. It costs nothing. */
    record Stopped(long volume) implements Part {}

    record Priced(Basis basis, long quantity, Rate rate, Amount amount) implements Part {}

    record Throttled(long volume, int kbit) implements Part {}

    /** The excess over a limit; the amount is negative. */
    record Waived(Limit limit, Money at, Amount amount) implements Part {}

    /** Charged although the personal limit was reached, because the network still reported it. */
    record BeyondPersonalLimit(Money at) implements Part {}

    enum Free implements Part {
        EMERGENCY,
        FREE_NUMBER,
        INCOMING,
        NOTHING_USED,
        NO_CHARGE
    }

    /** Where a unit price comes from. */
    enum Basis {
        TARIFF,
        ROAMING,
        /** The destination's zone is dearer than the visited one. */
        DEARER_ZONE,
        PROVIDER,
        /** The provider asked for more than the tariff's ceiling. */
        PROVIDER_CAPPED,
        /** The record brought no price of the provider, so the ceiling applies. */
        CEILING,
        EU_SURCHARGE,
        FAIR_USE_SURCHARGE,
        /** Whole units that this record started. */
        STARTED
    }
}
