package at.tarifblick.rating.money;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A sum of price × quantity ÷ unit, kept as a fraction so that it is rounded only once. */
public final class ExactSum {
    public static final ExactSum ZERO = new ExactSum(BigDecimal.ZERO, BigDecimal.ONE);

    private final BigDecimal micros;
    private final BigDecimal divisor;

    private ExactSum(BigDecimal micros, BigDecimal divisor) {
        this.micros = micros;
        this.divisor = divisor;
    }

    public ExactSum plus(Amount price, long quantity, long unit) {
        var cost = BigDecimal.valueOf(price.micros()).multiply(BigDecimal.valueOf(quantity));
        var per = BigDecimal.valueOf(unit);
        return new ExactSum(micros.multiply(per).add(cost.multiply(divisor)), divisor.multiply(per));
    }

    /** Rounded half up to six decimals. */
    public Amount rounded() {
        return new Amount(micros.divide(divisor, 0, RoundingMode.HALF_UP).longValueExact());
    }
}
