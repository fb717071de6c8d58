package at.tarifblick.corrections;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.billing.Dues;
import at.tarifblick.contract.Contracts;
import at.tarifblick.contract.HeldBy;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Columns;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Keeps an agent from lowering a customer's bills by more than the cap within a month. It compares the bills before
 * and after every transaction of an agent, so it need not know the ways in which a bill can be lowered.
 */
@Component
public class GoodwillCap {
    static final class Beyond extends Refused {
        private Beyond(Money most, Money given) {
            super("goodwill", most, given);
        }
    }

    private final Money most;
    private final Dues dues;
    private final Contracts contracts;
    private final Subscriptions subscriptions;
    private final JdbcClient jdbc;
    private final Clock clock;

    GoodwillCap(
            @Value("${tarifblick.desk.max-goodwill:50.00}") BigDecimal most,
            Dues dues,
            Contracts contracts,
            Subscriptions subscriptions,
            JdbcClient jdbc,
            Clock clock) {
        this.contracts = contracts;
        this.most = Money.of(most);
        this.dues = dues;
        this.subscriptions = subscriptions;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public Money most() {
        return most;
    }

    @EventListener
    void watch(HeldBy held) {
        if (held.actor().role() == Role.AGENT
                && watches()
                        .noneMatch(
                                watch -> watch.line.id() == held.subscription().id())) {
            TransactionSynchronizationManager.registerSynchronization(new Watch(held.subscription()));
        }
    }

    /** Whether the running transaction would be refused if it ended now. */
    boolean isExceeded() {
        return watches().anyMatch(watch -> watch.isBeyond(watch.lowering()));
    }

    private static Stream<Watch> watches() {
        return TransactionSynchronizationManager.getSynchronizations().stream()
                .filter(Watch.class::isInstance)
                .map(Watch.class::cast);
    }

    private final class Watch implements TransactionSynchronization {
        private final Subscription line;
        private final Money before;
        private final int month = Columns.of(BillingTime.month(clock.instant()));

        /** The customer's other lines. One that is new afterwards continues this one. */
        private final Set<Long> others;

        Watch(Subscription line) {
            this.line = line;
            before = dues.of(line);
            others = subscriptions.ofCustomer(Actor.SYSTEM, line.customerId()).stream()
                    .map(Subscription::id)
                    .filter(id -> id != line.id())
                    .collect(Collectors.toSet());
        }

        @Override
        public void beforeCommit(boolean readOnly) {
            var lowering = lowering();
            if (isBeyond(lowering)) {
                throw new Beyond(most, given());
            }
            if (lowering.cents() > 0) {
                jdbc.sql("INSERT INTO agent_lowering VALUES (?, ?, ?)")
                        .params(line.id(), month, lowering.cents())
                        .update();
            }
        }

        /** A new discount counts with a whole month, however little of this one is left. */
        Money lowering() {
            var soFar = subscriptions.ofCustomer(Actor.SYSTEM, line.customerId()).stream()
                    .filter(own -> !others.contains(own.id()))
                    .map(dues::of)
                    .reduce(before, Money::minus);
            var monthly = contracts
                    .monthlyDiscount(subscriptions.get(Actor.SYSTEM, line.id()))
                    .minus(contracts.monthlyDiscount(line));
            return Collections.max(List.of(soFar, monthly));
        }

        boolean isBeyond(Money lowering) {
            return lowering.cents() > 0 && given().plus(lowering).compareTo(most) > 0;
        }

        private Money given() {
            return new Money(jdbc.sql(
                            "SELECT COALESCE(SUM(cents), 0) FROM agent_lowering WHERE subscription_id IN (SELECT id FROM subscription WHERE customer_id = ?) AND billing_month = ?")
                    .params(line.customerId(), month)
                    .query(Long.class)
                    .single());
        }
    }
}
