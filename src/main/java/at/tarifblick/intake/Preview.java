package at.tarifblick.intake;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.RowSink;
import at.tarifblick.records.table.UnreadableFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the beginning of a file would be read.
 *
 * @param examples the first good rows, as they were understood
 * @param whole whether the counts cover the whole file
 */
public record Preview(
        List<List<String>> examples,
        long good,
        List<Rejection> rejected,
        List<String> ignoredColumns,
        boolean whole,
        @Nullable String failure) {
    private static final int ROWS = 1000;
    private static final int EXAMPLES = 5;

    static <T> Preview of(Consumer<RowSink<T>> reading, Function<T, List<String>> cells) {
        var sample = new Sample<T>();
        boolean whole = false;
        String failure = null;
        try {
            reading.accept(sample);
            whole = true;
        } catch (Enough enough) {
            // The counts stand for the beginning alone.
        } catch (UnreadableFile e) {
            failure = sample.isFull() ? null : e.getMessage();
        }
        return new Preview(
                sample.good.stream().limit(EXAMPLES).map(cells).toList(),
                sample.good.size(),
                sample.rejected,
                sample.ignored,
                whole,
                failure);
    }

    static List<String> cells(UsageRecord record) {
        var usage = record.usage();
        var quantity = switch (usage.service().measure()) {
            case TIME -> usage.seconds() + " s";
            case VOLUME -> Volume.inMegabytes(usage.quantity()) + " MB";
            case COUNT -> "1";
        };
        return List.of(
                record.subscriber().national(),
                usage.start().atZone(BillingTime.ZONE).toOffsetDateTime().toString(),
                Keywords.of(usage.service()),
                usage.country().code(),
                quantity);
    }

    static List<String> cells(CustomerRow row) {
        return List.of(
                row.customer(),
                row.name(),
                row.number().national(),
                row.tariff(),
                row.start().toString());
    }

    private static final class Enough extends RuntimeException {}

    private static final class Sample<T> implements RowSink<T> {
        final List<T> good = new ArrayList<>();
        final List<Rejection> rejected = new ArrayList<>();
        final List<String> ignored = new ArrayList<>();

        @Override
        public void accept(long line, T value) {
            stopIfFull();
            good.add(value);
        }

        @Override
        public void reject(Rejection rejection) {
            stopIfFull();
            rejected.add(rejection);
        }

        @Override
        public void ignoreColumns(List<String> names) {
            ignored.addAll(names);
        }

        boolean isFull() {
            return good.size() + rejected.size() >= ROWS;
        }

        private void stopIfFull() {
            if (isFull()) {
                throw new Enough();
            }
        }
    }
}
