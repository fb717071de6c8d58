package at.tarifblick.metering;

import at.tarifblick.numbering.SubscriberNumber;

/** Names a record, or the session that was sent with this id. */
public record RecordKey(SubscriberNumber subscriber, String id) {}
