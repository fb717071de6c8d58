package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * An add-on, which recurs each month until it is cancelled, or a pass, which lasts some hours.
 *
 * @param hours absent for an add-on
 */
public record Pack(Quota quota, Money price, @Nullable Integer hours) {
    public String id() {
        return quota.id();
    }

    public boolean isPass() {
        return hours != null;
    }
}
