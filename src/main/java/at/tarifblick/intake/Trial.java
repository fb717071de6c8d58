package at.tarifblick.intake;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.contract.RowOutcome;
import at.tarifblick.metering.Counts;
import at.tarifblick.metering.Unbilled;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.money.Money;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.RowSink;
import at.tarifblick.records.table.UnreadableFile;
import at.tarifblick.storage.Outage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What importing a customer file would do. The lists are cut off; the counts and the effect are not.
 *
 * @param effect on all bills together; negative where customers would pay less
 * @param stoppedBy why the file cannot be read to its end
 */
public record Trial(
        long accepted,
        long duplicates,
        long updated,
        long rejectedCount,
        List<Change> changes,
        List<Rejection> rejected,
        Money effect,
        @Nullable Unbilled unbilled,
        List<String> ignoredColumns,
        @Nullable UnreadableFile stoppedBy,
        long unknownCarryOver) {
    private static final int MOST_LISTED = 10_000;

    public Trial(
            long accepted,
            long duplicates,
            long updated,
            long rejectedCount,
            List<Change> changes,
            List<Rejection> rejected,
            Money effect,
            @Nullable Unbilled unbilled,
            List<String> ignoredColumns,
            @Nullable UnreadableFile stoppedBy) {
        this(
                accepted,
                duplicates,
                updated,
                rejectedCount,
                changes,
                rejected,
                effect,
                unbilled,
                ignoredColumns,
                stoppedBy,
                0);
    }

    public record Change(
            long line,
            String customer,
            SubscriberNumber number,
            boolean isNew,
            List<RowOutcome.Difference> differences,
            Money effect) {}

    static Trial of(
            Consumer<RowSink<CustomerRow>> reading,
            Function<List<CustomerRow>, List<RowOutcome>> tryingOut,
            boolean corrects,
            Catalog catalog) {
        var sink = new Sink(tryingOut, corrects, catalog);
        UnreadableFile stoppedBy = null;
        try {
            reading.accept(sink);
        } catch (UnreadableFile e) {
            if (Outage.caused(e)) {
                throw e;
            }
            stoppedBy = e;
        }
        sink.work.flush();
        var sum = sink.sum;
        sum.rejected.sort(Comparator.comparingLong(Rejection::line));
        return new Trial(
                sum.accepted,
                sum.duplicates,
                sum.changed,
                sink.rejected,
                sink.changes,
                sum.rejected,
                sink.effect,
                sum.unbilled,
                sink.ignored,
                stoppedBy,
                sum.unknownCarryOver);
    }

    private static final class Sink implements RowSink<CustomerRow> {
        final Counts sum = new Counts();
        final List<String> ignored = new ArrayList<>();
        final List<Change> changes = new ArrayList<>();
        final CustomerWork work;
        long rejected;
        Money effect = Money.ZERO;

        Sink(Function<List<CustomerRow>, List<RowOutcome>> tryingOut, boolean corrects, Catalog catalog) {
            work = new CustomerWork(tryingOut, corrects, catalog, this::count);
            work.onChange(this::list);
        }

        @Override
        public void accept(long line, CustomerRow row) {
            work.accept(line, row);
        }

        @Override
        public void reject(Rejection rejection) {
            if (rejected++ < MOST_LISTED) {
                sum.rejected.add(rejection);
            }
        }

        @Override
        public void ignoreColumns(List<String> names) {
            ignored.addAll(names);
        }

        @Override
        public void nameColumns(Map<String, String> columnOfField) {
            work.nameColumns(columnOfField);
        }

        private void count(Counts counts) {
            counts.rejected.forEach(this::reject);
            counts.rejected.clear();
            sum.add(counts);
        }

        private void list(Change change) {
            effect = effect.plus(change.effect());
            if (changes.size() < MOST_LISTED) {
                changes.add(change);
            }
        }
    }
}
