package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Money;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The monthly package.
 *
 * @param throttledKbit the speed after the data volume, where the tariff slows down
 * @param stops whether data stops after the volume
 * @param carryOverMegabytes the most unused data that a month passes on to the next; 0 where it expires
 */
public record Included(
        List<Quota> quotas,
        @Nullable Integer throttledKbit,
        @Nullable UnusedMinutesCredit credit,
        boolean stops,
        long carryOverMegabytes) {
    public Included {
        quotas = List.copyOf(quotas);
    }

    public Included(Map<Allowance, Long> units, @Nullable Integer throttledKbit, @Nullable UnusedMinutesCredit credit) {
        this(
                new TreeMap<>(units)
                        .entrySet().stream()
                                .map(kind -> Quota.general(kind.getKey(), kind.getValue()))
                                .toList(),
                throttledKbit,
                credit,
                false,
                0);
    }

    /** Minutes, SMS and MB, for the kinds of which the tariff includes a limited number for general use. */
    public Map<Allowance, Long> units() {
        return quotas.stream()
                .filter(quota -> quota.scope().isGeneral() && !quota.isUnlimited())
                .collect(Collectors.toUnmodifiableMap(Quota::allowance, Quota::units));
    }

    /** The general quota that pays for an item. */
    public Optional<Quota> quotaFor(Item item) {
        return quotas.stream()
                .filter(quota -> quota.scope().isGeneral() && quota.allowance().paysFor(item))
                .findFirst();
    }

    /** Whether the fee buys data at home: a volume, or any amount at no price. The law lets only such a bundle have an EU limit. */
    public boolean hasDataBundle(Prices home) {
        var price = home.of(Item.DATA);
        boolean costsNothing =
                price == null ? throttledKbit != null : price.rate().amount().isZero();
        return quotaFor(Item.DATA).isPresent() || (costsNothing && !stops);
    }

    /** Every full {@code minutes} left at the month's end credit {@code amount}. */
    public record UnusedMinutesCredit(int minutes, Money amount) {
        public Money forMinutesLeft(long left) {
            return amount.times(left / minutes);
        }
    }
}
