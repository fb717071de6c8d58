package at.tarifblick.rating.tariff;

import org.jspecify.annotations.Nullable;

/**
 * Units as a sheet lists them: in the monthly package, an add-on or a pass.
 *
 * @param units minutes, SMS or MB, or {@link #UNLIMITED}
 */
public record Quota(String id, @Nullable Label name, Allowance allowance, long units, Scope scope) {
    /** More than a month can use, and small enough to add to. */
    public static final long UNLIMITED = 1L << 60;

    public static Quota general(Allowance allowance, long units) {
        return new Quota(allowance.id(), null, allowance, units, Scope.GENERAL);
    }

    public boolean isUnlimited() {
        return units == UNLIMITED;
    }

    /** In the unit of its measure. */
    public long quantity() {
        return shared(1, 1);
    }

    /** For a part month, rounded up to a whole minute, SMS or MB. */
    public long shared(int days, int daysOfMonth) {
        return isUnlimited() ? UNLIMITED : Math.ceilDiv(units * days, daysOfMonth) * allowance.unit();
    }
}
