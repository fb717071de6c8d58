package at.tarifblick.control;

import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Service;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Decides whether a use may start. Limits are met by rating it: if any of it would pass one, it may not. */
public final class Gate {
    private Gate() {}

    public static Verdict check(MonthStatus status, Use use) {
        if (isEmergency(use)) {
            return Verdict.ALLOWED;
        }
        return barred(status, use).orElseGet(() -> byPrice(status, use));
    }

    /** Absent where neither a bar nor the block for arrears forbids it. */
    public static Optional<Verdict> barred(MonthStatus status, Use use) {
        return status.subscription().suspended()
                ? Optional.of(Verdict.BLOCKED_FOR_ARREARS)
                : barAgainst(use, Bars.active(status), status.tariff()).map(Gate::verdictOf);
    }

    /** The widest of those that forbid it. */
    public static Optional<Bar> barAgainst(Use use, Set<Bar> bars, Tariff tariff) {
        return bars.stream().filter(bar -> bars(bar, use, tariff)).max(Comparator.naturalOrder());
    }

    /** Nothing stands against such a use: no bar, no limit, and no lack of a contract. */
    public static boolean isEmergency(Use use) {
        return use.direction() == Direction.OUT && use.destination().kind() == Destination.Kind.EMERGENCY;
    }

    /** As {@link #check}, with the bars left aside. */
    static Verdict byPrice(MonthStatus status, Use use) {
        return verdictOf(status.tryOut(use));
    }

    /** On a use that would have this outcome. */
    public static Verdict verdictOf(Outcome outcome) {
        return switch (outcome) {
            case Held.SERVICE_NOT_OFFERED -> Verdict.SERVICE_NOT_OFFERED;
            case Held.NO_PRICE -> Verdict.NO_PRICE;
            case Held other -> Verdict.CONTRACT_INACTIVE;
            case Charge charge ->
                charge.parts().stream()
                        .map(Gate::verdictOf)
                        .filter(Verdict::isLimit)
                        .findFirst()
                        .orElse(Verdict.ALLOWED);
        };
    }

    /** Data in some country of each zone of the tariff, inside the EU or outside it. */
    static Stream<Use> dataAbroad(Tariff tariff, boolean inEu) {
        var zones = tariff.roaming().dataZones();
        return zones.all().stream()
                .filter(zone -> zone.eu() == inEu)
                .flatMap(zone -> zones.anyCountryOf(zone).stream())
                .map(country -> Use.data(country, 1));
    }

    private static boolean bars(Bar bar, Use use, Tariff tariff) {
        boolean abroad = !use.country().isHome();
        var to = use.destination();
        boolean calling = use.direction() == Direction.OUT && use.service().measure() == Measure.TIME;
        return switch (bar) {
            case SIM -> true;
            case ROAMING -> abroad;
            case DATA_OUTSIDE_EU ->
                abroad && use.service() == Service.DATA && !tariff.roaming().isEu(use.country());
            // A premium SMS costs on arrival too. Abroad, a call within the visited country is a local one.
            case PREMIUM_NUMBERS ->
                to.kind() == Destination.Kind.PREMIUM
                        && (use.direction() == Direction.OUT || use.service() == Service.SMS);
            case INTERNATIONAL_CALLS ->
                calling && to.isForeign() && !use.country().equals(to.country());
        };
    }

    private static Verdict verdictOf(Bar bar) {
        return switch (bar) {
            case SIM -> Verdict.SIM_LOCKED;
            case ROAMING -> Verdict.ROAMING_BARRED;
            case DATA_OUTSIDE_EU -> Verdict.DATA_OUTSIDE_EU_BARRED;
            case PREMIUM_NUMBERS -> Verdict.PREMIUM_NUMBERS_BARRED;
            case INTERNATIONAL_CALLS -> Verdict.INTERNATIONAL_CALLS_BARRED;
        };
    }

    private static Verdict verdictOf(Part part) {
        return switch (part) {
            case Part.Waived waived ->
                switch (waived.limit()) {
                    case DATA_HOME -> Verdict.DATA_LIMIT_AT_HOME;
                    case DATA_ABROAD -> Verdict.DATA_LIMIT_ABROAD;
                    // It is slowed down instead.
                    case PERSONAL -> Verdict.ALLOWED;
                };
            case Part.BeyondPersonalLimit beyond -> Verdict.PERSONAL_LIMIT;
            case Part.Stopped stopped -> Verdict.DATA_USED_UP;
            default -> Verdict.ALLOWED;
        };
    }
}
