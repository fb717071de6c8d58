package at.tarifblick.identity;

import at.tarifblick.access.Refused;
import at.tarifblick.operator.PortalAddress;
import java.sql.Types;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Single-use, expiring links to set a password. An account has at most one. */
@Component
class Links {
    static final String PATH = "password/";

    /** Without an account, it sets up the first administrator. */
    record Link(@Nullable Long accountId) {}

    private final JdbcClient jdbc;
    private final PortalAddress portal;
    private final Clock clock;

    Links(JdbcClient jdbc, PortalAddress portal, Clock clock) {
        this.jdbc = jdbc;
        this.portal = portal;
        this.clock = clock;
    }

    String issue(@Nullable Long accountId, Duration validity) {
        if (accountId != null) {
            revoke(accountId);
        }
        var token = Secrets.token();
        jdbc.sql("INSERT INTO account_link VALUES (?, ?, ?)")
                .param(1, Secrets.hash(token))
                .param(2, accountId, Types.BIGINT)
                .param(3, now().plus(validity))
                .update();
        return portal.of(PATH + token);
    }

    Optional<Link> find(String token) {
        return jdbc.sql("SELECT account_id FROM account_link WHERE token_hash = ? AND expires_at > ?")
                .params(Secrets.hash(token), now())
                .query((row, index) -> new Link(row.getObject(1) == null ? null : row.getLong(1)))
                .optional();
    }

    /** Of two who use a link at once, one deletes it. */
    Link use(String token) {
        return find(token)
                .filter(link -> jdbc.sql("DELETE FROM account_link WHERE token_hash = ?")
                                .param(Secrets.hash(token))
                                .update()
                        == 1)
                .orElseThrow(() -> new Refused("link-expired"));
    }

    boolean isOpenFor(long accountId) {
        return jdbc.sql("SELECT COUNT(*) FROM account_link WHERE account_id = ? AND expires_at > ?")
                        .params(accountId, now())
                        .query(Long.class)
                        .single()
                > 0;
    }

    @Scheduled(cron = "0 35 * * * *")
    void forgetExpired() {
        jdbc.sql("DELETE FROM account_link WHERE expires_at <= ?").param(now()).update();
    }

    void revoke(long accountId) {
        jdbc.sql("DELETE FROM account_link WHERE account_id = ?")
                .param(accountId)
                .update();
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }
}
