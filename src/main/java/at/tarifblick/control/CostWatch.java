package at.tarifblick.control;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.Months;
import at.tarifblick.metering.RunningMonthsRated;
import at.tarifblick.storage.Transactions;
import java.time.Clock;
import java.util.List;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Follows every change of a running month with its orders and notices, in the same transaction. */
@Component
public class CostWatch {
    private final NetworkOrders orders;
    private final Customers customers;
    private final Subscriptions subscriptions;
    private final Months months;
    private final Transactions transactions;
    private final Clock clock;

    CostWatch(
            NetworkOrders orders,
            Customers customers,
            Subscriptions subscriptions,
            Months months,
            Transactions transactions,
            Clock clock) {
        this.clock = clock;
        this.orders = orders;
        this.customers = customers;
        this.subscriptions = subscriptions;
        this.months = months;
        this.transactions = transactions;
    }

    @EventListener
    void follow(RunningMonthsRated rated) {
        orders.bringUpToDate(rated.statuses());
        customers.tell(rated.statuses().stream()
                .map(status -> status.subscription().due(Thresholds.due(status)))
                .toList());
    }

    /** A new month or a pass lifts a block, without waiting for a record: a blocked phone makes none. */
    @Scheduled(cron = "1 * * * * *")
    public void turnTheMonth() {
        transactions.runEach(
                orders.outdatedAt(clock.instant()).stream(),
                id -> months.find(subscriptions.hold(Actor.SYSTEM, id), months.running())
                        .map(List::of)
                        .ifPresent(orders::bringUpToDate));
    }
}
