package at.tarifblick.rating.money;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A payable amount in euros: whole cents. */
public record Money(long cents) implements Comparable<Money> {
    public static final Money ZERO = new Money(0);

    /** Throws an {@link ArithmeticException} for a fraction of a cent. */
    public static Money of(BigDecimal euros) {
        return new Money(euros.movePointRight(2).longValueExact());
    }

    public static Money of(String euros) {
        return of(new BigDecimal(euros));
    }

    public Money plus(Money other) {
        return new Money(Math.addExact(cents, other.cents));
    }

    public Money minus(Money other) {
        return plus(other.negated());
    }

    public Money negated() {
        return new Money(-cents);
    }

    public Money times(long factor) {
        return new Money(Math.multiplyExact(cents, factor));
    }

    /** This amount × numerator ÷ denominator, rounded half up. */
    public Money share(long numerator, long denominator) {
        return of(euros().multiply(BigDecimal.valueOf(numerator))
                .divide(BigDecimal.valueOf(denominator), 2, RoundingMode.HALF_UP));
    }

    public boolean isZero() {
        return cents == 0;
    }

    public Amount precise() {
        return new Amount(Math.multiplyExact(cents, 10_000));
    }

    public BigDecimal euros() {
        return BigDecimal.valueOf(cents, 2);
    }

    @Override
    public int compareTo(Money other) {
        return Long.compare(cents, other.cents);
    }

    @Override
    public String toString() {
        return euros().toPlainString();
    }
}
