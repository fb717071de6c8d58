package at.tarifblick.notice;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Addressee;

/** The subscription that a notice is about, and its customer. */
public record Recipient(long customerId, long subscriptionId, SubscriberNumber number, Addressee addressee) {}
