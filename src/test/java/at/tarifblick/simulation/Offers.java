package at.tarifblick.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Uses;
import at.tarifblick.control.Gate;
import at.tarifblick.control.PackOffer;
import at.tarifblick.control.RefillOffer;
import at.tarifblick.control.Verdict;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.numbering.Destinations;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Scope;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Service;
import java.util.List;
import java.util.stream.Stream;

/** What a line is offered. Once it is booked, it must be of use. */
final class Offers {
    private Offers() {}

    static List<RefillOffer> refills(MonthStatus status) {
        return Stream.of(Allowance.values())
                .flatMap(allowance -> RefillOffer.of(status, allowance).stream())
                .toList();
    }

    /** Those that are sold only together with lifting a bar. */
    static List<PackOffer> barred(MonthStatus status) {
        var open = PackOffer.all(status);
        return PackOffer.allOnceLifted(status).stream()
                .filter(offer -> !open.contains(offer))
                .toList();
    }

    static void assertUsable(MonthStatus status) {
        refills(status)
                .forEach(offer -> assertUsable(
                        status,
                        new ContractEvent.RefillBooked(status.present(), offer.refill()),
                        offer.refill().allowance(),
                        Scope.GENERAL));
        for (var offer : PackOffer.all(status)) {
            var quota = offer.pack().quota();
            if (offer.from().equals(status.present())) {
                assertUsable(
                        status,
                        new ContractEvent.PackBooked(offer.from(), offer.pack()),
                        quota.allowance(),
                        quota.scope());
            }
        }
    }

    private static void assertUsable(MonthStatus status, ContractEvent booking, Allowance allowance, Scope scope) {
        var country = scope.in().stream().findFirst().orElse(Country.HOME);
        var called = scope.to().stream()
                .findFirst()
                .map(to -> new Destination(Destination.Kind.FOREIGN, "+", to))
                .orElse(Destinations.parse(Uses.MOBILE));
        var terms = new MonthTerms(status.tariff(), status.terms().contract().with(booking), status.month());
        var booked = new MonthStatus(
                status.subscription(),
                new Balance(terms, status.balance().tally()),
                status.sums(),
                status.present(),
                true,
                false);
        var use = switch (allowance.measure()) {
            case VOLUME -> Use.data(country, 1);
            case TIME -> Use.first(Service.CALL, Direction.OUT, called, country);
            case COUNT -> Use.first(Service.SMS, Direction.OUT, called, country);
        };
        assertThat(Gate.check(booked, use))
                .as(
                        "the answer to %s, had it taken the offer %s",
                        status.subscription().number().national(), booking)
                .isEqualTo(Verdict.ALLOWED);
    }
}
