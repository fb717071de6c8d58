package at.tarifblick.access;

import at.tarifblick.rating.money.Money;
import at.tarifblick.wording.Phrase;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The figures that someone confirms, such as 7 invoices for 136.76. An action takes those that were shown, and refuses if its own differ.
 * Work in one transaction calls {@link #requireAsShown}; work in many uses {@link ConfirmedSteps}.
 */
public record Totals(long count, Money sum) {
    public static final Totals NONE = new Totals(0, Money.ZERO);

    /** The refusal after which a screen asks again, with the new figures. */
    public static final class Changed extends Refused {
        private Changed(Phrase now) {
            super("changed-since-shown", now);
        }
    }

    public static Totals ofOne(Money sum) {
        return new Totals(1, sum);
    }

    public Totals plus(Totals other) {
        return new Totals(count + other.count, sum.plus(other.sum));
    }

    /** Where nothing was shown, as to a scheduled job, any figures will do. The wording says these figures in the refusal. */
    public void requireAsShown(@Nullable Totals shown, Function<Totals, Phrase> wording) {
        if (shown != null && !equals(shown)) {
            throw new Changed(wording.apply(this));
        }
    }
}
