package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.usage.Measure;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a tariff sheet.
 *
 * @param ceilingPerCall where a timed service has another ceiling for providers that charge by the call
 */
public record Price(
        Kind kind, Rate rate, Increment increment, @Nullable Amount ceilingPerCall) {
    public enum Kind {
        FIXED,
        /** The sheet's "max.": the service provider sets the price, up to the rate. */
        CEILING,
        /** Free wherever home terms apply. */
        FREE,
        FREE_EVERYWHERE,
        /** Data is bought in whole units of the rate, and what is left of one lasts to the month's end. */
        STARTED
    }

    public static Price free(Kind kind) {
        return new Price(kind, Rate.each(Amount.ZERO), Increment.EXACT, null);
    }

    /** How units count where a tariff gives a call or message no price: by the started minute, or one by one. */
    public static Price ofNothing(Item item) {
        return item.service().measure() == Measure.TIME
                ? new Price(Kind.FIXED, Rate.perMinute(Amount.ZERO), Increment.blocksOf(60), null)
                : new Price(Kind.FIXED, Rate.each(Amount.ZERO), Increment.EXACT, null);
    }

    public boolean isFree() {
        return kind == Kind.FREE || kind == Kind.FREE_EVERYWHERE;
    }
}
