package at.tarifblick.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.access.Actor;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Bars;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.identity.LineUsers;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;

/** While no mistake is open, the twins have the same bills and the same lines. Only the fees for paying late are each one's own. */
final class TwinInvariant {
    private static final Set<String> ARREARS_FEES =
            Set.of("failed-debit", "reminder", "arrears-block", "arrears-unblock", "reactivation");

    private final World world;

    TwinInvariant(World world) {
        this.world = world;
    }

    /** Takes all the months of each twin. */
    void check(Household household, Twins<List<MonthStatus>> months) {
        var fairUse =
                household.lines.stream().map(line -> line.map(this::fairUseOf)).toList();
        if (!household.mistakes.isEmpty()
                && fairUse.stream().anyMatch(stages -> !stages.careful().equals(stages.unlucky()))) {
            household.parted = true;
        }
        if (household.isAlike()) {
            assertThat(totals(months.unlucky()))
                    .as("the bills of %s-unlucky, against the careful twin's", household.name)
                    .isEqualTo(totals(months.careful()));
            fairUse.forEach(stages -> assertThat(stages.unlucky())
                    .as("the fair-use case of %s-unlucky", household.name)
                    .isEqualTo(stages.careful()));
            household.lines.forEach(line -> assertThat(factsOf(line.unlucky()))
                    .as("the line %s, against the careful twin's", line.unlucky())
                    .isEqualTo(factsOf(line.careful())));
        }
    }

    private static Map<YearMonth, Money> totals(List<MonthStatus> months) {
        var totals = new TreeMap<YearMonth, Money>();
        months.forEach(status -> status.balance().bill().lines().stream()
                .filter(line -> !ARREARS_FEES.contains(line.reference()))
                .forEach(line -> totals.merge(status.month(), line.amount(), Money::plus)));
        totals.values().removeIf(Money::isZero);
        return totals;
    }

    private List<Object> factsOf(Phone phone) {
        var status = phone.status();
        var line = status.subscription();
        return List.of(
                status.isActive(),
                line.wishes(),
                world.get(LineUsers.class).of(Actor.SYSTEM, line).isPresent(),
                status.isActive() ? inService(status) : List.of());
    }

    private static List<Object> inService(MonthStatus status) {
        return List.of(
                Bars.active(status),
                Stream.of(Limit.values())
                        .map(limit -> LimitStanding.of(status, limit))
                        .toList(),
                AllowanceStanding.all(status).stream()
                        .map(meter -> meter.stock().id() + " " + meter.usable())
                        .toList());
    }

    private String fairUseOf(Phone phone) {
        return world.get(JdbcClient.class)
                .sql("SELECT stage, since FROM fair_use_case WHERE subscription_id = ?")
                .param(phone.lineId())
                .query()
                .listOfRows()
                .toString();
    }
}
