package at.tarifblick.support;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.records.CustomerRow;
import java.time.YearMonth;

/** Hands a sample line over, and returns the subscription that continues it. */
public final class Successors {
    private static final Actor BOSS = Actor.SYSTEM.because("The customer asked");

    private Successors() {}

    public static Line newNumber(Line line, String month) {
        var number = TestPortal.newNumber();
        return handOver(
                line, new Correction.HandOver(YearMonth.parse(month), number.national(), null), number, line.row());
    }

    /** The buyer is the customer of that other line. */
    public static Line newOwner(Line line, String month, Line buyer) {
        return handOver(
                line,
                new Correction.HandOver(
                        YearMonth.parse(month), null, buyer.row().customer()),
                line.number(),
                buyer.row());
    }

    private static Line handOver(Line line, Correction.HandOver handOver, SubscriberNumber number, CustomerRow owner) {
        var portal = line.portal();
        portal.get(Corrections.class).apply(BOSS, line.id(), handOver);
        var next = portal.get(Subscriptions.class).get(BOSS, number, handOver.from());
        var row = new CustomerRow(
                owner.customer(),
                owner.name(),
                owner.email(),
                "",
                "",
                "",
                number,
                line.row().tariff(),
                next.start(),
                null);
        return new Line(portal, next.id(), next.customerId(), row);
    }
}
