package at.tarifblick.rating.month;

import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * A refill that books itself, and the time in which it does.
 *
 * @param id under which a tally counts its bookings
 * @param most a month's automatic bookings of its kind, under this setting and any before it
 */
public record AutoRefill(String id, Refill refill, int most, Instant from, Instant until) {
    /** Each setting that holds at some time from one instant to another, and whose pack the tariff sells as confirmed. */
    static List<AutoRefill> of(Contract contract, Tariff tariff, Instant begins, Instant ends) {
        var settings = contract.all(ContractEvent.AutoRefillSet.class);
        var found = new ArrayList<AutoRefill>();
        for (int i = 0; i < settings.size(); i++) {
            var set = settings.get(i);
            var until = settings.stream()
                    .skip(i + 1L)
                    .filter(later -> later.refill().allowance() == set.refill().allowance())
                    .map(ContractEvent::at)
                    .findFirst()
                    .orElse(Instant.MAX);
            if (set.most() > 0
                    && set.at().isBefore(ends)
                    && until.isAfter(begins)
                    && until.isAfter(set.at())
                    && tariff.refills().packs().contains(set.refill())) {
                found.add(new AutoRefill(
                        set.refill().id() + "@" + set.at().toEpochMilli(), set.refill(), set.most(), set.at(), until));
            }
        }
        return List.copyOf(found);
    }

    public boolean holdsAt(Instant at) {
        return !at.isBefore(from) && at.isBefore(until);
    }

    long quantity() {
        return refill.addsTo(refill.allowance());
    }
}
