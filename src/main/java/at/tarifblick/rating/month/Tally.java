package at.tarifblick.rating.month;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;

/**
 * All that a month's records so far mean for the next one. The ids of its counters are stored, and must not change.
 *
 * @param opening by bucket, what the month before adds: data that it carried over or, below zero, what it used of a pass
 * @param taken by bucket
 * @param booked how often each automatic refill has booked itself
 * @param charged for all usage, after what was waived
 */
public record Tally(
        Counters opening,
        Counters taken,
        Counters booked,
        Amount charged,
        Amount homeData,
        Amount dataAbroad,
        Amount waived) {
    public static final Tally EMPTY = openingWith(Counters.NONE);

    public Tally(
            long seconds,
            long sms,
            long data,
            long euData,
            Amount charged,
            Amount homeData,
            Amount dataAbroad,
            Amount waived) {
        this(
                Counters.NONE,
                Counters.NONE
                        .plus(Allowance.MINUTES.id(), seconds)
                        .plus(Allowance.SMS.id(), sms)
                        .plus(Allowance.DATA.id(), data)
                        .plus(Allowance.EU_DATA.id(), euData),
                Counters.NONE,
                charged,
                homeData,
                dataAbroad,
                waived);
    }

    public static Tally openingWith(Counters opening) {
        return new Tally(opening, Counters.NONE, Counters.NONE, Amount.ZERO, Amount.ZERO, Amount.ZERO, Amount.ZERO);
    }

    /** Of the package's general units. */
    public long used(Allowance allowance) {
        return taken.of(allowance.id());
    }

    public long seconds() {
        return used(Allowance.MINUTES);
    }

    public long sms() {
        return used(Allowance.SMS);
    }

    public long data() {
        return used(Allowance.DATA);
    }

    public long euData() {
        return used(Allowance.EU_DATA);
    }

    public Amount spent(Limit limit) {
        return switch (limit) {
            case DATA_HOME -> homeData;
            case DATA_ABROAD -> dataAbroad;
            case PERSONAL -> charged;
        };
    }

    Tally plus(Usage usage, Charge charge, Counters nowTaken, Counters nowBooked) {
        var forData = usage.service() == Service.DATA ? charge.amount() : Amount.ZERO;
        boolean atHome = usage.country().isHome();
        return new Tally(
                opening,
                nowTaken,
                nowBooked,
                charged.plus(charge.amount()),
                atHome ? homeData.plus(forData) : homeData,
                atHome ? dataAbroad : dataAbroad.plus(forData),
                waived.plus(charge.waived()));
    }
}
