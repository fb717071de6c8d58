package at.tarifblick.identity;

import at.tarifblick.access.Refused;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.storage.Transactions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Codes for phone numbers. Every number is treated alike, so nothing here tells whether one is a customer's. */
@Component
class Codes {
    static final Duration VALIDITY = Duration.ofMinutes(10);
    private static final Duration GAP = Duration.ofMinutes(1);
    private static final Duration QUIET = Duration.ofDays(1);
    private static final int MOST_SENT = 5;
    private static final int TRIES = 5;

    private record Stored(String hash, Instant sentAt, int sent) {}

    private final JdbcClient jdbc;
    private final Passwords passwords;
    private final Transactions transactions;
    private final Clock clock;

    Codes(JdbcClient jdbc, Passwords passwords, Transactions transactions, Clock clock) {
        this.jdbc = jdbc;
        this.passwords = passwords;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** It takes the place of the last one. Call it within a transaction. */
    String issue(SubscriberNumber number) {
        var code = Secrets.code();
        var hash = passwords.hashOfAny(code);
        jdbc.sql("UPDATE sign_in_code SET sent = sent WHERE number_hash = ?")
                .param(keyOf(number))
                .update();
        var last = find(number).filter(stored -> stored.sentAt().plus(QUIET).isAfter(clock.instant()));
        if (last.filter(stored -> stored.sent() >= MOST_SENT).isPresent()) {
            throw new Refused("too-many-codes");
        }
        if (last.filter(stored -> stored.sentAt().plus(GAP).isAfter(clock.instant()))
                .isPresent()) {
            throw new Refused("code-just-sent");
        }
        jdbc.sql("DELETE FROM sign_in_code WHERE number_hash = ?")
                .param(keyOf(number))
                .update();
        jdbc.sql("INSERT INTO sign_in_code VALUES (?, ?, ?, ?, ?)")
                .params(
                        keyOf(number),
                        hash,
                        clock.millis(),
                        last.map(Stored::sent).orElse(0) + 1,
                        TRIES)
                .update();
        return code;
    }

    /** Takes a try whatever follows, and then does the work, which uses the code up unless it is refused. */
    <T> T redeem(SubscriberNumber number, String code, Supplier<T> work) {
        var stored = transactions
                .get(() -> jdbc.sql(
                                                "UPDATE sign_in_code SET tries_left = tries_left - 1 WHERE number_hash = ? AND tries_left > 0 AND sent_ms > ?")
                                        .params(
                                                keyOf(number),
                                                clock.instant().minus(VALIDITY).toEpochMilli())
                                        .update()
                                == 0
                        ? Optional.<Stored>empty()
                        : find(number))
                .orElseThrow(() -> new Refused("code-expired"));
        if (!passwords.matches(code.replaceAll("\\s", ""), stored.hash())) {
            throw new Refused("wrong-code");
        }
        return transactions.get(() -> {
            if (jdbc.sql(
                                    "UPDATE sign_in_code SET tries_left = 0, code_hash = '' WHERE number_hash = ? AND code_hash = ?")
                            .params(keyOf(number), stored.hash())
                            .update()
                    == 0) {
                throw new Refused("code-expired");
            }
            return work.get();
        });
    }

    @Scheduled(cron = "0 55 * * * *")
    void forgetOld() {
        jdbc.sql("DELETE FROM sign_in_code WHERE sent_ms < ?")
                .param(clock.instant().minus(QUIET).toEpochMilli())
                .update();
    }

    private Optional<Stored> find(SubscriberNumber number) {
        return jdbc.sql("SELECT code_hash, sent_ms, sent FROM sign_in_code WHERE number_hash = ?")
                .param(keyOf(number))
                .query((row, index) ->
                        new Stored(row.getString(1), Instant.ofEpochMilli(row.getLong(2)), row.getInt(3)))
                .optional();
    }

    private static String keyOf(SubscriberNumber number) {
        return Secrets.hash(number.toString());
    }
}
