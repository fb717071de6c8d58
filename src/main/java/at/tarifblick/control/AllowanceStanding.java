package at.tarifblick.control;

import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.wording.Phrase;
import java.util.List;

/**
 * Where an allowance stands.
 *
 * @param usable what is left; in the EU never more than the data that is left
 */
public record AllowanceStanding(Allowance allowance, long granted, long used, long usable) {
    public static List<AllowanceStanding> all(MonthStatus status) {
        return status.terms().allowances().stream()
                .map(allowance -> of(status, allowance))
                .toList();
    }

    public static AllowanceStanding of(MonthStatus status, Allowance allowance) {
        var balance = status.balance();
        long left = balance.left(allowance);
        long used = balance.tally().used(allowance);
        return new AllowanceStanding(
                allowance,
                left + used,
                used,
                allowance == Allowance.EU_DATA ? Math.min(left, balance.left(Allowance.DATA)) : left);
    }

    /** Of the allowance itself, whatever else cuts it short. */
    public Level level() {
        return Level.of(used, granted);
    }

    public boolean isCutShortByData() {
        return usable < granted - used;
    }

    /** "After that, €0.10 per minute", or the throttled speed. */
    public Phrase afterwards(MonthStatus status) {
        var tariff = status.tariff();
        var throttledKbit = tariff.included().throttledKbit();
        var price = switch (allowance) {
            case MINUTES -> tariff.home().of(Item.CALL);
            case SMS -> tariff.home().of(Item.SMS);
            case DATA -> tariff.chargesForHomeData() ? tariff.home().of(Item.DATA) : null;
            case EU_DATA -> status.terms().euSurcharge();
        };
        if (price != null) {
            return Phrase.under(
                    tariff, words -> words.texts().of("control.afterwards", allowance, words.rate(price.rate())));
        }
        return allowance == Allowance.DATA && throttledKbit != null
                ? Phrase.of("control.afterwards.throttled", throttledKbit)
                : texts -> "";
    }
}
