package at.tarifblick.simulation;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.support.Line;
import java.time.YearMonth;

/** One customer's line, under whichever number it has. */
record Phone(World world, Line customer, long lineId) {
    Subscription in(YearMonth month) {
        var subscriptions = world.get(Subscriptions.class);
        return subscriptions.sameLineIn(subscriptions.get(Actor.SYSTEM, lineId), month);
    }

    Subscription now() {
        return in(world.month());
    }

    long id() {
        return now().id();
    }

    MonthStatus status() {
        return world.get(Months.class).status(now(), world.month());
    }

    Actor owner() {
        return customer.owner();
    }

    /** The number under which the network reports it, whatever was entered by mistake. */
    SubscriberNumber numberIn(YearMonth month) {
        var entered = in(month).number();
        return world.trueNumbers.getOrDefault(entered, entered);
    }

    @Override
    public String toString() {
        return now().number().national();
    }
}
