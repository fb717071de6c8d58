package at.tarifblick.contract;

import at.tarifblick.access.Actor;
import at.tarifblick.notice.Directory;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Addressee;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds the address and the number at which a notice reaches its customer. */
@Component
class CustomerDirectory implements Directory {
    private final JdbcClient jdbc;
    private final CustomerRows customers;
    private final SubscriptionRows rows;
    private final Subscriptions subscriptions;
    private final Clock clock;

    CustomerDirectory(
            CustomerRows customers, SubscriptionRows rows, Subscriptions subscriptions, Clock clock, JdbcClient jdbc) {
        this.jdbc = jdbc;
        this.customers = customers;
        this.rows = rows;
        this.subscriptions = subscriptions;
        this.clock = clock;
    }

    @Override
    public Map<Long, Addressee> addressees(Set<Long> customerIds) {
        return customers.findAllById(customerIds).stream()
                .map(CustomerEntity::snapshot)
                .collect(Collectors.toMap(Customer::id, Customer::addressee));
    }

    @Override
    public Set<Long> withAccess(Set<Long> customerIds) {
        return Set.copyOf(
                jdbc.sql("SELECT customer_id FROM account WHERE password_hash IS NOT NULL AND customer_id IN (:ids)")
                        .param("ids", customerIds)
                        .query((row, index) -> row.getLong(1))
                        .list());
    }

    @Override
    public Set<Long> wantingPaper(Set<Long> customerIds) {
        return customers.findAllById(customerIds).stream()
                .map(CustomerEntity::snapshot)
                .filter(Customer::paper)
                .map(Customer::id)
                .collect(Collectors.toSet());
    }

    @Override
    public Set<Long> inService(Set<Long> subscriptionIds) {
        var heads = subscriptionIds.size() == 1
                ? rows.withId(subscriptionIds.iterator().next())
                : rows.withIds(subscriptionIds);
        return heads.stream()
                .map(SubscriptionEntity.Head::alone)
                .filter(this::runs)
                .map(Subscription::id)
                .collect(Collectors.toSet());
    }

    @Override
    public Optional<SubscriberNumber> numberInService(long customerId) {
        return bestReached(subscriptions.ofCustomer(Actor.SYSTEM, customerId)).map(Subscription::number);
    }

    /** The oldest line in service, and one whose SIM is not locked if there is one. */
    Optional<Subscription> bestReached(List<Subscription> lines) {
        return lines.stream()
                .filter(this::runs)
                .min(Comparator.comparing((Subscription line) ->
                                line.contract().barsAt(clock.instant()).contains(Bar.SIM))
                        .thenComparingLong(Subscription::id));
    }

    private boolean runs(Subscription line) {
        return line.contract().covers(BillingTime.day(clock.instant()));
    }
}
