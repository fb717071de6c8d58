package at.tarifblick.rating.tariff;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One row of a price table.
 *
 * @param included the items that use the included units before they cost their price
 * @param unpriced the items of which the row says that they have no price, rather than leaving them out
 */
public record Prices(Map<Item, Price> byItem, Set<Item> included, Set<Item> unpriced) {
    public static final Prices NONE = new Prices(Map.of(), Set.of());

    public Prices {
        byItem = Map.copyOf(byItem);
        included = Set.copyOf(included);
        unpriced = Set.copyOf(unpriced);
    }

    public Prices(Map<Item, Price> byItem, Set<Item> included) {
        this(byItem, included, Set.of());
    }

    /** Whether the row gives the item a price, or says that it has none. A fax follows a call in both. */
    public boolean lists(Item item) {
        return of(item) != null || unpriced.contains(item) || (item == Item.FAX && unpriced.contains(Item.CALL));
    }

    /** A fax without a price of its own is priced as a call. */
    public @Nullable Price of(Item item) {
        var price = byItem.get(item);
        return price == null && item == Item.FAX ? byItem.get(Item.CALL) : price;
    }
}
