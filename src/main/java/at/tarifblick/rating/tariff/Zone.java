package at.tarifblick.rating.tariff;

import at.tarifblick.rating.usage.Country;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Countries that share their prices.
 *
 * @param networks calling codes without a country, such as {@code +870}
 * @param takesOthers whether every country that no zone names belongs here
 * @param homeTerms whether a phone in this zone pays as it does at home
 * @param eu whether this is the tariff's EU zone, as every zone with home terms is
 */
public record Zone(
        String id,
        @Nullable Label name,
        List<Country> countries,
        List<String> networks,
        boolean takesOthers,
        boolean homeTerms,
        boolean eu,
        Prices prices) {
    public Zone {
        countries = List.copyOf(countries);
        networks = List.copyOf(networks);
    }
}
