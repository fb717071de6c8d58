package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.Service;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One version of a tariff. Prices are gross.
 *
 * @param home the prices in Austria to ordinary numbers, and of data and delivery reports
 * @param international for calls and messages from Austria to other countries
 * @param limits the statutory defaults
 */
public record Tariff(
        Version version,
        String name,
        String brand,
        int vatPercent,
        int megabytesPerGigabyte,
        Set<Service> services,
        Fees fees,
        Included included,
        Prices home,
        NumberTable numbers,
        Zones international,
        Roaming roaming,
        Map<Limit, Money> limits,
        RefillTerms refills,
        List<Discount> discounts,
        ContractTerms contract) {

    public Tariff {
        services = Set.copyOf(services);
        limits = Map.copyOf(limits);
        discounts = List.copyOf(discounts);
    }

    public String id() {
        return version.id();
    }

    public Optional<Discount> discount(String id) {
        return discounts.stream().filter(discount -> discount.id().equals(id)).findFirst();
    }

    /** Whether data at home can cost anything, rather than only slow down. */
    public boolean chargesForHomeData() {
        var price = home.of(Item.DATA);
        return price != null && !price.rate().amount().isZero();
    }
}
