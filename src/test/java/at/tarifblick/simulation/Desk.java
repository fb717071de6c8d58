package at.tarifblick.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.contract.Contracts;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.corrections.Approvals;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.corrections.Effect;
import at.tarifblick.corrections.GoodwillCap;
import at.tarifblick.payments.MoneyEntry;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Line;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes corrections as staff do, and checks that each has the effect of its preview and that agents stay within their cap. */
final class Desk {
    private record Allowance(long customerId, YearMonth month) {}

    private final World world;
    private final Map<Allowance, Money> letOff = new HashMap<>();

    Desk(World world) {
        this.world = world;
    }

    /** Previews it, and confirms what was shown. What is beyond an agent's cap is approved by the administrator. */
    void correct(Actor staff, long subscriptionId, Correction.OfLine correction) {
        if (!ask(staff, subscriptionId, correction)) {
            var approvals = world.get(Approvals.class);
            var shown = world.get(Corrections.class).preview(World.ADMINISTRATOR, subscriptionId, correction);
            assertEffect(
                    correction,
                    shown.change(),
                    concernedBy(subscriptionId, correction),
                    () -> approvals.approve(World.ADMINISTRATOR, request(), shown.totals()));
        }
    }

    /** Returns false if it is beyond the agent's cap, and so waits for approval. */
    boolean ask(Actor staff, long subscriptionId, Correction.OfLine correction) {
        var corrections = world.get(Corrections.class);
        var shown = corrections
                .previewWithRemarks(staff, subscriptionId, correction)
                .effect();
        var concerned = concernedBy(subscriptionId, correction);
        withinTheCap(
                staff,
                concerned.getFirst(),
                () -> assertEffect(
                        correction,
                        shown.waits() ? Money.ZERO : shown.change(),
                        concerned,
                        () -> assertThat(corrections.apply(staff, subscriptionId, correction, shown.totals()))
                                .as("the result of %s", correction)
                                .isEqualTo(shown)));
        return !shown.waits();
    }

    void decline() {
        world.get(Approvals.class).decline(World.ADMINISTRATOR, request());
    }

    /** Returns its effect, which must be that of its preview. */
    Effect correct(Correction.Wide correction) {
        var corrections = world.get(Corrections.class);
        var shown = corrections.preview(World.ADMINISTRATOR, correction, new Progress());
        assertThat(corrections.apply(World.ADMINISTRATOR, correction, shown.totals(), new Progress()))
                .as("the result of %s", correction)
                .isEqualTo(shown);
        return shown;
    }

    /** The customers' bills must change by the amount that was shown. */
    void assertEffect(Object what, Money shown, List<Line> customers, Runnable work) {
        var before = billsOf(customers);
        work.run();
        assertThat(billsOf(customers).minus(before))
                .as("the effect of %s, against what was shown", what)
                .isEqualTo(shown);
    }

    /** Whatever an agent does, a customer is let off at most the cap in a month. */
    void withinTheCap(Actor staff, Line customer, Runnable work) {
        if (staff.role() != Role.AGENT) {
            work.run();
            return;
        }
        var bills = world.billsOf(customer);
        var lines = world.subscriptionsOf(customer);
        var cash = cashOf(customer);
        work.run();
        var lowered = atLeastZero(bills.minus(world.billsOf(customer)).plus(termLetOff(lines)));
        var soFar = letOff.merge(
                new Allowance(customer.customerId(), world.month()),
                lowered.plus(cashOf(customer).minus(cash)),
                Money::plus);
        assertThat(soFar)
                .as("what agents have let %s off this month", customer.row().customer())
                .isLessThanOrEqualTo(world.get(GoodwillCap.class).most());
    }

    /** Takes the lines as they were. Returns their fees for the days that no minimum term binds any more, unless a new owner has them. */
    private Money termLetOff(List<Subscription> before) {
        var contracts = world.get(Contracts.class);
        return before.stream()
                .filter(was -> was.id() == was.lineId() && !was.isWithdrawn())
                .map(was -> {
                    var now = world.get(Subscriptions.class).get(Actor.SYSTEM, was.id());
                    return Objects.equals(
                                    was.numbers().newOwnerFrom(), now.numbers().newOwnerFrom())
                            ? atLeastZero(contracts
                                    .feesAhead(was, contracts.boundUntil(was))
                                    .minus(contracts.feesAhead(was, contracts.boundUntil(now))))
                            : Money.ZERO;
                })
                .reduce(Money.ZERO, Money::plus);
    }

    private Money cashOf(Line customer) {
        return world.get(Receivables.class).of(Actor.SYSTEM, customer.customerId()).entries().stream()
                .filter(entry -> entry.origin() == MoneyEntry.Origin.STAFF)
                .map(MoneyEntry::amount)
                .reduce(Money.ZERO, Money::plus);
    }

    /** The owner first. */
    private List<Line> concernedBy(long subscriptionId, Correction correction) {
        long owner =
                world.get(Subscriptions.class).get(Actor.SYSTEM, subscriptionId).customerId();
        var newOwner = correction instanceof Correction.HandOver handOver ? handOver.customer() : null;
        return Stream.concat(
                        world.customers.stream().filter(customer -> customer.customerId() == owner),
                        world.customers.stream()
                                .filter(customer -> customer.row().customer().equals(newOwner)))
                .toList();
    }

    private Money billsOf(List<Line> customers) {
        return customers.stream().map(world::billsOf).reduce(Money.ZERO, Money::plus);
    }

    private long request() {
        var waiting = world.get(Approvals.class).waiting(World.ADMINISTRATOR);
        assertThat(waiting).as("the corrections that wait").hasSize(1);
        return waiting.getFirst().id();
    }

    private static Money atLeastZero(Money amount) {
        return Collections.max(List.of(amount, Money.ZERO));
    }
}
