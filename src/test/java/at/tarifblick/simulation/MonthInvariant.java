package at.tarifblick.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.MonthSums;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.month.Counters;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.Tally;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Version;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Each stored month is what the pure function makes of its records, its contract and the month before. No figure in it is absurd. */
final class MonthInvariant {
    private static final Money MOST_MONEY = Money.of("20000");
    private static final long MOST_UNITS = 1_000_000;

    /** All that a month's check depends on, but for the records behind its sums. */
    private record Checked(Contract contract, Version tariff, Counters opening, MonthSums sums) {}

    private final World world;
    private final Set<Checked> checked = new HashSet<>();

    MonthInvariant(World world) {
        this.world = world;
    }

    /** Takes all the months of a customer's subscriptions. */
    void check(List<MonthStatus> months) {
        months.forEach(MonthInvariant::checkBill);
        months.stream()
                .filter(status -> status.subscription().holdsNumberIn(status.month())
                        && status.subscription().numbers().in(status.month()).subscriptionId()
                                == status.subscription().id())
                .collect(Collectors.groupingBy(
                        status -> status.subscription().lineId(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(this::checkLine);
    }

    /** So that the next check reads every record again. */
    void forget() {
        checked.clear();
    }

    private void checkLine(List<MonthStatus> months) {
        var catalog = world.get(Tariffs.class).catalog();
        var line = months.getFirst().subscription();
        var byMonth = months.stream().collect(Collectors.toMap(MonthStatus::month, status -> status));
        var opening = Counters.NONE;
        var first = Collections.min(List.of(YearMonth.from(line.numbers().start()), Plan.FIRST_MONTH));
        for (var month = first; !month.isAfter(world.month()); month = month.plusMonths(1)) {
            var stored = byMonth.get(month);
            var tally = stored == null ? Tally.openingWith(opening) : tallyOf(stored, opening);
            opening = catalog.terms(line.lineContract(), month)
                    .map(terms -> new Balance(terms, tally).closing())
                    .orElse(Counters.NONE);
        }
    }

    /** An erased month keeps its figures. */
    private Tally tallyOf(MonthStatus stored, Counters opening) {
        if (!stored.sums().erased()
                && checked.add(
                        new Checked(stored.terms().contract(), stored.tariff().version(), opening, stored.sums()))) {
            var entries = stored.sums().rated() + stored.sums().held() == 0
                    ? List.<RatedMonth.Entry>of()
                    : world.get(Months.class).records(stored).entries().stream()
                            .filter(entry -> entry.outcome() != Held.DISCARDED)
                            .toList();
            var pure = RatedMonth.after(
                    new Balance(stored.terms(), Tally.openingWith(opening)),
                    entries.stream().map(RatedMonth.Entry::usage).toList());
            assertThat(stored.sums().tally())
                    .as("the stored sums of %s, against the pure function", nameOf(stored))
                    .isEqualTo(pure.balance().tally());
            assertThat(entries)
                    .as("the stored charges of %s, against the pure function", nameOf(stored))
                    .containsExactlyInAnyOrderElementsOf(pure.entries());
            AllowanceStanding.all(stored).forEach(meter -> checkMeter(stored, meter));
        }
        return stored.sums().tally();
    }

    /** A customer who has removed the limit abroad can run up any sum there: 1,822 MB in Switzerland cost €27,986. */
    private static Money mostForUsage(MonthStatus status) {
        boolean removedTheLimit = status.terms().contract().all(ContractEvent.LimitSet.class).stream()
                .anyMatch(set -> set.limit() == Limit.DATA_ABROAD && set.amount() == null);
        return removedTheLimit
                ? MOST_MONEY.plus(status.balance().tally().dataAbroad().payable())
                : MOST_MONEY;
    }

    private static void checkBill(MonthStatus status) {
        for (var line : status.balance().bill().lines()) {
            boolean lowers = line.kind().isCredit() || line.kind() == Bill.Kind.DISCOUNT;
            assertThat(lowers ? line.amount().negated() : line.amount())
                    .as(() -> "the amount of " + line + " in " + nameOf(status))
                    .isBetween(Money.ZERO, line.kind() == Bill.Kind.USAGE ? mostForUsage(status) : MOST_MONEY);
            if (line.kind() == Bill.Kind.REFILL) {
                assertThat(status.terms().refills())
                        .as("the refills billed in %s, which must be booked on days of the contract", nameOf(status))
                        .allMatch(booked -> status.terms().contract().covers(BillingTime.day(booked.at())));
            }
        }
    }

    private static void checkMeter(MonthStatus status, AllowanceStanding meter) {
        if (!meter.isUnlimited()) {
            var name = "the meter " + meter.stock().id() + " in " + nameOf(status);
            assertThat(meter.granted() / meter.allowance().unit())
                    .as("the size of %s", name)
                    .isBetween(0L, MOST_UNITS);
            assertThat(meter.used()).as("the use of %s", name).isNotNegative();
            assertThat(meter.usable())
                    .as("what is left of %s", name)
                    .isBetween(0L, meter.standing().size());
        }
    }

    private static String nameOf(MonthStatus status) {
        return status.month() + " of " + status.subscription().number().national();
    }
}
