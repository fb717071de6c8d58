package at.tarifblick.rating.month;

import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.tariff.Scope;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Measure;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The buckets that serve one purpose, which a subscriber sees as one meter.
 *
 * @param id that of its kind where its scope is general, and otherwise that of its quota
 * @param buckets in the order of their use: what expires first comes first
 */
public record Stock(String id, @Nullable Label name, Allowance allowance, Scope scope, List<Bucket> buckets) {
    public Stock {
        buckets = List.copyOf(buckets);
    }

    public Measure measure() {
        return allowance.measure();
    }

    public boolean isEuLimit() {
        return allowance == Allowance.EU_DATA;
    }

    /** Whether it is the data that a phone uses in Austria. */
    public boolean isDataAtHome() {
        return allowance == Allowance.DATA && scope.holdsIn(Country.HOME);
    }

    /** The refills that top it up. */
    public List<Refill> refillsIn(Tariff tariff) {
        return scope.isGeneral() ? tariff.refills().packsFor(allowance) : List.of();
    }

    /** How many automatic bookings a setting still allows. */
    long bookingsLeft(AutoRefill setting, Counters booked) {
        long left = setting.most();
        for (var bucket : buckets) {
            for (var any : bucket.automatic()) {
                left -= booked.of(any.id());
            }
        }
        return Math.max(0, left);
    }

    @Nullable
    AutoRefill autoRefillAt(Instant at) {
        for (var bucket : buckets) {
            for (var setting : bucket.automatic()) {
                if (setting.holdsAt(at) && setting.refill().allowance() == allowance) {
                    return setting;
                }
            }
        }
        return null;
    }
}
