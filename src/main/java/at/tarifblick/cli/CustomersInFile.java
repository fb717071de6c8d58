package at.tarifblick.cli;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.profile.Known;
import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.RowSink;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The numbers and IMSIs of a customer file given to {@code rate}. */
final class CustomersInFile implements Known {
    private final Set<SubscriberNumber> numbers = new HashSet<>();
    private final Map<String, NavigableMap<LocalDate, SubscriberNumber>> holders = new HashMap<>();

    static Known read(Path path) {
        var known = new CustomersInFile();
        UsageInFile.open(
                path,
                in -> CustomerFile.read(in, FileLimits.STANDARD, new RowSink<>() {
                    @Override
                    public void accept(long line, CustomerRow row) {
                        known.numbers.add(row.number());
                        known.holders
                                .computeIfAbsent(row.more().text(CustomerColumn.IMSI), imsi -> new TreeMap<>())
                                .put(row.start(), row.number());
                    }

                    @Override
                    public void reject(Rejection rejection) {
                        throw new CannotRun(path + ": " + rejection);
                    }
                }));
        return known;
    }

    @Override
    public boolean isSubscriber(SubscriberNumber number) {
        return numbers.contains(number);
    }

    @Override
    public Optional<SubscriberNumber> withImsi(String imsi, LocalDate day) {
        return Optional.ofNullable(holders.get(imsi))
                .map(byStart -> requireNonNullElse(byStart.floorEntry(day), byStart.firstEntry())
                        .getValue());
    }
}
