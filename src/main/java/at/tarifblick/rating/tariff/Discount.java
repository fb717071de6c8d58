package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A reduction of the monthly fee, open to customers who registered within its dates.
 *
 * @param monthly with a percentage, what that makes of the tariff's regular fee
 * @param months for how many of the contract's first months it counts; absent for all
 */
public record Discount(
        String id,
        Label name,
        Money monthly,
        @Nullable LocalDate registeredFrom,
        @Nullable LocalDate registeredUntil,
        @Nullable BigDecimal percent,
        @Nullable Integer months) {
    public Discount(
            String id,
            Label name,
            Money monthly,
            @Nullable LocalDate registeredFrom,
            @Nullable LocalDate registeredUntil) {
        this(id, name, monthly, registeredFrom, registeredUntil, null, null);
    }

    /** For some days of a month with that fee, rounded once. It never takes off more than the fee. */
    public Money on(Money fee, int days, int daysOfMonth) {
        return percent == null
                ? (monthly.compareTo(fee) > 0 ? fee : monthly).share(days, daysOfMonth)
                : fee.share(percent.movePointRight(6).longValueExact() * days, 100_000_000L * daysOfMonth);
    }

    public boolean isOpenTo(LocalDate registered) {
        return (registeredFrom == null || !registered.isBefore(registeredFrom))
                && (registeredUntil == null || !registered.isAfter(registeredUntil));
    }
}
