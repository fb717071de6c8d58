package at.tarifblick.attention;

import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Columns;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** How many contracts run in a month, by tariff. The database reads them all for that, so a count is kept for a while. */
@Component
class Census {
    private static final String COUNT = """
            SELECT tariff, starts_on, ends_on, billed_here, COUNT(*) FROM (
                SELECT s.starts_on, s.ends_on,
                    CASE WHEN s.billed_from > ? THEN 0 ELSE 1 END AS billed_here,
                    CASE WHEN s.chain_id IS NULL THEN COALESCE((
                        SELECT e.subject FROM contract_event e
                        WHERE e.subscription_id = s.id AND e.kind = 'TARIFF' AND e.withdrawn = FALSE AND e.effective_at <= ?
                        ORDER BY e.effective_at DESC, e.id DESC FETCH FIRST 1 ROW ONLY), s.tariff_id)
                    ELSE COALESCE((
                        SELECT e.subject FROM subscription c JOIN contract_event e ON e.subscription_id = c.id
                        WHERE c.chain_id = s.chain_id AND e.kind = 'TARIFF' AND e.withdrawn = FALSE AND e.effective_at <= ?
                        ORDER BY e.effective_at DESC, e.id DESC FETCH FIRST 1 ROW ONLY),
                        (SELECT c.tariff_id FROM subscription c WHERE c.id = s.chain_id)) END AS tariff
                FROM subscription s
                WHERE s.number_until > 0 AND s.starts_on <= ? AND (s.ends_on IS NULL OR s.ends_on >= ?)) running
            GROUP BY tariff, starts_on, ends_on, billed_here""";

    /** Contracts that share their tariff and their days. */
    record Group(String tariffId, LocalDate start, @Nullable LocalDate end, boolean billedHere, long contracts) {}

    private final JdbcClient jdbc;
    private final Figures figures;
    private final Kept<YearMonth, List<Group>> kept;

    Census(JdbcClient jdbc, Figures figures, Clock clock) {
        this.jdbc = jdbc;
        this.figures = figures;
        kept = new Kept<>(clock);
    }

    /** A new contract shows at once; a change to one within ten minutes. */
    List<Group> of(YearMonth month) {
        return kept.get(month, figures.newestSubscription(), this::count);
    }

    private List<Group> count(YearMonth month) {
        return jdbc.sql(COUNT)
                .params(
                        Columns.of(month),
                        BillingTime.startOf(month).atOffset(ZoneOffset.UTC),
                        BillingTime.startOf(month).atOffset(ZoneOffset.UTC),
                        month.atEndOfMonth(),
                        month.atDay(1))
                .query((row, index) -> new Group(
                        row.getString(1),
                        row.getObject(2, LocalDate.class),
                        row.getObject(3) == null ? null : row.getObject(3, LocalDate.class),
                        row.getInt(4) == 1,
                        row.getLong(5)))
                .list();
    }
}
