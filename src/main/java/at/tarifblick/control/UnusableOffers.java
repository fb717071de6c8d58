package at.tarifblick.control;

import at.tarifblick.access.Refused;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.wording.Phrase;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Says when a bar or the block for arrears would keep a refill or pack from being used. It is then neither offered nor sold. */
public final class UnusableOffers {
    private UnusableOffers() {}

    /** Absent where the units can be used somewhere in their scope. */
    public static Optional<Verdict> obstacleTo(MonthStatus status, Quota units) {
        var verdicts = usesOf(units).map(use -> Gate.barred(status, use)).toList();
        return verdicts.stream().allMatch(Optional::isPresent) ? verdicts.getFirst() : Optional.empty();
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
