package at.tarifblick.outbox;

import at.tarifblick.outbox.OutboxMessage.Channel;
import at.tarifblick.wording.Phrase;
import java.util.Set;
import tools.jackson.databind.json.JsonMapper;

/** Says what a message is, in the reader's words. An order that has no words keeps its code. */
final class Descriptions {
    private static final Set<String> RESTRICTIONS = Set.of(
            "all",
            "bar-premium-numbers",
            "bar-international-calls",
            "bar-data-outside-eu",
            "bar-roaming",
            "bar-sim",
            "data-home",
            "data-eu",
            "data-outside-eu",
            "chargeable-use",
            "throttle");

    private Descriptions() {}

    /** The body is empty where it was not kept, as for the orders that release 1 gave up. */
    static Phrase of(Channel channel, String subject, String topic, String body) {
        if (channel == Channel.MAIL) {
            return texts -> subject;
        }
        var order = JsonMapper.shared().readTree(body.isEmpty() ? "{}" : body);
        boolean active = order.path("active").asBoolean(!subject.equals("unblock") && !subject.equals("unthrottle"));
        if (!topic.isEmpty()) {
            Object name = RESTRICTIONS.contains(topic) ? Phrase.of("admin.outbox.restriction." + topic) : topic;
            return Phrase.of("admin.outbox.order." + (body.isEmpty() ? "either" : active ? "set" : "lift"), name);
        }
        return switch (subject) {
            case "notice" -> Phrase.of("admin.outbox.order.notice");
            case "refill" ->
                Phrase.of(
                        active ? "admin.outbox.order.refill" : "admin.outbox.order.refill-withdrawn",
                        order.path("refill").asString(""));
            case "pass", "add-on" ->
                Phrase.of(
                        "admin.outbox.order." + subject + (active ? ".start" : ".end"),
                        order.path("pack").asString(""));
            default -> texts -> subject;
        };
    }
}
