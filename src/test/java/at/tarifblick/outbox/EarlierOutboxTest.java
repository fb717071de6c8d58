package at.tarifblick.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.support.TestDatabase;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** What release 1 left in its outbox, and what it gave up. */
@Tag("database")
class EarlierOutboxTest {
    @Test
    void waitingRowsAreDueInTheirLanesAndGivenUpOrdersAreInDoubt() {
        try (var database = TestDatabase.create()) {
            var source = new DriverManagerDataSource(
                    database.url().isEmpty() ? "jdbc:hsqldb:mem:earlier-outbox" : database.url());
            Flyway.configure().dataSource(source).target("4").load().migrate();
            var jdbc = JdbcClient.create(source);
            var written = OffsetDateTime.parse("2025-03-20T09:00Z");
            Stream.of(
                            List.of("WEBHOOK", "+436770000901", "notice", "{\"type\":\"notice\"}"),
                            List.of(
                                    "WEBHOOK",
                                    "+436770000901",
                                    "bar",
                                    "{\"type\":\"bar\",\"active\":true,\"bar\":\"sim\"}"),
                            List.of("MAIL", "a@example.org", "Invoice", "http://localhost/line/1/invoices"),
                            List.of("MAIL", "b@example.org", "Invitation", "http://localhost/password/token"))
                    .forEach(row -> jdbc.sql(
                                    "INSERT INTO outbox (channel, recipient, subject, body, created_at, next_attempt_at, message_id, attempts)"
                                            + " VALUES (?, ?, ?, ?, ?, ?, 'an-id', 3)")
                            .params(row)
                            .params(written, written)
                            .update());
            Stream.of(
                            "“block” to +436770000902",
                            "“unblock” to +436770000902",
                            "“unthrottle” to +436770000902",
                            "“notice” to +436770000903")
                    .forEach(what -> jdbc.sql(
                                    "INSERT INTO audit_entry (happened_at, kind, actor_name, actor_role, subject, german, english, reason)"
                                            + " VALUES (?, 'CHANGE', 'Sample', 'ADMINISTRATOR', '', '', ?, '')")
                            .params(written, "Gave up the message " + what)
                            .update());

            Flyway.configure().dataSource(source).load().migrate();

            var messages = new OutboxMessages(jdbc);
            assertThat(Stream.of(Lane.ORDER, Lane.NOTICE, Lane.NOTICE_MAIL, Lane.ACCOUNT_MAIL)
                            .map(lane -> messages.due(lane, written.toInstant()).orElseThrow())
                            .filter(message -> messages.claim(message, written.toInstant())))
                    .extracting(OutboxMessage::subject, OutboxMessage::topic)
                    .containsExactly(
                            tuple("bar", "bar-sim"),
                            tuple("notice", ""),
                            tuple("Invoice", ""),
                            tuple("Invitation", ""));
            var givenUp = new GivenUpMessages(jdbc);
            assertThat(givenUp.ordersFor("+436770000902"))
                    .extracting(GivenUp::topic)
                    .containsExactlyInAnyOrder("data-home", "data-eu", "data-outside-eu", "chargeable-use", "throttle");
            assertThat(givenUp.count(true)).isEqualTo(5);
        }
    }
}
