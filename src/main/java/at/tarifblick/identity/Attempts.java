package at.tarifblick.identity;

import at.tarifblick.storage.Transactions;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Slows repeated attempts. It counts what was typed, whether or not an account has it, and is shared by all nodes. */
@Component
class Attempts {
    private static final Duration FORGOTTEN_AFTER = Duration.ofHours(6);

    /** After the free attempts, each pause is twice the last, from two seconds up to the longest. */
    record Counter(String subject, int free, Duration longestPause) {
        private boolean mustWait(Count count, long now) {
            return count.failures() >= free
                    && now - count.lastMillis()
                            < Math.min(longestPause.toMillis(), 2000L << Math.min(count.failures() - free, 20));
        }
    }

    private record Count(int failures, long lastMillis) {}

    private final JdbcClient jdbc;
    private final Transactions transactions;
    private final Clock clock;

    Attempts(JdbcClient jdbc, Transactions transactions, Clock clock) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Counts an attempt as failed before it is made, so that many at once gain nothing. False if it must wait. */
    boolean begin(List<Counter> counters) {
        return transactions.get(() -> {
            long now = clock.millis();
            var counts = counters.stream().map(counter -> hold(counter, now)).toList();
            for (int i = 0; i < counters.size(); i++) {
                if (counters.get(i).mustWait(counts.get(i), now)) {
                    return false;
                }
            }
            for (int i = 0; i < counters.size(); i++) {
                jdbc.sql("UPDATE attempt SET failures = ?, last_ms = ? WHERE subject_hash = ?")
                        .params(counts.get(i).failures() + 1, now, hash(counters.get(i)))
                        .update();
            }
            return true;
        });
    }

    void forgiveOne(Counter counter) {
        jdbc.sql("UPDATE attempt SET failures = failures - 1 WHERE subject_hash = ? AND failures > 0")
                .param(hash(counter))
                .update();
    }

    void forget(Counter counter) {
        jdbc.sql("UPDATE attempt SET failures = 0 WHERE subject_hash = ?")
                .param(hash(counter))
                .update();
    }

    @Scheduled(cron = "0 50 * * * *")
    void forgetOld() {
        jdbc.sql("DELETE FROM attempt WHERE last_ms < ?")
                .param(clock.millis() - FORGOTTEN_AFTER.toMillis())
                .update();
    }

    private Count hold(Counter counter, long now) {
        var hash = hash(counter);
        if (jdbc.sql("UPDATE attempt SET failures = failures WHERE subject_hash = ?")
                        .param(hash)
                        .update()
                == 0) {
            jdbc.sql("INSERT INTO attempt VALUES (?, 0, 0)").param(hash).update();
        }
        var count = jdbc.sql("SELECT failures, last_ms FROM attempt WHERE subject_hash = ?")
                .param(hash)
                .query((row, index) -> new Count(row.getInt(1), row.getLong(2)))
                .single();
        return now - count.lastMillis() > FORGOTTEN_AFTER.toMillis() ? new Count(0, 0) : count;
    }

    private static String hash(Counter counter) {
        return Secrets.hash(counter.subject());
    }
}
