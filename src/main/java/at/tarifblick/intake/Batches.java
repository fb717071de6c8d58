package at.tarifblick.intake;

import at.tarifblick.metering.Metering;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.RowSink;
import java.util.ArrayList;
import java.util.List;

/** Gathers a file's rows, and stores them whenever enough have come together. */
abstract class Batches<T> implements RowSink<T> {
    private static final int MOST_REJECTIONS = 2000;

    private final ImportRun run;
    private final ImportLog log;
    private final List<Rejection> rejected = new ArrayList<>();
    private long skipped;

    Batches(ImportRun run, ImportLog log) {
        this.run = run;
        this.log = log;
    }

    /** Stores what is gathered, and returns once that is durable. */
    abstract void flush();

    @Override
    public final void reject(Rejection rejection) {
        rejected.add(rejection);
        if (rejected.size() >= MOST_REJECTIONS) {
            count(Metering.Result.NONE);
        }
    }

    @Override
    public final void skip() {
        skipped++;
    }

    @Override
    public final void ignoreColumns(List<String> names) {
        run.ignore(names);
    }

    /** Logs a stored batch, along with the rows that were rejected or skipped since the last. */
    final void count(Metering.Result stored) {
        rejected.addAll(stored.rejected());
        log.add(run, new Metering.Result(stored.rated(), stored.held(), stored.duplicates(), rejected), skipped);
        rejected.clear();
        skipped = 0;
    }
}
