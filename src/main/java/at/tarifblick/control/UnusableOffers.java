package at.tarifblick.control;

import at.tarifblick.access.Refused;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.terms.Booking;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.wording.Phrase;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says when a bar or the block for arrears would keep a refill or pack from being used. It is then neither offered nor sold. */
public final class UnusableOffers {
    private UnusableOffers() {}

    /** Absent where the units can be used somewhere in their scope. */
    public static Optional<Verdict> obstacleTo(MonthStatus status, Quota units) {
        var verdicts = usesOf(units).map(use -> Gate.barred(status, use)).toList();
        return verdicts.stream().allMatch(Optional::isPresent) ? verdicts.getFirst() : Optional.empty();
    }

    /** The block for arrears or the locked SIM, either of which stops all sales. */
    public static Optional<Verdict> obstacleToAll(MonthStatus status) {
        return obstacleTo(status, Quota.general(Allowance.DATA, 1));
    }

    /** The fewest bars that must be lifted for the units to be usable: in the given country, or else anywhere in their scope. */
    public static Set<Bar> barsAgainst(MonthStatus status, Quota units, @Nullable Country country) {
        var active = Bars.active(status);
        return usesOf(units)
                .filter(use -> country == null || use.country().equals(country))
                .<Set<Bar>>map(use -> active.stream()
                        .filter(bar -> forbids(bar, use, status))
                        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Bar.class))))
                .min(Comparator.comparingInt(Set::size))
                .orElse(Set.of());
    }

    /** The booked add-ons and passes that this bar would leave of no use. */
    public static List<Booking> blockedBy(Bar bar, MonthStatus status) {
        return Packs.open(status).stream()
                .filter(booking -> usesOf(booking.pack().quota()).allMatch(use -> forbids(bar, use, status)))
                .toList();
    }

    private static boolean forbids(Bar bar, Use use, MonthStatus status) {
        return Gate.barAgainst(use, Set.of(bar), status.tariff()).isPresent();
    }

    /** Refuses, and names the obstacle, if the tariff sells something under this id that the line could not use now. */
    public static void refuse(MonthStatus status, String id) {
        var sold = status.tariff().refills();
        sold.extra(id)
                .map(Pack::quota)
                .or(() -> sold.pack(id).map(refill -> Quota.general(refill.allowance(), refill.units())))
                .flatMap(units -> obstacleTo(status, units))
                .ifPresent(obstacle -> {
                    throw new Refused("unusable", Phrase.of("control.verdict", obstacle));
                });
    }

    private static Stream<Use> usesOf(Quota units) {
        var scope = units.scope();
        var called = orHome(scope.to()).map(Destination::anyIn).toList();
        return orHome(scope.in()).flatMap(visited -> switch (units.allowance().measure()) {
            case VOLUME -> Stream.of(Use.data(visited, 1));
            case TIME -> called.stream().map(to -> Use.first(Service.CALL, Direction.OUT, to, visited));
            case COUNT -> called.stream().map(to -> Use.first(Service.SMS, Direction.OUT, to, visited));
        });
    }

    private static Stream<Country> orHome(Set<Country> countries) {
        return countries.isEmpty()
                ? Stream.of(Country.HOME)
                : countries.stream().sorted(Comparator.comparing(Country::code));
    }
}
