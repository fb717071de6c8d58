package at.tarifblick.ui.shell;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.Months;
import at.tarifblick.ui.Page;
import java.time.YearMonth;
import java.util.List;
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

    /** The lines that run in a month, of the customer whom a line belongs to. A line's own user has that line alone. */
    public List<Subscription> runningBeside(Actor actor, Subscription line, YearMonth month) {
        return actor.isLineUser()
                ? List.of(line)
                : subscriptions.ofCustomer(actor, line.customerId()).stream()
                        .filter(each -> each.runsIn(month))
                        .toList();
    }

    /** A subscriber with several running lines first sees them all. */
    public String overviewOf(Actor actor, Subscription line) {
        return !actor.isStaff() && runningBeside(actor, line, months.running()).size() > 1
                ? Page.allLines(line.id())
                : Page.OVERVIEW.path(line.id());
    }

    /** The subscription with the number that the line has today, or had when it ended. */
    long presentIdOf(Subscription line) {
        return line.numbers().nearest(months.running()).subscriptionId();
    }
}
