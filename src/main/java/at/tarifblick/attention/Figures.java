package at.tarifblick.attention;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.storage.Columns;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Counts and sums over other packages' tables, whose services give lists that are cut short. It only reads. */
@Repository
class Figures {
    private final JdbcClient jdbc;

    Figures(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    long openObjections() {
        return number("SELECT COUNT(*) FROM objection WHERE answer IS NULL");
    }

    /** Those that have failed, or were written before an instant. Repeats are slow on purpose. */
    long stuckOrders(Instant before) {
        return number(
                "SELECT COUNT(*) FROM outbox WHERE lane IN ('ORDER', 'REPEAT') AND (last_error IS NOT NULL OR (lane = 'ORDER' AND created_at < ?))",
                before.atOffset(ZoneOffset.UTC));
    }

    long failingMailsAndNotices() {
        return number("SELECT COUNT(*) FROM outbox WHERE lane NOT IN ('ORDER', 'REPEAT') AND last_error IS NOT NULL");
    }

    boolean hasRatedUsage() {
        return jdbc.sql("SELECT rated FROM month_balance WHERE rated > 0 FETCH FIRST 1 ROW ONLY")
                .query(Long.class)
                .optional()
                .isPresent();
    }

    Amount chargedFor(YearMonth month) {
        return new Amount(number(
                "SELECT COALESCE(SUM(charged_micros), 0) FROM month_balance WHERE billing_month = ?",
                Columns.of(month)));
    }

    long newestSubscription() {
        return jdbc.sql("SELECT MAX(id) FROM subscription")
                .query(Long.class)
                .optional()
                .orElse(0L);
    }

    long invoicesAndCreditNotes() {
        return jdbc.sql("SELECT MAX(invoice_number) FROM invoice")
                        .query(Long.class)
                        .optional()
                        .orElse(0L)
                + jdbc.sql("SELECT MAX(note_number) FROM credit_note")
                        .query(Long.class)
                        .optional()
                        .orElse(0L);
    }

    private long number(String sql, Object... values) {
        return jdbc.sql(sql).params(values).query(Long.class).single();
    }
}
