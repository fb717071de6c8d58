package at.tarifblick.outbox;

import at.tarifblick.numbering.SubscriberNumber;
import java.util.Map;

/** What a webhook tells the network about a number. */
public record Order(SubscriberNumber number, String type, Map<String, ?> details) {}
