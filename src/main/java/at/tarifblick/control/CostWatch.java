package at.tarifblick.control;

import at.tarifblick.contract.ContractChanged;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.NumberPassed;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.Months;
import at.tarifblick.metering.RunningMonthsRated;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.storage.Transactions;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Follows every change of a running month with its orders and notices, in the same transaction. */
@Component
public class CostWatch {
    private final NetworkOrders orders;
    private final ProvisionedStates states;
    private final Customers customers;
    private final Subscriptions subscriptions;
    private final Months months;
    private final Transactions transactions;
    private final Clock clock;

    CostWatch(
            NetworkOrders orders,
            ProvisionedStates states,
            Customers customers,
            Subscriptions subscriptions,
            Months months,
            Transactions transactions,
            Clock clock) {
        this.clock = clock;
        this.orders = orders;
        this.states = states;
        this.customers = customers;
        this.subscriptions = subscriptions;
        this.months = months;
        this.transactions = transactions;
    }

    @EventListener
    void follow(RunningMonthsRated rated) {
        orders.follow(rated.statuses());
        customers.tell(rated.statuses().stream()
                .map(status -> status.subscription().due(Thresholds.due(status)))
                .toList());
    }

    @EventListener
    void followOutOfService(ContractChanged changed) {
        if (!changed.subscription().runsIn(months.running())) {
            reviewUnlessRated(changed.subscription().number());
        }
    }

    @EventListener
    void followOutOfService(NumberPassed passed) {
        reviewUnlessRated(passed.number());
    }

    /** A new month or a pass lifts a block, without waiting for a record: a blocked phone makes none. */
    @Scheduled(cron = "1 * * * * *")
    public void turnTheMonth() {
        transactions.runEach(states.outdatedAt(clock.instant()).stream(), number -> review(number, holderOf(number)));
    }

    /** A number that is in use this month is followed when that month is rated. */
    private void reviewUnlessRated(SubscriberNumber number) {
        var holder = holderOf(number);
        if (holder == null || !holder.runsIn(months.running())) {
            review(number, holder);
        }
    }

    private void review(SubscriberNumber number, @Nullable Subscription holder) {
        if (holder == null) {
            orders.release(number);
        } else {
            months.find(holder, months.running())
                    .ifPresentOrElse(
                            status -> orders.bringUpToDate(List.of(status)),
                            () -> orders.postpone(number, months.running()));
        }
    }

    private @Nullable Subscription holderOf(SubscriberNumber number) {
        return subscriptions.holdAll(List.of(number)).in(number, months.running());
    }
}
