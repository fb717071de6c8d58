package at.tarifblick.rating.money;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A precise amount in euros, to six decimals: a unit price, a record's charge, or a sum of charges. */
public record Amount(long micros) implements Comparable<Amount> {
    public static final Amount ZERO = new Amount(0);

    /** Throws an {@link ArithmeticException} for more than six decimals. */
    public static Amount of(BigDecimal euros) {
        return new Amount(euros.movePointRight(6).longValueExact());
    }

    public static Amount of(String euros) {
        return of(new BigDecimal(euros));
    }

    public Amount plus(Amount other) {
        return other.micros == 0 ? this : new Amount(Math.addExact(micros, other.micros));
    }

    public Amount minus(Amount other) {
        return plus(other.negated());
    }

    public Amount negated() {
        return new Amount(-micros);
    }

    public Amount atLeast(Amount floor) {
        return floor.exceeds(this) ? floor : this;
    }

    public boolean exceeds(Amount other) {
        return micros > other.micros;
    }

    public boolean isZero() {
        return micros == 0;
    }

    /** Rounded half up to cents. */
    public Money payable() {
        return Money.of(euros().setScale(2, RoundingMode.HALF_UP));
    }

    public BigDecimal euros() {
        return BigDecimal.valueOf(micros, 6);
    }

    @Override
    public int compareTo(Amount other) {
        return Long.compare(micros, other.micros);
    }

    @Override
    public String toString() {
        return euros().toPlainString();
    }
}
