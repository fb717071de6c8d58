package at.tarifblick.catalog.law;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.usage.Country;
import java.util.List;

/** A place where a tariff has fallen behind the law, with the lawful figure. Amounts are gross. */
public sealed interface Finding {
    /** The lawful one is unlimited where the tariff has no data bundle. */
    record EuAllowanceTooSmall(long megabytes, long lawful) implements Finding {}

    /** Per minute, SMS or GB of the tariff's own size. */
    record SurchargeTooHigh(Item item, Amount price, Amount lawful) implements Finding {}

    /** Roaming in these countries must cost the home price, and does not. */
    record NotAtHomePrices(boolean data, List<Country> countries) implements Finding {}

    /** From Austria, per minute or SMS. */
    record IntraEuTooDear(Item item, Amount price, Amount lawful, List<Country> countries) implements Finding {}
}
