package at.tarifblick.rating.usage;

import at.tarifblick.rating.money.Amount;
import org.jspecify.annotations.Nullable;

/**
 * What a record says about the price of a service provider.
 *
 * @param amount gross; absent when the network did not report it
 * @param perCall whether it counts once rather than by the minute
 */
public record ProviderPrice(@Nullable Amount amount, boolean perCall) {
    public static final ProviderPrice UNKNOWN = new ProviderPrice(null, false);
}
