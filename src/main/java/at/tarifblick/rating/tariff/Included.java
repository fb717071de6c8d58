package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Money;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The monthly package.
 *
 * @param units minutes, SMS and MB, for the kinds that the tariff includes
 * @param throttledKbit the speed after the data volume, where the tariff slows down
 */
public record Included(
        Map<Allowance, Long> units,
        @Nullable Integer throttledKbit,
        @Nullable UnusedMinutesCredit credit) {
    public Included {
        units = Map.copyOf(units);
    }

    /** Every full {@code minutes} left at the month's end credit {@code amount}. */
    public record UnusedMinutesCredit(int minutes, Money amount) {
        public Money forMinutesLeft(long left) {
            return amount.times(left / minutes);
        }
    }
}
