package at.tarifblick.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Uses;
import at.tarifblick.control.Gate;
import at.tarifblick.control.Verdict;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.terms.ContractEvent;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The network, from its orders alone, allows what an authorisation allows, and has the packs that are billed. */
final class NetworkInvariant {
    private static final List<Uses> PROBES = List.of(
            Uses.call(Uses.MOBILE, 1),
            Uses.call("+4930123456", 1),
            Uses.call("0900123456", 1),
            Uses.call(Uses.MOBILE, 1).in("CH"),
            Uses.sms(Uses.MOBILE),
            Uses.megabytes(1),
            Uses.megabytes(1).in("IT"),
            Uses.megabytes(1).in("CH"),
            Uses.megabytes(1).in("US"));

    private final World world;

    NetworkInvariant(World world) {
        this.world = world;
    }

    /** Takes the running month of whoever has the number now. */
    void check(MonthStatus status) {
        var number = status.subscription().number();
        var state = world.network.of(number);
        if (!status.isActive()) {
            assertThat(state.restrictions)
                    .as("the network's blocks for %s, which is out of service", number.national())
                    .contains("block all");
            return;
        }
        PROBES.forEach(probe -> checkAnswer(status, probe));
        assertThat(state.kbit)
                .as("the network's throttle for %s", number.national())
                .isEqualTo(status.throttledKbit().orElse(0));
        assertThat(packsOf(state))
                .as("the network's add-ons and passes for %s", number.national())
                .containsExactlyInAnyOrderElementsOf(status.terms().bookings().stream()
                        .filter(booking -> booking.holdsAt(world.now()))
                        .map(booking -> booking.pack().id())
                        .toList());
        assertThat(refillsOf(state))
                .as("the network's refills for %s", number.national())
                .isEqualTo(Stream.concat(
                                status.terms().refills().stream().map(ContractEvent.RefillBooked::refill),
                                status.balance().bookedAutomatically().stream())
                        .collect(Collectors.groupingBy(
                                refill -> Keywords.of(refill.allowance()), Collectors.summingLong(Refill::units))));
    }

    /** One that no line has now. A number that was out of service must not be left open. */
    void checkUnused(SubscriberNumber number) {
        var state = world.network.of(number);
        if (!state.wasFoundInService) {
            assertThat(state.restrictions)
                    .as("the network's blocks for %s, which no line has", number.national())
                    .contains("block all");
        }
        assertThat(packsOf(state))
                .as("the network's packs for %s, which no line has", number.national())
                .isEmpty();
    }

    private void checkAnswer(MonthStatus status, Uses probe) {
        var usage = probe.at(world.now(), "");
        var use = Use.first(usage.service(), usage.direction(), usage.destination(), usage.country());
        var number = status.subscription().number();
        var verdict = Gate.check(status, use);
        var state = world.network.of(number);
        boolean lets = world.network.lets(number, usage)
                && !(state.restrictions.contains("block chargeable-use") && costsMoney(status, use));
        if (!isExcepted(status, use, verdict)) {
            assertThat(lets)
                    .as(
                            "whether the network, with %s, lets %s use %s, where an authorisation says %s",
                            state.restrictions, number.national(), UsageFiles.said(List.of(usage)), verdict)
                    .isEqualTo(verdict.isAllowed());
        }
    }

    private static boolean costsMoney(MonthStatus status, Use use) {
        return status.tryOut(use) instanceof Charge charge
                && (!charge.amount().isZero() || charge.isBeyondPersonalLimit());
    }

    /** The cases that the manual names, in which an order cannot say what an authorisation can. */
    private static boolean isExcepted(MonthStatus status, Use use, Verdict verdict) {
        boolean hasPass = status.terms().bookings().stream()
                .anyMatch(booking -> booking.pack().isPass() && booking.holdsAt(status.present()));
        return status.tryOut(use) instanceof Held
                || switch (verdict) {
                    case DATA_LIMIT_ABROAD -> hasPass;
                    case PERSONAL_LIMIT -> !Amount.ZERO.equals(status.balance().room(Limit.PERSONAL, status.present()));
                    default -> false;
                };
    }

    private List<String> packsOf(ModelNetwork.State state) {
        return state.bookings.entrySet().stream()
                .filter(booking -> booking.getValue().isAfter(world.now()))
                .map(booking -> booking.getKey().split(" ", -1))
                .filter(key -> !Instant.parse(key[1]).isAfter(world.now()))
                .map(key -> key[0])
                .toList();
    }

    private Map<String, Long> refillsOf(ModelNetwork.State state) {
        var units = new HashMap<String, Long>();
        state.refills.forEach((key, sum) -> {
            var dayAndAllowance = key.split(" ", -1);
            if (!LocalDate.parse(dayAndAllowance[0]).isBefore(world.today()) && sum != 0) {
                units.merge(dayAndAllowance[1], sum, Long::sum);
            }
        });
        return units;
    }
}
