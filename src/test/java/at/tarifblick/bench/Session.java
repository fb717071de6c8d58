package at.tarifblick.bench;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.support.Api;
import java.net.http.HttpRequest;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import tools.jackson.databind.JsonNode;

/** A signed-in page without a browser: it sends the requests that Vaadin's client would, so that only the server is timed. */
final class Session {
    private static final String PASSWORD = "bench";

    private final Api api;
    private final String cookie;
    private final JsonNode start;
    private int sent;
    private int syncId;

    Session(Api portal, SubscriberNumber login) {
        api = portal.with("");
        var form = HttpRequest.BodyPublishers.ofString("username=" + login.digits() + "&password=" + PASSWORD);
        cookie = api.send("POST", "/sign-in", form, "Content-Type", "application/x-www-form-urlencoded")
                .header("Set-Cookie")
                .replaceFirst(";.*", "");
        start = api.get("/?v-r=init&location=&query=", "Cookie", cookie).json().get("appConfig");
    }

    /** Gives every customer the same password, under a cheap hash: signing in is not what is measured. */
    static void createAccounts(DataSource database) {
        var hash = "{bcrypt}" + new BCryptPasswordEncoder(4).encode(PASSWORD);
        new JdbcTemplate(database)
                .update(
                        "INSERT INTO account (role_name, customer_id, name, language, password_hash, enabled, session_epoch, version)"
                                + " SELECT 'SUBSCRIBER', id, '', 'GERMAN', CAST(? AS VARCHAR(200)), TRUE, 0, 0 FROM customer",
                        hash);
    }

    String open(String path) {
        return event(
                "ui-navigate",
                "{\"route\": \"" + path
                        + "\", \"query\": \"\", \"appShellTitle\": \"\", \"historyState\": {\"idx\": 0}, \"trigger\": \"link\"}");
    }

    String poll() {
        return event("ui-poll", "{}");
    }

    private String event(String name, String data) {
        var body =
                "{\"csrfToken\": \"%s\", \"rpc\": [{\"type\": \"event\", \"node\": 1, \"event\": \"%s\", \"data\": %s}], \"syncId\": %d, \"clientId\": %d}"
                        .formatted(start.at("/uidl/Vaadin-Security-Key").asString(), name, data, syncId++, sent++);
        var answer = api.send(
                "POST",
                "/?v-r=uidl&v-uiId=" + start.get("v-uiId").asInt(),
                HttpRequest.BodyPublishers.ofString(body),
                "Cookie",
                cookie,
                "Content-Type",
                "application/json");
        var text = answer.text();
        if (answer.status() != 200
                || !text.contains("syncId")
                || text.contains("appError")
                || text.contains("sessionExpired")
                || text.contains("ein Fehler passiert")
                || text.contains("nicht erreichbar")) {
            throw new IllegalStateException(
                    "The portal answered " + answer.status() + ": " + text.substring(0, Math.min(300, text.length())));
        }
        return text;
    }
}
