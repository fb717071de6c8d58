package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * The statutory defaults at which charges for data stop.
 *
 * @param homeWarning where the subscriber is told what data at home has cost so far
 * @param abroadSecondStop for a subscriber who continues beyond the default abroad
 * @param slowedKbit where the subscriber's own limit slows data under home terms down, rather than barring it
 */
public record DataLimits(
        Money home,
        Money homeWarning,
        Money abroad,
        Money abroadSecondStop,
        @Nullable Integer slowedKbit) {
    public DataLimits(Money home, Money homeWarning, Money abroad, Money abroadSecondStop) {
        this(home, homeWarning, abroad, abroadSecondStop, null);
    }

    /** A personal limit has no default. */
    public @Nullable Money defaultOf(Limit limit) {
        return switch (limit) {
            case DATA_HOME -> home;
            case DATA_ABROAD -> abroad;
            case PERSONAL -> null;
        };
    }
}
