package at.tarifblick.intake;

import at.tarifblick.cause.Causes;
import at.tarifblick.metering.Counts;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.RowSink;
import at.tarifblick.records.table.UnreadableFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers a file's rows, stores them whenever enough have come together, and keeps the import's log. */
abstract class Batches<T> implements RowSink<T> {
    private static final int REJECTIONS_PER_LOG = 2000;
    private static final int ROWS_PER_LOG = 50_000;

    private final ImportRun run;
    private final ImportLog log;
    private Counts unlogged = new Counts();

    Batches(ImportRun run, ImportLog log) {
        this.run = run;
        this.log = log;
    }

    /** Stores and counts what is gathered, and returns once that is durable. */
    abstract void flush();

    @Override
    public final synchronized void reject(Rejection rejection) {
        unlogged.rejected.add(rejection);
        logIfDue();
    }

    @Override
    public final synchronized void skip() {
        unlogged.skipped++;
    }

    @Override
    public final void ignoreColumns(List<String> names) {
        run.ignore(names);
    }

    final void finish(@Nullable UnreadableFile stoppedBy) {
        flush();
        run.finish(stoppedBy);
        log();
    }

    /** After a fault of ours, so that the import does not look as if it still ran. */
    final void fail() {
        run.finish(new UnreadableFile(Causes.of("file.failed")));
        log();
    }

    final synchronized void count(Counts stored) {
        unlogged.add(stored);
        logIfDue();
    }

    private void logIfDue() {
        if (unlogged.rejected.size() >= REJECTIONS_PER_LOG
                || unlogged.accepted + unlogged.duplicates + unlogged.changed + unlogged.held >= ROWS_PER_LOG) {
            log();
        }
    }

    private synchronized void log() {
        var counts = unlogged;
        unlogged = new Counts();
        log.add(run, counts);
    }
}
