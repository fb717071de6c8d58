package at.tarifblick.cli;

import static java.util.Objects.requireNonNull;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.UsageFile;
import at.tarifblick.records.UsageFormat;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.RowSink;
import at.tarifblick.records.table.UnreadableFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** The records of the files given to {@code rate}, each once, by subscriber. */
final class UsageInFiles {
    record Rejected(Path file, Rejection rejection) {}

    private final Map<SubscriberNumber, Map<String, Usage>> bySubscriber = new HashMap<>();
    private final List<Rejected> rejected = new ArrayList<>();
    private long duplicates;

    void read(Path file, UsageFormat format, PrintWriter warnings) {
        if (Files.isDirectory(file)) {
            throw new CannotRun(file + " is a folder, not a usage file");
        }
        try (var in = Files.newInputStream(file)) {
            UsageFile.readCsv(in, format, FileLimits.STANDARD, new RowSink<>() {
                @Override
                public void accept(long line, UsageRecord record) {
                    var usage = record.usage();
                    var earlier = bySubscriber
                            .computeIfAbsent(record.subscriber(), number -> new LinkedHashMap<>())
                            .putIfAbsent(usage.id(), usage);
                    if (earlier != null && UsageRecord.sameContent(earlier, usage)) {
                        duplicates++;
                    } else if (earlier != null) {
                        reject(record.conflictAt(line));
                    }
                }

                @Override
                public void reject(Rejection rejection) {
                    rejected.add(new Rejected(file, rejection));
                }

                @Override
                public void ignoreColumns(List<String> names) {
                    names.forEach(name ->
                            warnings.println("tarifblick: " + file + ": the column \"" + name + "\" is not read"));
                }
            });
        } catch (NoSuchFileException e) {
            throw new CannotRun(file + " does not exist", e);
        } catch (IOException e) {
            throw new CannotRun(file + " cannot be read", e);
        } catch (UnreadableFile e) {
            throw new CannotRun(file + ": " + e.getMessage(), e);
        }
    }

    List<SubscriberNumber> subscribers() {
        return bySubscriber.keySet().stream().sorted().toList();
    }

    SortedMap<YearMonth, List<Usage>> monthsOf(SubscriberNumber subscriber) {
        return Usage.byMonth(requireNonNull(bySubscriber.get(subscriber)).values(), usage -> usage);
    }

    List<Rejected> rejected() {
        return rejected;
    }

    long duplicates() {
        return duplicates;
    }
}
