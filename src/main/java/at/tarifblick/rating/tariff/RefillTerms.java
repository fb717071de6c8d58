package at.tarifblick.rating.tariff;

import java.util.List;
import java.util.Optional;

/**
 * What can be booked on top of the package.
 *
 * @param packs refills, each offered once the percentage of the tariff's own units of its kind is used
 * @param extras add-ons and passes, offered at any time
 * @param raiseEuLimit whether a refill or add-on of data raises the EU limit by its volume
 */
public record RefillTerms(int offeredFromPercent, List<Refill> packs, List<Pack> extras, boolean raiseEuLimit) {
    public static final RefillTerms NONE = new RefillTerms(100, List.of());

    public RefillTerms {
        packs = List.copyOf(packs);
        extras = List.copyOf(extras);
    }

    public RefillTerms(int offeredFromPercent, List<Refill> packs) {
        this(offeredFromPercent, packs, List.of(), true);
    }

    public Optional<Pack> extra(String id) {
        return extras.stream().filter(extra -> extra.id().equals(id)).findFirst();
    }

    public Optional<Refill> pack(String id) {
        return packs.stream().filter(pack -> pack.id().equals(id)).findFirst();
    }

    public List<Refill> packsFor(Allowance allowance) {
        return packs.stream().filter(pack -> pack.allowance() == allowance).toList();
    }
}
