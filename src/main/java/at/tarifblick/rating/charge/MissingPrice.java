package at.tarifblick.rating.charge;

import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.usage.Country;
import org.jspecify.annotations.Nullable;

/**
 * The cell of a tariff whose lack holds a record.
 *
 * @param zoneId empty for a table without zones
 * @param country where the phone was or, in the international table, the country called; absent for a satellite network
 */
public record MissingPrice(
        Table table, String zoneId, Item item, @Nullable Country country) {
    public enum Table {
        HOME,
        NUMBERS,
        INTERNATIONAL,
        ROAMING
    }
}
