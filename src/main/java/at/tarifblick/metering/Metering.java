package at.tarifblick.metering;

import at.tarifblick.cause.Causes;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.NumberHolders;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.notice.Message;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.Arrival;
import at.tarifblick.records.Sifted;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;

/** Stores and rates records, each exactly once. */
@Service
public class Metering {
    /** What became of some records. Each counts as exactly one of these. */
    public record Result(long rated, long held, long duplicates, long replaced, List<Rejection> rejected) {}

    /** With the outcome of each new record, by its line. */
    public record Tried(Result result, Map<Long, Outcome> outcomes) {}

    /** The import that brings records, and whether a known id with other content replaces its record. */
    public record Origin(long importId, boolean replaces) {}

    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Ledger ledger;
    private final UsageStore usage;
    private final SumsStore sums;
    private final Provenance provenance;
    private final Transactions transactions;

    Metering(
            Subscriptions subscriptions,
            Customers customers,
            Ledger ledger,
            UsageStore usage,
            SumsStore sums,
            Provenance provenance,
            Transactions transactions) {
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.ledger = ledger;
        this.usage = usage;
        this.sums = sums;
        this.provenance = provenance;
        this.transactions = transactions;
    }

    /**
     * Takes the records of some subscribers in one durable transaction. Most records are new, so unless repeats are
     * expected, it first tries without looking any up, and lets the primary key object.
     */
    public Result take(SortedMap<SubscriberNumber, List<Arrival>> arrivals, Origin origin, boolean expectRepeats) {
        var lookUp = new AtomicBoolean(expectRepeats || origin.replaces());
        return transactions.get(() -> new Taking(origin, lookUp.getAndSet(true)).take(arrivals));
    }

    /** Does what {@link #take} would, and takes it back. */
    public Tried tryOut(SortedMap<SubscriberNumber, List<Arrival>> arrivals, boolean replaces) {
        return transactions.tryOut(() -> {
            var outcomes = new HashMap<Long, Outcome>();
            var taking = new Taking(new Origin(0, replaces), true);
            taking.onRated = (fresh, entries) -> {
                var lines = fresh.stream()
                        .collect(Collectors.toMap(arrival -> arrival.usage().id(), Arrival::line));
                entries.forEach(entry -> outcomes.put(lines.get(entry.usage().id()), entry.outcome()));
            };
            return new Tried(taking.take(arrivals), outcomes);
        });
    }

    /** Within a correction's transaction. */
    Result replace(Arrival arrival) {
        return new Taking(new Origin(0, true), true)
                .take(new TreeMap<>(Map.of(arrival.subscriber(), List.of(arrival))));
    }

    private final class Taking {
        private final Origin origin;
        private final boolean lookUp;

        private final List<Rejection> rejected = new ArrayList<>();
        private final List<Provenance.Stored> stored = new ArrayList<>();

        /** The months of replaced records, as they stood before. */
        private final List<MonthSums> corrected = new ArrayList<>();

        private BiConsumer<List<Arrival>, List<RatedMonth.Entry>> onRated = (fresh, entries) -> {};
        private long rated;
        private long held;
        private long duplicates;
        private long replaced;

        Taking(Origin origin, boolean lookUp) {
            this.origin = origin;
            this.lookUp = lookUp;
        }

        Result take(SortedMap<SubscriberNumber, List<Arrival>> arrivals) {
            var holders = subscriptions.holdAll(arrivals.keySet());
            var posting = ledger.open(origin.importId());
            arrivals.forEach((number, records) -> {
                if (!holders.knows(number)) {
                    sums.hold(number);
                }
                take(posting, holders, number, records);
            });
            posting.write();
            // Without an import it is a correction, which tells the customer itself.
            if (origin.importId() != 0) {
                provenance.note(stored);
                corrected.forEach(before -> tell(holders, before));
            }
            return new Result(rated, held, duplicates, replaced, rejected);
        }

        private void take(
                Ledger.Posting posting, NumberHolders holders, SubscriberNumber number, List<Arrival> records) {
            Map<String, Usage> seen = lookUp
                    ? usage.withIds(
                            number,
                            records.stream()
                                    .map(arrival -> arrival.usage().id())
                                    .toList())
                    : HashMap.newHashMap(records.size());
            var outdated = origin.replaces() ? shelveOutdated(number, records, seen) : Map.<String, Usage>of();
            var sifted = Sifted.of(records, seen);
            duplicates += sifted.duplicates();
            rejected.addAll(sifted.conflicts());
            var byMonth = Usage.byMonth(sifted.fresh(), Arrival::usage);
            var shaken = outdated.values().stream().map(Usage::month).collect(Collectors.toSet());
            shaken.forEach(month -> byMonth.putIfAbsent(month, List.of()));
            byMonth.forEach((month, fresh) -> {
                var before = sums.find(number, month).orElse(null);
                if (before != null && before.erased()) {
                    var reason = Causes.of("file.month-erased", month);
                    // Without the row itself, which would bring back what was erased.
                    fresh.forEach(arrival -> rejected.add(new Rejection(arrival.line(), "start", reason, "")));
                    return;
                }
                var added = fresh.stream().map(Arrival::usage).toList();
                var holder = holders.in(number, month);
                var entries = before != null && shaken.contains(month)
                        ? posting.replay(holder, before, added)
                        : posting.add(holder, number, month, before, added);
                count(entries, outdated);
                onRated.accept(fresh, entries);
                stored.add(new Provenance.Stored(origin.importId(), number, month));
                if (before != null && shaken.contains(month)) {
                    corrected.add(before);
                }
            });
        }

        /** Moves the stored records aside that an arrival replaces, and returns them by their ids. */
        private Map<String, Usage> shelveOutdated(
                SubscriberNumber number, List<Arrival> records, Map<String, Usage> seen) {
            var outdated = new HashMap<String, Usage>();
            var ids = new HashSet<String>();
            for (var arrival : records) {
                var id = arrival.usage().id();
                var earlier = seen.get(id);
                if (ids.add(id)
                        && earlier != null
                        && Sifted.of(List.of(arrival), new HashMap<>(Map.of(id, earlier)))
                                        .duplicates()
                                == 0
                        && sums.find(number, arrival.usage().month())
                                .filter(MonthSums::erased)
                                .isEmpty()) {
                    provenance.shelve(number, id);
                    outdated.put(id, earlier);
                    seen.remove(id);
                }
            }
            return outdated;
        }

        private void count(List<RatedMonth.Entry> entries, Map<String, Usage> outdated) {
            for (var entry : entries) {
                if (!outdated.isEmpty() && outdated.containsKey(entry.usage().id())) {
                    replaced++;
                } else if (entry.outcome() instanceof Charge) {
                    rated++;
                } else {
                    held++;
                }
            }
        }

        private void tell(NumberHolders holders, MonthSums before) {
            var holder = holders.in(before.subscriber(), before.month());
            var change = sums.find(before.subscriber(), before.month())
                    .orElseThrow()
                    .tally()
                    .charged()
                    .payable()
                    .minus(before.tally().charged().payable());
            if (holder != null && !change.isZero()) {
                customers.tell(
                        holder,
                        List.of(Message.corrected(
                                before.month() + ":" + holder.revision(),
                                Phrase.of("notice.corrected.records", before.month()),
                                change)));
            }
        }
    }
}
