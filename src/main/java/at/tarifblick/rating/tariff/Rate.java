package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.usage.Measure;

/** A unit price: {@code amount} for every {@code per} units of the measure. */
public record Rate(Amount amount, Measure measure, long per) {
    public static Rate perMinute(Amount amount) {
        return new Rate(amount, Measure.TIME, 60);
    }

    public static Rate each(Amount amount) {
        return new Rate(amount, Measure.COUNT, 1);
    }

    public Rate at(Amount other) {
        return new Rate(other, measure, per);
    }
}
