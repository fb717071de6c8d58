package at.tarifblick.rating.charge;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Allowance;
import java.util.List;

/** What a record costs and why. The amount is the sum of the parts. */
public record Charge(Area area, Amount amount, List<Part> parts) implements Outcome {
    public Charge {
        parts = List.copyOf(parts);
    }

    /** What an allowance covered of it. */
    public long covered(Allowance allowance) {
        for (var part : parts) {
            if (part instanceof Part.Covered covered && covered.allowance() == allowance) {
                return covered.quantity();
            }
        }
        return 0;
    }

    /** What statutory limits took off, as a positive amount. */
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
