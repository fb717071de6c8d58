package at.tarifblick.rating.month;

import at.tarifblick.rating.tariff.Quota;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where a stock stands at an instant. Passes that have ended or not begun are left out.
 *
 * @param shares its buckets that hold or held anything
 * @param autoRefill the setting that can still book, if any
 */
public record Standing(
        Stock stock, List<Share> shares, @Nullable AutoRefill autoRefill) {
    public record Share(Bucket bucket, long size, long used) {
        public long left() {
            return Math.max(0, size - used);
        }
    }

    public long size() {
        return sum(Share::size);
    }

    public long used() {
        return sum(Share::used);
    }

    public long left() {
        return sum(Share::left);
    }

    public boolean isUnlimited() {
        return size() == Quota.UNLIMITED;
    }

    private long sum(ToLongFunction<Share> figure) {
        return shares.stream().mapToLong(figure).reduce(0, (one, other) -> Math.min(Quota.UNLIMITED, one + other));
    }
}
