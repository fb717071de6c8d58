package at.tarifblick.corrections;

import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.contract.HeldBy;
import at.tarifblick.contract.Subscription;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Columns;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Keeps an agent from lowering what a customer owes by more than the cap within a month. It compares the customer before and after
 * every transaction of an agent, so it need not know the ways in which that can be lowered.
 */
@Component
public class GoodwillCap {
    static final class Beyond extends Refused {
        private Beyond(Money most, Money given) {
            super("goodwill", most, given);
        }
    }

    private final Money most;
    private final Concessions concessions;

    private final JdbcClient jdbc;
    private final Clock clock;

    GoodwillCap(
            @Value("${tarifblick.desk.max-goodwill:50.00}") BigDecimal most,
            Concessions concessions,
            JdbcClient jdbc,
            Clock clock) {
        this.most = Money.of(most);
        this.concessions = concessions;

        this.jdbc = jdbc;
        this.clock = clock;
    }

    public Money most() {
        return most;
    }

    @EventListener
    void watch(HeldBy held) {
        if (held.actor().role() == Role.AGENT) {
            var line = held.subscription();
            watches()
                    .filter(watch -> watch.first.customerId() == line.customerId())
                    .findFirst()
                    .orElseGet(() -> begin(line))
                    .lines
                    .computeIfAbsent(line.lineId(), id -> concessions.before(line));
        }
    }

    /** Whether the running transaction would be refused if it ended now. */
    boolean isExceeded() {
        return watches().anyMatch(watch -> watch.isBeyond(watch.lowering()));
    }

    private Watch begin(Subscription line) {
        var watch = new Watch(line);
        TransactionSynchronizationManager.registerSynchronization(watch);
        return watch;
    }

    private static Stream<Watch> watches() {
        return TransactionSynchronizationManager.getSynchronizations().stream()
                .filter(Watch.class::isInstance)
                .map(Watch.class::cast);
    }

    /** One customer, all of whose subscriptions the agent holds. */
    private final class Watch implements TransactionSynchronization {
        private final Subscription first;
        private final Map<Long, Concessions.Before> lines = new HashMap<>();
        private final Money paidBefore;
        private final int month = Columns.of(BillingTime.month(clock.instant()));

        Watch(Subscription first) {
            this.first = first;
            paidBefore = concessions.paidByHand(first.customerId());
        }

        @Override
        public void beforeCommit(boolean readOnly) {
            var lowering = lowering();
            if (isBeyond(lowering)) {
                throw new Beyond(most, given());
            }
            if (!lowering.isZero()) {
                jdbc.sql("INSERT INTO agent_lowering VALUES (?, ?, ?)")
                        .params(first.id(), month, lowering.cents())
                        .update();
            }
        }

        /** A payment that is withdrawn frees its share of the cap again. A bill that is raised frees nothing. */
        Money lowering() {
            var bills = lines.values().stream().map(concessions::since).reduce(Money.ZERO, Money::plus);
            var paid = concessions.paidByHand(first.customerId()).minus(paidBefore);
            return Collections.max(List.of(bills, Money.ZERO))
                    .plus(paid.cents() < 0 ? Collections.max(List.of(paid, given().negated())) : paid);
        }

        boolean isBeyond(Money lowering) {
            return lowering.cents() > 0 && given().plus(lowering).compareTo(most) > 0;
        }

        private Money given() {
            return new Money(jdbc.sql(
                            "SELECT COALESCE(SUM(cents), 0) FROM agent_lowering WHERE subscription_id IN (SELECT id FROM subscription WHERE customer_id = ?) AND billing_month = ?")
                    .params(first.customerId(), month)
                    .query(Long.class)
                    .single());
        }
    }
}
