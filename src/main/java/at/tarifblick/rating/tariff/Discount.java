package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A reduction of the monthly fee, open to customers who registered within its dates. */
public record Discount(
        String id,
        Label name,
        Money monthly,
        @Nullable LocalDate registeredFrom,
        @Nullable LocalDate registeredUntil) {
    public boolean isOpenTo(LocalDate registered) {
        return (registeredFrom == null || !registered.isBefore(registeredFrom))
                && (registeredUntil == null || !registered.isAfter(registeredUntil));
    }
}
