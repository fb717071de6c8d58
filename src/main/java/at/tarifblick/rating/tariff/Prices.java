package at.tarifblick.rating.tariff;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One row of a price table.
 *
 * @param included the items that use the included units before they cost their price
 */
public record Prices(Map<Item, Price> byItem, Set<Item> included) {
    public static final Prices NONE = new Prices(Map.of(), Set.of());

    public Prices {
        byItem = Map.copyOf(byItem);
        included = Set.copyOf(included);
    }

    /** A fax without a price of its own is priced as a call. */
    public @Nullable Price of(Item item) {
        var price = byItem.get(item);
        return price == null && item == Item.FAX ? byItem.get(Item.CALL) : price;
    }
}
