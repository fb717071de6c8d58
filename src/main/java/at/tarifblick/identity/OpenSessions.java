package at.tarifblick.identity;

import at.tarifblick.storage.Columns;
import at.tarifblick.storage.Outage;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** Where people are signed in. A session lives while its row does, so it can be ended from any node. */
@Service
public class OpenSessions {
    private static final Duration FRESH = Duration.ofMinutes(1);
    private static final Duration USUAL_LIFETIME = Duration.ofHours(12);

    public record Open(String id, String device, String address, Instant began, Instant seen, boolean isThisOne) {}

    private final JdbcClient jdbc;
    private final Clock clock;
    private final Duration timeout;
    private final Duration lifetime;

    OpenSessions(
            JdbcClient jdbc,
            Clock clock,
            @Value("${server.servlet.session.timeout}") Duration timeout,
            @Value("${tarifblick.session-lifetime:#{null}}") @Nullable Duration lifetime) {
        if (lifetime != null && lifetime.toMinutes() < 1) {
            throw new IllegalArgumentException("tarifblick.session-lifetime must be a minute or more, such as 12h");
        }
        this.jdbc = jdbc;
        this.clock = clock;
        this.timeout = timeout;
        // Whoever has set a longer idle time has chosen longer sessions.
        this.lifetime = lifetime != null ? lifetime : Collections.max(List.of(USUAL_LIFETIME, timeout));
    }

    /** However busy it is, so that a stolen session cannot be kept alive. */
    public boolean hasExpired(SignedIn session) {
        return !session.began.plus(lifetime).isAfter(clock.instant());
    }

    /** Notes a request of a valid session. False if the session was ended. */
    public boolean goesOn(SignedIn session, Supplier<String> device, String address) {
        var now = clock.instant();
        synchronized (session) {
            var seen = session.seen;
            if (seen == null) {
                jdbc.sql("INSERT INTO open_session VALUES (?, ?, ?, ?, ?, ?, ?)")
                        .params(
                                session.id,
                                session.actor().accountId(),
                                session.epoch(),
                                device.get(),
                                Columns.fitted(address, 60),
                                session.began.toEpochMilli(),
                                now.toEpochMilli())
                        .update();
                session.seen = now;
                return true;
            }
            if (seen.plus(FRESH).isBefore(now)) {
                session.seen = now;
                touchIfThereIsRoom(session);
            }
        }
        return jdbc.sql("SELECT COUNT(*) FROM open_session WHERE id = ?")
                        .param(session.id)
                        .query(Long.class)
                        .single()
                > 0;
    }

    /** Newest first. */
    public List<Open> of(SignedIn session) {
        return of(session.actor().accountId(), session.epoch(), session.id);
    }

    List<Open> of(Account account) {
        return of(account.id(), account.sessionEpoch(), "");
    }

    private List<Open> of(long accountId, long epoch, String ownId) {
        return jdbc.sql(
                        "SELECT id, device, address, began_ms, seen_ms FROM open_session WHERE account_id = ? AND (id = ? OR (session_epoch = ? AND seen_ms > ? AND began_ms > ?)) ORDER BY began_ms DESC")
                .params(
                        accountId,
                        ownId,
                        epoch,
                        clock.instant().minus(timeout).minus(FRESH).toEpochMilli(),
                        clock.instant().minus(lifetime).toEpochMilli())
                .query((row, index) -> new Open(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        Instant.ofEpochMilli(row.getLong(4)),
                        Instant.ofEpochMilli(row.getLong(5)),
                        row.getString(1).equals(ownId)))
                .list();
    }

    public void end(SignedIn session, String id) {
        jdbc.sql("DELETE FROM open_session WHERE id = ? AND account_id = ?")
                .params(id, session.actor().accountId())
                .update();
    }

    public void endOthers(SignedIn session) {
        jdbc.sql("DELETE FROM open_session WHERE id <> ? AND account_id = ?")
                .params(session.id, session.actor().accountId())
                .update();
    }

    public void signOut(SignedIn session) {
        end(session, session.id);
    }

    void touch(SignedIn session) {
        jdbc.sql("UPDATE open_session SET seen_ms = ?, session_epoch = ? WHERE id = ?")
                .params(clock.millis(), session.epoch(), session.id)
                .update();
    }

    /** On a full disk, an open session goes on reading. */
    private void touchIfThereIsRoom(SignedIn session) {
        try {
            touch(session);
        } catch (DataAccessException e) {
            if (!Outage.behind(e).equals(Optional.of(Outage.NO_ROOM))) {
                throw e;
            }
        }
    }

    @Scheduled(cron = "0 45 * * * *")
    void forgetOld() {
        jdbc.sql("DELETE FROM open_session WHERE seen_ms < ?")
                .param(clock.instant().minus(timeout).minus(Duration.ofHours(1)).toEpochMilli())
                .update();
    }
}
