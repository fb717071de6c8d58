package at.tarifblick.rating.tariff;

import at.tarifblick.rating.usage.Service;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One version of a tariff. Prices are gross.
 *
 * @param home the prices in Austria to ordinary numbers, and of data and delivery reports
 * @param international for calls and messages from Austria to other countries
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
        DataLimits limits,
        RefillTerms refills,
        List<Discount> discounts,
        ContractTerms contract,
        @Nullable Speeds speeds) {
    public Tariff(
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
            DataLimits limits,
            RefillTerms refills,
            List<Discount> discounts,
            ContractTerms contract) {
        this(
                version,
                name,
                brand,
                vatPercent,
                megabytesPerGigabyte,
                services,
                fees,
                included,
                home,
                numbers,
                international,
                roaming,
                limits,
                refills,
                discounts,
                contract,
                null);
    }

    public Tariff {
        services = Set.copyOf(services);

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
        return price != null
                && !price.rate().amount().isZero()
                && !included.stops()
                && included.quotaFor(Item.DATA).filter(Quota::isUnlimited).isEmpty();
    }

    /** With one month's prices for every month, so that past usage can be rated under a tariff to come. */
    public Tariff forAnyMonthAsIn(YearMonth month) {
        var euData = roaming.euRowIn(month)
                .map(row -> new Roaming.EuData(LocalDate.MIN, row.limitMegabytes(), row.surcharge(), row.followsFee()));
        return new Tariff(
                new Version(id(), LocalDate.MIN, null, version.fingerprint()),
                name,
                brand,
                vatPercent,
                megabytesPerGigabyte,
                services,
                fees,
                included,
                home,
                numbers,
                international,
                new Roaming(
                        roaming.zones(),
                        roaming.dataZones(),
                        roaming.dearerZoneWins(),
                        euData.stream().toList(),
                        roaming.fairUse(),
                        roaming.dearerZoneWinsForSms()),
                limits,
                refills,
                discounts,
                contract,
                speeds);
    }
}
