package at.tarifblick.intake;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Unavailable;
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

    public ImportRun get(Actor actor, long id) {
        actor.requireAdministrator();
        return runs.findById(id).orElseThrow(Unavailable::new);
    }

    /** In the order of the file, read a page at a time. */
    public Stream<Rejection> rejections(Actor actor, long id) {
        get(actor, id);
        LongFunction<List<Rejection>> after = line -> jdbc.query(
                "SELECT line_number, column_name, COALESCE(reason_german, reason), reason, content FROM rejected_row WHERE import_id = ? AND line_number > ? ORDER BY import_id, line_number FETCH FIRST 1000 ROWS ONLY",
                (row, index) -> new Rejection(
                        row.getLong(1),
                        row.getString(2),
                        new Label(row.getString(3), row.getString(4)),
                        row.getString(5)),
                id,
                line);
        return Pages.stream(after, Rejection::line);
    }

    @Scheduled(cron = "0 40 3 * * *", zone = "Europe/Vienna")
    public void eraseOldRejections() {
        jdbc.update(
                "DELETE FROM rejected_row WHERE import_id IN (SELECT id FROM import_run WHERE started_at < ?)",
                clock.instant().minus(KEPT).atOffset(ZoneOffset.UTC));
    }

    public void markReversed(Actor actor, long id) {
        actor.requireAdministrator();
        jdbc.update(
                "UPDATE import_run SET reversed_at = ? WHERE id = ? AND reversed_at IS NULL",
                clock.instant().atOffset(ZoneOffset.UTC),
                id);
    }

    ImportRun begin(Delivery delivery, Actor sender) {
        return runs.save(new ImportRun(delivery, sender.name(), clock.instant()));
    }

    void add(ImportRun run, Counts more) {
        run.count(more);
        var rejectedRows = new Bulk.Table<Rejection>(
                "rejected_row",
                "import_id, line_number, column_name, reason, reason_german, content",
                (rejection, row) -> row.number(run.id())
                        .number(rejection.line())
                        .text(Columns.fitted(rejection.column(), 100))
                        .text(Columns.fitted(rejection.reason(), 500))
                        .text(Columns.fitted(rejection.cause().german(), 500))
                        .text(Columns.fitted(rejection.content(), 2000)));
        transactions.run(() -> {
            runs.save(run);
            bulk.insert(rejectedRows, more.rejected);
        });
        if (run.kind() == FileKind.USAGE) {
            meter(more);
        }
    }

    private void meter(Counts counts) {
        Map.of("rated", counts.accepted, "duplicate", counts.duplicates, "held", counts.held, "rejected", (long)
                        counts.rejected.size())
                .forEach((outcome, count) ->
                        meters.counter("tarifblick.records", "outcome", outcome).increment(count.doubleValue()));
    }
}
