package at.tarifblick.advice;

import java.util.OptionalLong;
import java.util.function.LongPredicate;

/** Finds a threshold by asking the rating function, rather than by a formula of its own. */
public final class Bisection {
    private Bisection() {}

    /** The largest quantity for which something does not yet hold; absent if it does not hold for the most either. */
    public static OptionalLong lastBefore(long most, LongPredicate holds) {
        if (!holds.test(most)) {
            return OptionalLong.empty();
        }
        long before = 0;
        long after = most;
        while (after - before > 1) {
            long middle = (before + after) / 2;
            if (holds.test(middle)) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return OptionalLong.of(before);
    }
}
