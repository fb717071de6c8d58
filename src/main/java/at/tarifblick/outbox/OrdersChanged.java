package at.tarifblick.outbox;

import at.tarifblick.numbering.SubscriberNumber;
import java.util.Set;

/** An order for each of these numbers was confirmed, began to fail or was given up. It is published in a transaction. */
public record OrdersChanged(Set<SubscriberNumber> numbers) {}
