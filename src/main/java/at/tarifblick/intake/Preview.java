package at.tarifblick.intake;

import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.RowSink;
import at.tarifblick.records.table.UnreadableFile;
import at.tarifblick.wording.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the beginning of a file would be read.
 *
 * @param examples the first good rows, as they were understood: values that the reader's language has yet to word
 * @param whole whether the counts cover the whole file
 */
public record Preview(
        List<List<Object>> examples,
        long good,
        List<Rejection> rejected,
        List<String> ignoredColumns,
        boolean whole,
        @Nullable String failure) {
    private static final int ROWS = 1000;
    private static final int EXAMPLES = 5;

    /** A cell that names a tariff, which need not exist. */
    public record TariffId(String id) {}

    static <T> Preview of(Consumer<RowSink<T>> reading, Function<T, List<Object>> cells) {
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

    static List<Object> cells(UsageRecord record) {
        var usage = record.usage();
        var service = Phrase.of("usage.service", usage.service());
        Phrase start = texts -> texts.formats().timestamp(usage.start());
        Phrase quantity = texts -> switch (usage.service().measure()) {
            case TIME -> texts.formats().clock(usage.seconds());
            case VOLUME ->
                texts.get("unit.megabytes", texts.formats().number(Volume.inMegabytes(usage.quantity()), 0, 3));
            case COUNT -> "1";
        };
        return List.of(
                record.subscriber(),
                start,
                usage.isIncoming() && usage.service() != Service.DATA
                        ? Phrase.of("statement.incoming", service)
                        : service,
                usage.country(),
                quantity);
    }

    static List<Object> cells(CustomerRow row) {
        return List.of(row.customer(), row.name(), row.number(), new TariffId(row.tariff()), row.start());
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
