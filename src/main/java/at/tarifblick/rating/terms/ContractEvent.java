package at.tarifblick.rating.terms;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.tariff.Refill;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A dated fact of a contract. It bears on the records that start at or after it, never on earlier ones. */
public sealed interface ContractEvent {
    Instant at();

    /** Carries the pack as it was sold, so a later tariff version cannot change a confirmed price. */
    record RefillBooked(Instant at, Refill refill) implements ContractEvent {}

    /** An add-on or a pass as it was sold, dated when it begins. That is also when a pass is billed. */
    record PackBooked(Instant at, Pack pack) implements ContractEvent {}

    /** Ends the booking that began then. Dated at that very instant, it takes the booking back. */
    record PackEnded(Instant at, String packId, Instant began) implements ContractEvent {}

    /**
     * The refill books itself when its kind runs out, up to so many times a month; 0 switches that off. It lapses once the
     * tariff no longer sells the pack as it was confirmed.
     */
    record AutoRefillSet(Instant at, Refill refill, int most) implements ContractEvent {}

    /** Without an amount, the limit is lifted. */
    record LimitSet(Instant at, Limit limit, @Nullable Money amount, boolean thisMonthOnly) implements ContractEvent {}

    record BarSet(Instant at, Bar bar, boolean barred) implements ContractEvent {}

    record FairUseSet(Instant at, boolean surcharged) implements ContractEvent {}

    /** Without an id, the discount ends. It counts by whole days, from the day of the event. */
    record DiscountSet(Instant at, @Nullable String discountId) implements ContractEvent {}

    record FeeCharged(Instant at, String feeId, Money amount, boolean taxable) implements ContractEvent {}

    record CreditGranted(Instant at, Money amount) implements ContractEvent {}

    /** Dated at the start of a month. */
    record TariffChanged(Instant at, String tariffId) implements ContractEvent {}

    /** The index clause replaces the tariff's monthly fee, until the tariff changes. Dated at the start of a month. */
    record MonthlyFeeSet(Instant at, String tariffId, Money monthly) implements ContractEvent {}
}
