package at.tarifblick.advice;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.tariff.Limit;
import java.util.Comparator;

/** How far a use would not have worked as wished. It makes a month cheaper, and is never a saving. */
enum Curtailment {
    NONE,
    SLOWED,
    STOPPED;

    static Curtailment of(Outcome outcome) {
        return outcome instanceof Charge charge
                ? charge.parts().stream()
                        .map(Curtailment::of)
                        .max(Comparator.naturalOrder())
                        .orElse(NONE)
                : NONE;
    }

    private static Curtailment of(Part part) {
        return switch (part) {
            case Part.Throttled throttled -> SLOWED;
            case Part.Waived waived -> waived.limit() == Limit.PERSONAL ? SLOWED : STOPPED;
            case Part.Stopped stopped -> STOPPED;
            case Part.BeyondPersonalLimit beyond -> STOPPED;
            default -> NONE;
        };
    }
}
