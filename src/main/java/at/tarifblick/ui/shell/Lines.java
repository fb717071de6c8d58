package at.tarifblick.ui.shell;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.Months;
import org.springframework.stereotype.Component;

/** What every screen of a line needs. */
@Component
public record Lines(Subscriptions subscriptions, Months months, Customers customers) {
    /** A subscriber's first running line, or else their last. */
    public Subscription firstOf(Actor subscriber) {
        if (subscriber.isLineUser()) {
            return subscriptions.get(subscriber, presentIdOf(subscriptions.get(subscriber, subscriber.lineId())));
        }
        var own = subscriptions.ofCustomer(subscriber, subscriber.customerId());
        return own.stream()
                .filter(line -> line.runsIn(months.running()))
                .findFirst()
                .orElseGet(() -> subscriptions.get(subscriber, presentIdOf(own.getLast())));
    }

    /** The subscription with the number that the line has today, or had when it ended. */
    long presentIdOf(Subscription line) {
        return line.numbers().nearest(months.running()).subscriptionId();
    }
}
