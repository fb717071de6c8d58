package at.tarifblick.api;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.identity.Secrets;
import at.tarifblick.storage.Transactions;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Makes a request with an {@code Idempotency-Key} act once. Its answer is stored in the transaction of what it did. */
@Component
class FirstAnswers {
    static final String HEADER = "Idempotency-Key";

    private static final Duration KEPT = Duration.ofDays(7);
    private static final int LONGEST_KEY = 255;

    private record First(String request, String answer) {}

    private final HttpServletRequest request;
    private final JdbcClient jdbc;
    private final Transactions transactions;
    private final Clock clock;

    /** The request is a proxy for whichever one is being answered. */
    FirstAnswers(HttpServletRequest request, JdbcClient jdbc, Transactions transactions, Clock clock) {
        this.request = request;
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** The work runs in a transaction, with or without a key. A refusal is not kept, so the same key can be tried again. */
    <T> T once(Actor actor, Object body, Class<T> type, Supplier<T> work) {
        var key = request.getHeader(HEADER);
        if (key == null) {
            return transactions.get(work);
        }
        if (key.isBlank() || key.length() > LONGEST_KEY) {
            throw Arguments.bad(HEADER + " must have 1 to " + LONGEST_KEY + " characters.");
        }
        var json = JsonMapper.shared();
        var keyHash = Secrets.hash(actor.name() + "\n" + key);
        var asked = Secrets.hash(request.getMethod() + " " + request.getRequestURI() + "?" + request.getQueryString()
                + "\n" + json.writeValueAsString(body));
        return transactions.get(() -> {
            var first = jdbc.sql("SELECT request_hash, answer FROM first_answer WHERE key_hash = ?")
                    .param(keyHash)
                    .query((row, index) -> new First(row.getString(1), row.getString(2)))
                    .optional();
            if (first.isPresent()) {
                if (!first.get().request().equals(asked)) {
                    throw new Refused("key-reused");
                }
                return json.readValue(first.get().answer(), type);
            }
            // First, so that of two at once the primary key stops one before it acts. That one starts again, and finds
            // the answer.
            jdbc.sql("INSERT INTO first_answer VALUES (?, ?, '', ?)")
                    .params(keyHash, asked, clock.millis())
                    .update();
            var answer = work.get();
            jdbc.sql("UPDATE first_answer SET answer = ? WHERE key_hash = ?")
                    .params(json.writeValueAsString(answer), keyHash)
                    .update();
            return answer;
        });
    }

    @Scheduled(cron = "0 50 3 * * *", zone = "Europe/Vienna")
    void eraseOld() {
        jdbc.sql("DELETE FROM first_answer WHERE given_ms < ?")
                .param(clock.instant().minus(KEPT).toEpochMilli())
                .update();
    }
}
