package at.tarifblick.contract;

import at.tarifblick.numbering.SubscriberNumber;
import org.jspecify.annotations.Nullable;

/**
 * Published inside the transaction that changed who holds a number in which month.
 *
 * @param leftBy the subscription that was never the number's, as it stood before; absent where none has left it
 */
public record NumberPassed(
        SubscriberNumber number, @Nullable Subscription leftBy) {}
