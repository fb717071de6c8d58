package at.tarifblick.metering;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.storage.Bulk;
import at.tarifblick.storage.Columns;
import java.time.Instant;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Which import stored what, and what its records replaced, so that it can be taken back. Callers hold the number. */
@Repository
class Provenance {
    private static final String RECORD = " WHERE subscriber = ? AND record_id = ?";

    private static final String SHELVE = "INSERT INTO replaced_record (" + UsageTable.COLUMNS + ") SELECT "
            + UsageTable.COLUMNS + " FROM usage_record" + RECORD;
    private static final String IMPORTS = "import_id BETWEEN ? AND ?";

    record Stored(long importId, SubscriberNumber subscriber, YearMonth month) {}

    /** The months are those whose records have changed. There is one piece of each session that has lost any. */
    record Removed(long records, SortedSet<YearMonth> months, List<Usage> pieces) {}

    private static final Bulk.Table<Stored> MONTHS = new Bulk.Table<>(
            "import_month",
            "import_id, subscriber, billing_month",
            (stored, row) -> row.number(stored.importId())
                    .number(stored.subscriber().digits())
                    .number(Columns.of(stored.month())));

    private final JdbcClient jdbc;
    private final Bulk bulk;

    Provenance(JdbcClient jdbc, Bulk bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    void note(List<Stored> stored) {
        bulk.insert(MONTHS, stored);
    }

    /** For a record whose time has moved to another month. */
    void noteMoved(SubscriberNumber subscriber, String id, YearMonth month) {
        long importId = jdbc.sql("SELECT import_id FROM usage_record" + RECORD)
                .params(subscriber.digits(), id)
                .query(Long.class)
                .single();
        if (importId != 0) {
            note(List.of(new Stored(importId, subscriber, month)));
        }
    }

    List<SubscriberNumber> subscribersOf(Imports imports) {
        return jdbc.sql("SELECT DISTINCT subscriber FROM import_month WHERE " + IMPORTS + " ORDER BY subscriber")
                .params(imports.first(), imports.last())
                .query((row, index) -> new SubscriberNumber(row.getLong(1)))
                .list();
    }

    private List<YearMonth> monthsOf(Imports imports, SubscriberNumber subscriber) {
        return jdbc.sql("SELECT DISTINCT billing_month FROM import_month WHERE " + IMPORTS + " AND subscriber = ?")
                .params(imports.first(), imports.last(), subscriber.digits())
                .query((row, index) -> Columns.month(row.getInt(1)))
                .list();
    }

    /** Moves a record out of the way of its replacement. */
    void shelve(SubscriberNumber subscriber, String id) {
        jdbc.sql(SHELVE).params(subscriber.digits(), id).update();
        jdbc.sql("DELETE FROM usage_record" + RECORD)
                .params(subscriber.digits(), id)
                .update();
    }

    /** Makes a stored record another import's, as if that had replaced it with the same content. */
    void passTo(long importId, SubscriberNumber subscriber, Usage stored) {
        if (jdbc.sql(SHELVE + " AND import_id <> ?")
                        .params(subscriber.digits(), stored.id(), importId)
                        .update()
                > 0) {
            jdbc.sql("UPDATE usage_record SET import_id = ?" + RECORD)
                    .params(importId, subscriber.digits(), stored.id())
                    .update();
            note(List.of(new Stored(importId, subscriber, stored.month())));
        }
    }

    /** Deletes what an import stored of a number, also where it was replaced since, and brings back what it replaced. */
    Removed remove(Imports imports, SubscriberNumber subscriber) {
        var months = new TreeSet<>(monthsOf(imports, subscriber));
        var sessions = new HashMap<String, Usage>();
        long records = 0;
        for (var month : months) {
            var keys = List.of(UsageStore.keys(subscriber, month));
            var own = UsageStore.IN_MONTH + "AND " + IMPORTS;
            jdbc.sql(UsageStore.SELECT + own + " AND piece IS NOT NULL")
                    .params(keys)
                    .params(imports.first(), imports.last())
                    .query((row, index) -> UsageTable.usage(row))
                    .list()
                    .forEach(piece -> sessions.put(piece.session(), piece));
            records += jdbc.sql("DELETE FROM usage_record WHERE subscriber = ? " + own)
                    .params(keys)
                    .params(imports.first(), imports.last())
                    .update();
        }
        for (var table : List.of("replaced_record", "import_month")) {
            jdbc.sql("DELETE FROM " + table + " WHERE " + IMPORTS + " AND subscriber = ?")
                    .params(imports.first(), imports.last(), subscriber.digits())
                    .update();
        }
        for (long id : jdbc.sql(
                        "SELECT MAX(r.id) FROM replaced_record r WHERE r.subscriber = ? AND NOT EXISTS"
                                + " (SELECT 1 FROM usage_record u WHERE u.subscriber = r.subscriber AND u.record_id = r.record_id) GROUP BY r.record_id")
                .param(subscriber.digits())
                .query((row, index) -> row.getLong(1))
                .list()) {
            months.add(
                    BillingTime.month(Instant.ofEpochMilli(jdbc.sql("SELECT start_ms FROM replaced_record WHERE id = ?")
                            .param(id)
                            .query(Long.class)
                            .single())));
            jdbc.sql("INSERT INTO usage_record (" + UsageTable.COLUMNS + ") SELECT " + UsageTable.COLUMNS
                            + " FROM replaced_record WHERE id = ?")
                    .param(id)
                    .update();
            jdbc.sql("DELETE FROM replaced_record WHERE id = ?").param(id).update();
        }
        return new Removed(records, months, List.copyOf(sessions.values()));
    }

    /** Before a month is erased: no earlier content of its records may come back after that. */
    void forgetReplacedBy(SubscriberNumber subscriber, YearMonth month) {
        var keys = UsageStore.keys(subscriber, month);
        jdbc.sql(
                        "DELETE FROM replaced_record WHERE subscriber = ? AND record_id IN (SELECT record_id FROM usage_record WHERE subscriber = ? "
                                + UsageStore.IN_MONTH + ")")
                .params(keys[0], keys[0], keys[1], keys[2])
                .update();
    }

    void forgetImports(SubscriberNumber subscriber, YearMonth month) {
        jdbc.sql("DELETE FROM import_month WHERE subscriber = ? AND billing_month = ?")
                .params(subscriber.digits(), Columns.of(month))
                .update();
    }
}
