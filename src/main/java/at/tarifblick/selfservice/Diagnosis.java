package at.tarifblick.selfservice;

import at.tarifblick.control.Gate;
import at.tarifblick.control.NetworkState;
import at.tarifblick.control.RefillOffer;
import at.tarifblick.control.Restriction;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.Country;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Why a line has no data in a country, or only slow data. It asks the {@link Gate}, as an authorisation does. */
public sealed interface Diagnosis {

    record OutOfContract() implements Diagnosis {}

    record Arrears() implements Diagnosis {}

    /** The SIM lock is one of the bars. */
    record Barred(Bar bar) implements Diagnosis {}

    record LimitReached(Limit limit) implements Diagnosis {}

    /** The tariff has no data there, or no price for it. */
    record NotOffered() implements Diagnosis {}

    record UsedUp() implements Diagnosis {}

    /** The portal allows it, but the network has not confirmed the order that lets it flow. */
    record Unconfirmed(NetworkState.Stage stage) implements Diagnosis {}

    record Throttled(int kbit) implements Diagnosis {}

    record NothingFound() implements Diagnosis {}

    /** Of several causes, the one that an authorisation would name. Takes the running month. */
    static Diagnosis of(MonthStatus status, Country country, NetworkState network) {
        if (!status.isActive()) {
            return new OutOfContract();
        }
        var verdict = Gate.check(status, Use.data(country, 1));
        return switch (verdict) {
            case CONTRACT_INACTIVE -> new OutOfContract();
            case BLOCKED_FOR_ARREARS -> new Arrears();
            case SIM_LOCKED -> new Barred(Bar.SIM);
            case ROAMING_BARRED -> new Barred(Bar.ROAMING);
            case DATA_OUTSIDE_EU_BARRED -> new Barred(Bar.DATA_OUTSIDE_EU);
            case DATA_LIMIT_AT_HOME -> new LimitReached(Limit.DATA_HOME);
            case DATA_LIMIT_ABROAD -> new LimitReached(Limit.DATA_ABROAD);
            case PERSONAL_LIMIT -> new LimitReached(Limit.PERSONAL);
            case SERVICE_NOT_OFFERED, NO_PRICE -> new NotOffered();
            case DATA_USED_UP -> new UsedUp();
            case ALLOWED ->
                unconfirmed(status, country, network)
                        .or(() -> throttle(status, country))
                        .orElseGet(NothingFound::new);
            case PREMIUM_NUMBERS_BARRED, INTERNATIONAL_CALLS_BARRED ->
                throw new IllegalStateException(verdict + " is about calls");
        };
    }

    /** Whether a refill of data is on offer with which data would flow there at full speed. Found by trying it. */
    static boolean refillHelps(MonthStatus status, Country country) {
        return RefillOffer.of(status, Allowance.DATA).stream().anyMatch(offer -> {
            var contract =
                    status.terms().contract().with(new ContractEvent.RefillBooked(status.present(), offer.refill()));
            var refilled = new MonthStatus(
                    status.subscription(),
                    new Balance(
                            new MonthTerms(status.tariff(), contract, status.month()),
                            status.balance().tally()),
                    status.sums(),
                    status.present(),
                    status.current(),
                    status.over());
            return Gate.check(refilled, Use.data(country, 1)).isAllowed()
                    && throttle(refilled, country).isEmpty();
        });
    }

    private static Optional<Diagnosis> throttle(MonthStatus status, Country country) {
        return status.tryOut(Use.data(country, 1)) instanceof Charge charge
                ? charge.part(Part.Throttled.class).map(part -> new Throttled(part.kbit()))
                : Optional.empty();
    }

    /** An order that sets a restriction keeps no data from flowing while it is open, so only those count that lift one. */
    private static Optional<Diagnosis> unconfirmed(MonthStatus status, Country country, NetworkState network) {
        var inForce = Restriction.inForce(status);
        var liftings = Stream.of(Restriction.values())
                .filter(restriction -> !inForce.contains(restriction) && hindersData(restriction, status, country))
                .map(network::of);
        return Stream.concat(liftings, Stream.of(network.refills()))
                .filter(stage -> stage != NetworkState.Stage.CONFIRMED)
                .max(Comparator.naturalOrder())
                .map(Unconfirmed::new);
    }

    private static boolean hindersData(Restriction restriction, MonthStatus status, Country country) {
        boolean abroad = !country.isHome();
        return switch (restriction) {
            case ALL, BAR_SIM, CHARGEABLE_USE, THROTTLE -> true;
            case DATA_HOME -> !abroad;
            case BAR_ROAMING -> abroad;
            case DATA_EU -> abroad && status.tariff().roaming().isEu(country);
            case DATA_OUTSIDE_EU, BAR_DATA_OUTSIDE_EU ->
                abroad && !status.tariff().roaming().isEu(country);
            case BAR_PREMIUM_NUMBERS, BAR_INTERNATIONAL_CALLS -> false;
        };
    }
}
