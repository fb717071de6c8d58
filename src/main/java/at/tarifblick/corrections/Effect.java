package at.tarifblick.corrections;

import at.tarifblick.access.Totals;
import at.tarifblick.rating.money.Money;
import at.tarifblick.wording.Phrase;

/**
 * What a correction does, or would.
 *
 * @param count of the records, invoices or contracts that it concerns
 * @param change in what customers pay; below zero where they pay less
 * @param waits whether it is beyond an agent's cap, and so is made only once an administrator approves
 */
public record Effect(long count, Money change, boolean waits) {
    static final Effect NONE = of(0);

    static Effect of(long count) {
        return new Effect(count, Money.ZERO, false);
    }

    /** What someone who is shown this effect confirms. */
    public Totals totals() {
        return new Totals(count, change);
    }

    /** "€5.00 less is billed". */
    public static Phrase said(Money change) {
        return change.isZero()
                ? Phrase.of("correction.no-effect")
                : change.cents() < 0
                        ? Phrase.of("correction.less", change.negated())
                        : Phrase.of("correction.more", change);
    }

    Effect plus(Effect other) {
        return new Effect(count + other.count, change.plus(other.change), waits || other.waits);
    }
}
