package at.tarifblick.simulation;

import at.tarifblick.access.Actor;
import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.support.Line;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Checks after each step all that must always hold, for the customers whom the step has touched. */
final class Invariants {
    private final World world;
    private final MonthInvariant months;
    private final NetworkInvariant network;
    private final TwinInvariant twins;
    private final Map<Long, Long> revisions = new HashMap<>();
    private final Map<Line, List<MonthStatus>> monthsOf = new HashMap<>();
    private Catalog catalog;

    Invariants(World world) {
        this.world = world;
        months = new MonthInvariant(world);
        network = new NetworkInvariant(world);
        twins = new TwinInvariant(world);
    }

    /** Every change to a contract, its usage or its account raises the customer's revision. One to a tariff may concern anyone. */
    void checkWhatHasChanged() {
        if (!world.get(Tariffs.class).catalog().equals(catalog)) {
            catalog = world.get(Tariffs.class).catalog();
            revisions.clear();
        }
        var changed = changedCustomers();
        changed.forEach(this::check);
        world.households.stream()
                .filter(household ->
                        household.customers != null && !Collections.disjoint(household.customers.both(), changed))
                .forEach(household -> twins.check(household, household.customers.map(monthsOf::get)));
        world.network.newlyOrdered().forEach(this::checkNumber);
        world.treasurer.assertBooksAgree();
    }

    /** Time alone changes what a line may do. A new month also adds a bill to everyone's. */
    void checkTheDay() {
        if (monthsOf.values().stream()
                .flatMap(List::stream)
                .noneMatch(status -> status.month().equals(world.month()))) {
            revisions.clear();
        } else {
            checkLines(world.get(Subscriptions.class).all(Actor.SYSTEM).toList());
        }
        checkWhatHasChanged();
    }

    void checkEverything() {
        months.forget();
        revisions.clear();
        checkWhatHasChanged();
    }

    private List<Line> changedCustomers() {
        var changed = new HashSet<Long>();
        world.get(JdbcClient.class)
                .sql("SELECT customer_id, SUM(revision) + COUNT(*) FROM subscription GROUP BY customer_id")
                .query(row -> {
                    if (!Objects.equals(revisions.put(row.getLong(1), row.getLong(2)), row.getLong(2))) {
                        changed.add(row.getLong(1));
                    }
                });
        return world.customers.stream()
                .filter(customer -> changed.contains(customer.customerId()))
                .toList();
    }

    private void check(Line customer) {
        var all = world.monthsOf(customer).toList();
        monthsOf.put(customer, all);
        months.check(all);
        all.stream()
                .filter(status -> status.current() && status.subscription().holdsNumberIn(status.month()))
                .forEach(this::checkRunning);
        world.payers.assertOneAnswer(customer);
    }

    private void checkLines(List<Subscription> lines) {
        var holders =
                lines.stream().filter(line -> line.holdsNumberIn(world.month())).toList();
        world.get(Months.class).findAll(holders, world.month()).values().forEach(this::checkRunning);
    }

    private void checkRunning(MonthStatus status) {
        Offers.assertUsable(status);
        if (!world.network.isFailing()) {
            network.check(status);
        }
    }

    private void checkNumber(SubscriberNumber number) {
        boolean isHeld = monthsOf.values().stream()
                .flatMap(List::stream)
                .map(MonthStatus::subscription)
                .anyMatch(line -> line.number().equals(number) && line.holdsNumberIn(world.month()));
        if (!isHeld && !world.network.isFailing()) {
            network.checkUnused(number);
        }
    }
}
