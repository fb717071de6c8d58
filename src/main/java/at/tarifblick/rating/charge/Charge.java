package at.tarifblick.rating.charge;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Allowance;
import java.util.List;
import java.util.Optional;

/** What a record costs and why. The amount is the sum of the parts. */
public record Charge(Area area, Amount amount, List<Part> parts) implements Outcome {
    public Charge {
        parts = List.copyOf(parts);
    }

    /** Together with that of a later piece of the same session. */
    public Charge plus(Charge later) {
        return new Charge(area, amount.plus(later.amount), PartSums.of(parts, later.parts));
    }

    /** What the package's general units of a kind covered of it. */
    public long covered(Allowance allowance) {
        for (var part : parts) {
            if (part instanceof Part.Covered covered && covered.allowance() == allowance) {
                return covered.quantity();
            }
        }
        return 0;
    }

    /** What all buckets paid for. */
    public long included() {
        long included = 0;
        for (var part : parts) {
            if (part instanceof Part.Drawn drawn) {
                included += drawn.quantity();
            } else if (part instanceof Part.Covered covered && covered.allowance() != Allowance.EU_DATA) {
                included += covered.quantity();
            }
        }
        return included;
    }

    public <P extends Part> Optional<P> part(Class<P> kind) {
        return parts.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }

    /** What limits took off, as a positive amount. */
    public Amount waived() {
        var waived = Amount.ZERO;
        for (var part : parts) {
            waived = part instanceof Part.Waived ? waived.minus(part.amount()) : waived;
        }
        return waived;
    }

    public boolean isBeyondPersonalLimit() {
        return parts.stream().anyMatch(Part.BeyondPersonalLimit.class::isInstance);
    }

    /** Whether it went to an emergency or other free number. */
    public boolean isToFreeNumber() {
        return parts.contains(Part.Free.EMERGENCY) || parts.contains(Part.Free.FREE_NUMBER);
    }
}
