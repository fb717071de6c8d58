package at.tarifblick.corrections;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.wording.Phrase;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The part of a correction that one transaction makes.
 *
 * @param numbers those whose holders may pay more or less for it
 * @param told what a customer whose bill changes is told; absent where the work tells them itself
 */
record Step(List<SubscriberNumber> numbers, @Nullable Phrase told, Supplier<Effect> work) {}
