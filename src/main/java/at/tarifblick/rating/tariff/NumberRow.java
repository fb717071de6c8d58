package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Amount;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The prices of numbers that a sheet lists apart: short codes, hotlines, service and premium numbers. */
public record NumberRow(
        @Nullable Label name,
        List<NumberRange> numbers,
        Prices prices,
        @Nullable LongestCall longestCall) {
    public NumberRow {
        numbers = List.copyOf(numbers);
    }

    /** A timed call is billed for at most {@code minutes}, or {@code cheapMinutes} below a price per minute. */
    public record LongestCall(int minutes, Amount cheapBelow, int cheapMinutes) {
        public long seconds(Amount pricePerMinute) {
            return 60L * (cheapBelow.exceeds(pricePerMinute) ? cheapMinutes : minutes);
        }
    }
}
