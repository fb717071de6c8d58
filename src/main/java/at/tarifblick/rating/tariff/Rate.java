package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.Measure;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A unit price: {@code amount} for every {@code per} units of the measure. */
public record Rate(Amount amount, Measure measure, long per) {
    public static Rate perMinute(Amount amount) {
        return new Rate(amount, Measure.TIME, 60);
    }

    public static Rate each(Amount amount) {
        return new Rate(amount, Measure.COUNT, 1);
    }

    /** What a quantity costs, rounded once, half up, to cents. */
    public Money payableFor(long quantity) {
        return Money.of(amount.euros()
                .multiply(BigDecimal.valueOf(quantity))
                .divide(BigDecimal.valueOf(per), 2, RoundingMode.HALF_UP));
    }

    public Rate at(Amount other) {
        return new Rate(other, measure, per);
    }
}
