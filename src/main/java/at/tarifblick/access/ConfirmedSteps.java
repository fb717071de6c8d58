package at.tarifblick.access;

import at.tarifblick.wording.Phrase;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps work that takes many transactions to the {@link Totals} that were confirmed. All of it is tried out first, and refused if its totals
 * differ. A step can still change while the work runs, as when late usage raises an invoice from 20.00 to 20.22. That step is left undone.
 *
 * @param <K> what names a step, such as a customer's id
 */
public final class ConfirmedSteps<K> {
    private final @Nullable Map<K, Totals> tried;
    private final Function<Totals, Phrase> wording;

    private ConfirmedSteps(@Nullable Map<K, Totals> tried, Function<Totals, Phrase> wording) {
        this.tried = tried;
        this.wording = wording;
    }

    /** Where nothing was shown, nothing is tried out, and every step is covered. */
    public static <K> ConfirmedSteps<K> check(
            @Nullable Totals shown, Supplier<Map<K, Totals>> trial, Function<Totals, Phrase> wording) {
        if (shown == null) {
            return new ConfirmedSteps<>(null, wording);
        }
        var tried = trial.get();
        tried.values().stream().reduce(Totals.NONE, Totals::plus).requireAsShown(shown, wording);
        return new ConfirmedSteps<>(tried, wording);
    }

    /** Call it within the step's transaction, which a {@link Totals.Changed} then rolls back. */
    public void require(K step, Totals now) {
        now.requireAsShown(tried == null ? null : tried.getOrDefault(step, Totals.NONE), wording);
    }
}
