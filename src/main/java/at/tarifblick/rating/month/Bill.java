package at.tarifblick.rating.month;

import at.tarifblick.rating.money.Money;
import java.util.List;
import java.util.function.Predicate;

/** One subscription's month in payable lines, each rounded to cents by itself. */
public record Bill(List<Line> lines, int vatPercent) {
    public Bill {
        lines = List.copyOf(lines);
    }

    public enum Kind {
        MONTHLY_FEE,
        DISCOUNT,
        ACTIVATION,
        YEARLY_FEE,
        REFILL,
        ONE_OFF_FEE,
        USAGE,
        UNUSED_MINUTES_CREDIT,
        GOODWILL_CREDIT,
        ADD_ON,
        PASS;

        /** Whether a bill has it below its usage. */
        public boolean isCredit() {
            return this == UNUSED_MINUTES_CREDIT || this == GOODWILL_CREDIT;
        }
    }

    /** The reference is the id of the discount, pack or fee, and otherwise empty. */
    public record Line(Kind kind, String reference, Money amount, boolean taxable) {}

    public Money total() {
        return sum(line -> true);
    }

    public Money taxable() {
        return sum(Line::taxable);
    }

    public Money net() {
        return total().minus(vat());
    }

    public Money vat() {
        return vatIn(taxable(), vatPercent);
    }

    /** The net amount is rounded half up, and VAT is the rest. */
    public static Money vatIn(Money gross, int vatPercent) {
        return gross.minus(gross.share(100, 100L + vatPercent));
    }

    private Money sum(Predicate<Line> counts) {
        return lines.stream().filter(counts).map(Line::amount).reduce(Money.ZERO, Money::plus);
    }
}
