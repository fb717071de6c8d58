package at.tarifblick.control;

import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.wording.Phrase;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Something that the network must enforce. */
public enum Restriction {
    /** The line is not in service: before its start, after its end, or for arrears. */
    ALL,
    DATA_HOME,
    DATA_EU,
    DATA_OUTSIDE_EU,
    /** Whatever costs money, while included units and free numbers keep working. */
    CHARGEABLE_USE,
    THROTTLE,
    BAR_PREMIUM_NUMBERS,
    BAR_INTERNATIONAL_CALLS,
    BAR_DATA_OUTSIDE_EU,
    BAR_ROAMING,
    BAR_SIM;

    /** By the same rating that answers authorisations, so that the two agree. */
    public static Set<Restriction> inForce(MonthStatus status) {
        if (!status.isActive()) {
            return EnumSet.of(ALL);
        }
        var all = status.subscription().suspended() ? EnumSet.of(ALL) : EnumSet.noneOf(Restriction.class);
        Bars.active(status).forEach(bar -> all.add(of(bar)));
        var tariff = status.tariff();
        Predicate<Use> stopped = use -> Gate.byPrice(status, use).isLimit();
        if (stopped.test(Use.data(Country.HOME, 1))) {
            all.add(DATA_HOME);
        }
        // A block knows no countries, so none stands where a pass that is paid for still has data.
        var passable = AllowanceStanding.all(status).stream()
                .filter(meter -> meter.allowance() == Allowance.DATA && meter.usable() > 0)
                .flatMap(meter -> meter.stock().scope().in().stream())
                .filter(country -> !country.isHome())
                .map(tariff.roaming()::isEu)
                .collect(Collectors.toSet());
        if (!passable.contains(true) && Gate.dataAbroad(tariff, true).anyMatch(stopped)) {
            all.add(DATA_EU);
        }
        if (!passable.contains(false) && Gate.dataAbroad(tariff, false).anyMatch(stopped)) {
            all.add(DATA_OUTSIDE_EU);
        }
        if (Amount.ZERO.equals(status.balance().room(Limit.PERSONAL, status.present()))) {
            all.add(CHARGEABLE_USE);
        }
        if (status.throttledKbit().isPresent()) {
            all.add(THROTTLE);
        }
        return all;
    }

    public static Restriction of(Bar bar) {
        return valueOf("BAR_" + bar.name());
    }

    /** Says so where a line is out of service for arrears. */
    public Phrase inWords(MonthStatus status) {
        return this == ALL && status.isActive() && status.subscription().suspended()
                ? Phrase.of("control.restriction.arrears")
                : Phrase.of("control.restriction", this);
    }

    public boolean isBar() {
        return name().startsWith("BAR_");
    }
}
