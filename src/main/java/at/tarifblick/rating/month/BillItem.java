package at.tarifblick.rating.month;

import at.tarifblick.rating.money.Money;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A bill's line with the factors behind its amount: {@code quantity ÷ per × price}, rounded half up to cents. A fee of 20.00 for 12 of
 * 31 days has the quantity 12 per 31, and comes to 7.74.
 *
 * @param price below zero for a credit, and for a discount of a fixed amount
 * @param percentOff for a discount in percent, the share of that product which is taken off
 */
public record BillItem(
        Bill.Line line,
        long quantity,
        long per,
        Money price,
        @Nullable BigDecimal percentOff) {}
