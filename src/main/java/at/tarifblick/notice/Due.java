package at.tarifblick.notice;

import at.tarifblick.numbering.SubscriberNumber;
import java.util.List;

/** The messages that a subscription's customer must have, whether or not they have gone out before. */
public record Due(long customerId, long subscriptionId, SubscriberNumber number, List<Message> messages) {}
