package at.tarifblick.cli;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.records.Arrival;
import at.tarifblick.records.Gathering;
import at.tarifblick.records.UsageFile;
import at.tarifblick.records.UsageFormat;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.records.profile.Known;
import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.RowSink;
import at.tarifblick.records.table.UnreadableFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;

/** All that a file given to {@code rate} holds. */
record UsageInFile(
        Path path,
        Map<SubscriberNumber, Gathering.Share> shares,
        List<Rejection> rejections,
        List<String> ignoredColumns,
        long skipped) {
    static UsageInFile read(Path path, UsageFormat format, Known known) {
        var rows = new Rows(new Gathering(), new ArrayList<>(), new ArrayList<>(), new LongAdder());
        open(path, in -> UsageFile.read(in, format, FileLimits.STANDARD, known, rows));
        return new UsageInFile(
                path, rows.records.bySubscriber(), rows.rejections, rows.ignoredColumns, rows.skipped.sum());
    }

    static void open(Path path, Consumer<InputStream> reading) {
        if (Files.isDirectory(path)) {
            throw new CannotRun(path + " is a folder, not a usage file");
        }
        try (var in = Files.newInputStream(path)) {
            reading.accept(in);
        } catch (NoSuchFileException e) {
            throw new CannotRun(path + " does not exist", e);
        } catch (IOException e) {
            throw new CannotRun(path + " cannot be read", e);
        } catch (UnreadableFile e) {
            throw new CannotRun(path + ": " + e.getMessage(), e);
        }
    }

    List<Arrival> recordsOf(SubscriberNumber subscriber) {
        return shares.getOrDefault(subscriber, List::of).unpack();
    }

    private record Rows(Gathering records, List<Rejection> rejections, List<String> ignoredColumns, LongAdder skipped)
            implements RowSink<UsageRecord> {
        @Override
        public void skip() {
            skipped.increment();
        }

        @Override
        public void accept(long line, UsageRecord record) {
            records.add(line, record);
        }

        @Override
        public void reject(Rejection rejection) {
            rejections.add(rejection);
        }

        @Override
        public void ignoreColumns(List<String> names) {
            ignoredColumns.addAll(names);
        }
    }
}
