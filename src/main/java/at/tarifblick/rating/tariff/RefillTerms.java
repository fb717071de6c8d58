package at.tarifblick.rating.tariff;

import java.util.List;
import java.util.Optional;

/** A tariff's packs, each offered once this percentage of the tariff's own units of its kind is used. */
public record RefillTerms(int offeredFromPercent, List<Refill> packs) {
    public static final RefillTerms NONE = new RefillTerms(100, List.of());

    public RefillTerms {
        packs = List.copyOf(packs);
    }

    public Optional<Refill> pack(String id) {
        return packs.stream().filter(pack -> pack.id().equals(id)).findFirst();
    }

    public List<Refill> packsFor(Allowance allowance) {
        return packs.stream().filter(pack -> pack.allowance() == allowance).toList();
    }
}
