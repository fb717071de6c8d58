package at.tarifblick.intake;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Unavailable;
import at.tarifblick.metering.Counts;
import at.tarifblick.metering.Imports;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.storage.Bulk;
import at.tarifblick.storage.Columns;
import at.tarifblick.storage.Pages;
import at.tarifblick.storage.Slice;
import at.tarifblick.storage.Transactions;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.springframework.data.domain.PageRequest;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** The imports so far, with the rows that each rejected. */
@Component
public class ImportLog {
    private static final int PAGE = 30;

    /** Rejected rows hold personal data, and no invoice ever erases them. */
    private static final Duration KEPT = Duration.ofDays(90);

    private final ImportRuns runs;
    private final JdbcTemplate jdbc;
    private final Bulk bulk;
    private final Transactions transactions;
    private final MeterRegistry meters;
    private final Clock clock;

    ImportLog(
            ImportRuns runs,
            JdbcTemplate jdbc,
            Bulk bulk,
            Transactions transactions,
            MeterRegistry meters,
            Clock clock) {
        this.runs = runs;
        this.jdbc = jdbc;
        this.bulk = bulk;
        this.transactions = transactions;
        this.meters = meters;
        this.clock = clock;
        meter(new Counts());
    }

    public Slice<ImportRun> page(Actor actor, int page) {
        actor.requireAdministrator();
        return Slice.of(runs.findByOrderByIdDesc(PageRequest.of(page, PAGE)));
    }

    /** For a small request, the row of its hour. */
    public ImportRun get(Actor actor, long id) {
        actor.requireAdministrator();
        return runs.findById(LiveIds.runOf(id))
                .filter(run -> run.id() == id || run.isLive())
                .orElseThrow(Unavailable::new);
    }

    /** Under which ids the records of an import, a small request or an hour of those are stored. */
    public Imports idsOf(Actor actor, long id) {
        var run = get(actor, id);
        return run.isLive() && run.id() == id ? LiveIds.allOf(id) : new Imports(id, id);
    }

    /** In the order of the file, read a page at a time. */
    public Stream<Rejection> rejections(Actor actor, long id) {
        long runId = get(actor, id).id();
        LongFunction<List<Rejection>> after = line -> jdbc.query(
                "SELECT line_number, column_name, COALESCE(reason_german, reason), reason, content FROM rejected_row WHERE import_id = ? AND line_number > ? ORDER BY import_id, line_number FETCH FIRST 1000 ROWS ONLY",
                (row, index) -> new Rejection(
                        row.getLong(1),
                        row.getString(2),
                        new Label(row.getString(3), row.getString(4)),
                        row.getString(5)),
                runId,
                line);
        return Pages.stream(after, Rejection::line);
    }

    @Scheduled(cron = "0 40 3 * * *", zone = "Europe/Vienna")
    public void eraseOldRejections() {
        jdbc.update(
                "DELETE FROM rejected_row WHERE import_id IN (SELECT id FROM import_run WHERE started_at < ?)",
                clock.instant().minus(KEPT).atOffset(ZoneOffset.UTC));
        // There is one such row for each small request, so they must not outlast the records.
        for (long id : jdbc.queryForList(
                "SELECT id FROM import_run WHERE live AND tracked AND started_at < ?",
                Long.class,
                clock.instant().minus(KEPT).atOffset(ZoneOffset.UTC))) {
            var ids = LiveIds.allOf(id);
            jdbc.update("DELETE FROM import_month WHERE import_id BETWEEN ? AND ?", ids.first(), ids.last());
            jdbc.update("UPDATE import_run SET tracked = FALSE WHERE id = ?", id);
        }
    }

    public void markReversed(Actor actor, long id) {
        actor.requireAdministrator();
        jdbc.update(
                "UPDATE import_run SET reversed_at = ? WHERE id = ? AND reversed_at IS NULL AND NOT live",
                clock.instant().atOffset(ZoneOffset.UTC),
                id);
    }

    ImportRun begin(Delivery delivery, Actor sender) {
        return runs.save(new ImportRun(delivery, sender.name(), clock.instant()));
    }

    ImportRun beginLive(Delivery delivery, Actor sender, List<String> ignoredColumns) {
        var run = new ImportRun(delivery, sender.name(), clock.instant());
        run.gatherRequests();
        run.ignore(ignoredColumns);
        return runs.save(run);
    }

    /** In the transaction that stores the records. */
    void addLive(long runId, Counts more) {
        jdbc.update(
                "UPDATE import_run SET accepted = accepted + ?, duplicates = duplicates + ?, held = held + ?, rejected = rejected + ?, skipped = skipped + ? WHERE id = ?",
                more.accepted,
                more.duplicates,
                more.held,
                more.rejected.size(),
                more.skipped,
                runId);
        bulk.insert(rejectedRows(runId), more.rejected);
    }

    void add(ImportRun run, Counts more) {
        run.count(more);
        transactions.run(() -> {
            runs.save(run);
            bulk.insert(rejectedRows(run.id()), more.rejected);
        });
        if (run.kind() == FileKind.USAGE) {
            meter(more);
        }
    }

    private static Bulk.Table<Rejection> rejectedRows(long runId) {
        return new Bulk.Table<>(
                "rejected_row",
                "import_id, line_number, column_name, reason, reason_german, content",
                (rejection, row) -> row.number(runId)
                        .number(rejection.line())
                        .text(Columns.fitted(rejection.column(), 100))
                        .text(Columns.fitted(rejection.reason(), 500))
                        .text(Columns.fitted(rejection.cause().german(), 500))
                        .text(Columns.fitted(rejection.content(), 2000)));
    }

    void meter(Counts counts) {
        Map.of("rated", counts.accepted, "duplicate", counts.duplicates, "held", counts.held, "rejected", (long)
                        counts.rejected.size())
                .forEach((outcome, count) ->
                        meters.counter("tarifblick.records", "outcome", outcome).increment(count.doubleValue()));
    }
}
