package at.tarifblick.rating.month;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;

/**
 * All that a month's records so far mean for the next one: the units taken from each allowance and the sums charged.
 *
 * @param charged for all usage, after what was waived
 */
public record Tally(
        long seconds,
        long sms,
        long data,
        long euData,
        Amount charged,
        Amount homeData,
        Amount dataAbroad,
        Amount waived) {

    public static final Tally EMPTY = new Tally(0, 0, 0, 0, Amount.ZERO, Amount.ZERO, Amount.ZERO, Amount.ZERO);

    public long used(Allowance allowance) {
        return switch (allowance) {
            case MINUTES -> seconds;
            case SMS -> sms;
            case DATA -> data;
            case EU_DATA -> euData;
        };
    }

    public Amount spent(Limit limit) {
        return switch (limit) {
            case DATA_HOME -> homeData;
            case DATA_ABROAD -> dataAbroad;
            case PERSONAL -> charged;
        };
    }

    Tally plus(Usage usage, Charge charge) {
        var forData = usage.service() == Service.DATA ? charge.amount() : Amount.ZERO;
        boolean atHome = usage.country().isHome();
        return new Tally(
                seconds + charge.covered(Allowance.MINUTES),
                sms + charge.covered(Allowance.SMS),
                data + charge.covered(Allowance.DATA),
                euData + charge.covered(Allowance.EU_DATA),
                charged.plus(charge.amount()),
                atHome ? homeData.plus(forData) : homeData,
                atHome ? dataAbroad : dataAbroad.plus(forData),
                waived.plus(charge.waived()));
    }
}
