package at.tarifblick.outbox;

import at.tarifblick.numbering.SubscriberNumber;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** What a webhook tells the network about a number. */
public record Order(SubscriberNumber number, String type, Map<String, ?> details) {
    /** The restriction that an order sets or lifts, such as {@code bar-sim}. It is empty for one that must not happen twice. */
    static String topicOf(String body) {
        var json = JsonMapper.shared().readTree(body);
        return switch (json.path("type").asString()) {
            case "bar" -> "bar-" + json.path("bar").asString();
            case "block", "unblock" -> json.path("scope").asString();
            case "throttle", "unthrottle" -> "throttle";
            default -> "";
        };
    }
}
