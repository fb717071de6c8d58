package at.tarifblick.intake;

import at.tarifblick.metering.Counts;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.records.Arrival;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.RowSink;
import at.tarifblick.records.table.UnreadableFile;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first rows of a file, as its reader finds them. */
final class Beginning<T> implements RowSink<T> {
    private static final int ROWS = 1000;

    record Row<T>(long line, T value) {}

    private static final class Enough extends RuntimeException {}

    final List<Row<T>> good = new ArrayList<>();
    final List<Rejection> rejected = new ArrayList<>();
    final List<String> ignored = new ArrayList<>();
    final Map<String, String> columns = new HashMap<>();
    long skipped;
    boolean whole;

    @Nullable
    UnreadableFile stoppedBy;

    static <T> Beginning<T> of(InputStream content, BiConsumer<InputStream, RowSink<T>> reader) {
        var beginning = new Beginning<T>();
        try {
            reader.accept(content, beginning);
            beginning.whole = true;
        } catch (Enough enough) {
            // The counts stand for the beginning alone.
        } catch (UnreadableFile e) {
            beginning.stoppedBy = beginning.isFull() ? null : e;
        }
        return beginning;
    }

    @Override
    public void accept(long line, T value) {
        stopIfFull();
        good.add(new Row<>(line, value));
    }

    @Override
    public void reject(Rejection rejection) {
        stopIfFull();
        rejected.add(rejection);
    }

    @Override
    public void skip() {
        stopIfFull();
        skipped++;
    }

    @Override
    public void ignoreColumns(List<String> names) {
        ignored.addAll(names);
    }

    @Override
    public void nameColumns(Map<String, String> columnOfField) {
        columns.putAll(columnOfField);
    }

    Preview preview(List<Preview.Example> examples, Counts tried, long conflicts) {
        var all = Stream.concat(rejected.stream(), tried.rejected.stream())
                .sorted(Comparator.comparingLong(Rejection::line))
                .toList();
        return new Preview(
                examples,
                tried.accepted,
                tried.changed,
                tried.duplicates,
                tried.held,
                conflicts,
                skipped,
                all,
                ignored,
                whole,
                stoppedBy);
    }

    static SortedMap<SubscriberNumber, List<Arrival>> bySubscriber(Beginning<UsageRecord> read) {
        return arrivals(read).collect(Collectors.groupingBy(Arrival::subscriber, TreeMap::new, Collectors.toList()));
    }

    static Stream<Arrival> arrivals(Beginning<UsageRecord> read) {
        return read.good.stream()
                .map(row -> new Arrival(
                        row.line(), row.value().subscriber(), row.value().usage()));
    }

    long count() {
        return good.size() + rejected.size() + skipped;
    }

    private boolean isFull() {
        return count() >= ROWS;
    }

    private void stopIfFull() {
        if (isFull()) {
            throw new Enough();
        }
    }
}
