package at.tarifblick.intake;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.metering.Counts;
import at.tarifblick.metering.Metering;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.records.Arrival;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.storage.Together;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.io.ByteArrayInputStream;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;

/** Takes the small requests of a live feed. Those that come together share a transaction, and an hour's share a row of the log. */
@Service
public class LiveIntake {
    private static final int MOST_BYTES = 4096;
    private static final int MOST_ROWS = 10;

    /** What became of a request's rows. They are durable. */
    public record Receipt(
            long importId,
            long accepted,
            long duplicates,
            long held,
            long skipped,
            List<Rejection> rejected,
            List<String> ignoredColumns) {}

    private record Request(
            Actor sender,
            Delivery delivery,
            Beginning<UsageRecord> rows,
            SortedMap<SubscriberNumber, List<Arrival>> arrivals) {}

    /** A sender's row of the log on this node. */
    private static final class Hour {
        final long runId;
        final Instant ends;
        long requests;
        long rows;

        Hour(long runId, Instant ends) {
            this.runId = runId;
            this.ends = ends;
        }
    }

    private final Readers readers;
    private final Metering metering;
    private final ImportLog log;
    private final Transactions transactions;
    private final Audit audit;
    private final Clock clock;
    private final Together<Request, Receipt> together;

    /** By sender. Only the thread that commits uses them. */
    private final Map<String, Hour> hours = new ConcurrentHashMap<>();

    LiveIntake(Readers readers, Metering metering, ImportLog log, Transactions transactions, Audit audit, Clock clock) {
        this.readers = readers;
        this.metering = metering;
        this.log = log;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        together = new Together<>("live-usage", request -> request.arrivals().keySet(), this::store);
    }

    /** Absent for what is a file rather than such a request. Then nothing of it has been read. */
    public Optional<Receipt> take(Actor actor, Delivery delivery, Received content) {
        actor.requireAdministrator();
        return content.upTo(MOST_BYTES)
                .map(bytes -> Beginning.of(new ByteArrayInputStream(bytes), readers.ofUsage(delivery)))
                .filter(rows -> rows.whole && rows.count() <= MOST_ROWS)
                .map(rows -> together.ask(new Request(actor, delivery, rows, Beginning.bySubscriber(rows))));
    }

    private List<Receipt> store(List<Request> requests) {
        var own = requests.stream().map(this::hourOf).toList();
        var sendings = IntStream.range(0, requests.size())
                .mapToObj(i -> new Metering.Sending(
                        new Metering.Origin(LiveIds.of(own.get(i).runId, own.get(i).requests++), false),
                        requests.get(i).arrivals()))
                .toList();
        var sums = new HashMap<Long, Counts>();
        var receipts = transactions.get(() -> {
            sums.clear();
            var results = metering.takeEach(sendings);
            var all = new ArrayList<Receipt>();
            for (int i = 0; i < requests.size(); i++) {
                var rows = requests.get(i).rows();
                var counts = results.get(i);
                counts.skipped = rows.skipped;
                counts.rejected.addAll(rows.rejected);
                counts.rejected.sort(Comparator.comparingLong(Rejection::line));
                all.add(new Receipt(
                        sendings.get(i).origin().importId(),
                        counts.accepted,
                        counts.duplicates,
                        counts.held,
                        counts.skipped,
                        List.copyOf(counts.rejected),
                        rows.ignored));
                var hour = own.get(i);
                counts.rejected.replaceAll(row -> new Rejection(++hour.rows, row.column(), row.cause(), row.content()));
                sums.computeIfAbsent(hour.runId, id -> new Counts()).add(counts);
            }
            sums.forEach(log::addLive);
            return all;
        });
        sums.values().forEach(log::meter);
        return receipts;
    }

    private Hour hourOf(Request request) {
        var now = clock.instant();
        var ends = now.truncatedTo(ChronoUnit.HOURS).plus(Duration.ofHours(1));
        return hours.compute(
                request.sender().name(),
                (sender, hour) -> hour != null && hour.ends.equals(ends) && hour.requests < LiveIds.REQUESTS - 1000
                        ? hour
                        : transactions.get(() -> {
                            var run = log.beginLive(request.delivery(), request.sender(), request.rows().ignored);
                            audit.change(
                                    request.sender(), Phrase.of("audit.import", Long.toString(run.id()), run.name()));
                            return new Hour(run.id(), ends);
                        }));
    }
}
