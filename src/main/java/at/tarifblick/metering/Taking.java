package at.tarifblick.metering;

import static java.util.Objects.requireNonNull;

import at.tarifblick.cause.Causes;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.NumberHolders;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.notice.Message;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Session;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.Arrival;
import at.tarifblick.records.Sifted;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.wording.Phrase;
import java.time.Duration;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** One transaction's work of taking records in. What it must know is read for all subscribers at once. */
final class Taking {
    record Stores(
            Subscriptions subscriptions,
            Customers customers,
            Ledger ledger,
            UsageStore usage,
            SumsStore sums,
            Sessions sessions,
            Provenance provenance) {}

    private static final long A_DAY = Duration.ofDays(1).toSeconds();

    /** One subscriber's records, on their way from a sending to their months. */
    private static final class Share {
        final Metering.Origin origin;
        final Counts count;
        final SubscriberNumber number;
        final List<Arrival> alone = new ArrayList<>();
        final List<Arrival> fresh = new ArrayList<>();

        /** The stored records that are replaced, by their ids. */
        final Map<String, Usage> outdated = new HashMap<>();

        /** The months whose stored records have changed. */
        final Set<YearMonth> shaken = new HashSet<>();

        Share(Metering.Origin origin, Counts count, SubscriberNumber number) {
            this.origin = origin;
            this.count = count;
            this.number = number;
        }

        void add(Sifted sifted) {
            fresh.addAll(sifted.fresh());
            count.duplicates += sifted.duplicates();
            count.rejected.addAll(sifted.conflicts());
        }
    }

    private final Stores stores;
    private final boolean lookUp;
    private final List<Counts> counts = new ArrayList<>();
    private final Map<SubscriberNumber, Share> shares = new LinkedHashMap<>();

    Taking(Stores stores, List<Metering.Sending> sendings, boolean lookUp) {
        this.stores = stores;
        this.lookUp = lookUp;
        for (var sending : sendings) {
            var count = new Counts();
            counts.add(count);
            sending.arrivals()
                    .forEach((number, arrivals) -> shares.computeIfAbsent(
                                    number, key -> new Share(sending.origin(), count, number))
                            .alone
                            .addAll(arrivals));
        }
    }

    /** Returns a result for each sending. The listener hears of each month's new records, and of their entries. */
    List<Counts> take(BiConsumer<List<Arrival>, List<RatedMonth.Entry>> listener) {
        var holders = stores.subscriptions().holdAll(shares.keySet());
        shares.keySet().stream().filter(number -> !holders.knows(number)).forEach(stores.sums()::hold);
        var known = stores.usage().withIds(keysToLookUp());
        takeSessions(known);
        shares.values().forEach(share -> sift(share, known));
        post(holders, listener);
        return counts;
    }

    private Set<RecordKey> keysToLookUp() {
        var keys = new LinkedHashSet<RecordKey>();
        for (var share : shares.values()) {
            for (var arrival : share.alone) {
                if (lookUp || mayBeAPiece(arrival.usage())) {
                    keys.add(new RecordKey(share.number, arrival.usage().id()));
                }
            }
        }
        return keys;
    }

    /** The first piece of a long session may be erased, and then no key objects to its last report. */
    private static boolean mayBeAPiece(Usage usage) {
        return usage.piece() != null || (usage.seconds() > A_DAY && usage.service() == Service.DATA);
    }

    private void takeSessions(Map<RecordKey, Usage> known) {
        var arrivals = new LinkedHashMap<RecordKey, List<Arrival>>();
        for (var share : shares.values()) {
            var ids = new HashSet<String>();
            for (var arrival : share.alone) {
                var usage = arrival.usage();
                var first = known.isEmpty() ? null : known.get(new RecordKey(share.number, usage.id()));
                if (usage.piece() != null
                        || (first == null
                                ? mayBeAPiece(usage) && isErased(share, usage.month())
                                : first.piece() != null)) {
                    ids.add(usage.id());
                }
            }
            if (!ids.isEmpty()) {
                share.alone.stream()
                        .filter(arrival -> ids.contains(arrival.usage().id()))
                        .forEach(arrival -> arrivals.computeIfAbsent(
                                        new RecordKey(
                                                share.number, arrival.usage().id()),
                                        key -> new ArrayList<>())
                                .add(arrival));
                share.alone.removeIf(arrival -> ids.contains(arrival.usage().id()));
            }
        }
        var stored = stores.sessions().load(arrivals, known);
        arrivals.forEach((key, sent) -> {
            var share = requireNonNull(shares.get(key.subscriber()));
            var pieces = requireNonNull(stored.get(key));
            sent.removeIf(arrival -> Sessions.isCutOff(pieces, arrival.usage())
                    && share.count.rejected.add(erased(
                            arrival,
                            BillingTime.month(Session.pieceOf(arrival.usage()).began()))));
            var taken = stores.sessions().take(key, pieces, sent);
            share.add(taken.sifted());
            share.shaken.addAll(taken.shaken());
            if (share.origin.replaces()) {
                taken.repeated().forEach(piece -> confirm(share, piece));
            }
        });
    }

    private void sift(Share share, Map<RecordKey, Usage> known) {
        var seen = HashMap.<String, Usage>newHashMap(share.alone.size());
        var ids = new HashSet<String>();
        for (var arrival : known.isEmpty() ? List.<Arrival>of() : share.alone) {
            var id = arrival.usage().id();
            var earlier = known.get(new RecordKey(share.number, id));
            if (earlier == null || !ids.add(id)) {
                continue;
            }
            boolean replaces =
                    share.origin.replaces() && !isErased(share, arrival.usage().month());
            if (replaces
                    && Sifted.of(List.of(arrival), new HashMap<>(Map.of(id, earlier)))
                                    .duplicates()
                            == 0) {
                stores.provenance().shelve(share.number, id);
                share.outdated.put(id, earlier);
                share.shaken.add(earlier.month());
            } else {
                seen.put(id, earlier);
                if (replaces) {
                    confirm(share, earlier);
                }
            }
        }
        share.add(Sifted.of(share.alone, seen));
    }

    /** A replacing import that repeats a record vouches for it, so the record outlasts the import that first brought it. */
    private void confirm(Share share, Usage stored) {
        if (share.origin.importId() != 0) {
            stores.provenance().passTo(share.origin.importId(), share.number, stored);
        }
    }

    private void post(NumberHolders holders, BiConsumer<List<Arrival>, List<RatedMonth.Entry>> listener) {
        var months = new LinkedHashMap<SumsStore.Key, List<Arrival>>();
        for (var share : shares.values()) {
            var byMonth = Usage.byMonth(share.fresh, Arrival::usage);
            share.shaken.forEach(month -> byMonth.putIfAbsent(month, List.of()));
            byMonth.forEach((month, fresh) -> months.put(new SumsStore.Key(share.number, month), fresh));
        }
        putLinkedInOrder(months, holders);
        var sums = stores.sums().find(months.keySet());
        var posting = stores.ledger().open();
        var stored = new ArrayList<Provenance.Stored>();
        var corrected = new ArrayList<MonthSums>();
        months.forEach((key, fresh) -> {
            var share = requireNonNull(shares.get(key.subscriber()));
            var before = sums.get(key);
            if (before != null && before.erased()) {
                fresh.forEach(arrival -> share.count.rejected.add(erased(arrival, key.month())));
                return;
            }
            var added = fresh.stream().map(Arrival::usage).toList();
            var holder = holders.in(share.number, key.month());
            posting.from(share.origin.importId());
            var entries = before != null && share.shaken.contains(key.month())
                    ? posting.replay(holder, before, added)
                    : posting.add(holder, share.number, key.month(), before, added);
            count(share, entries);
            listener.accept(fresh, entries);
            // Without an import it is a correction, which tells the customer itself.
            if (share.origin.importId() != 0) {
                stored.add(new Provenance.Stored(share.origin.importId(), share.number, key.month()));
                if (before != null
                        && share.outdated.values().stream()
                                .anyMatch(record -> record.month().equals(key.month()))) {
                    corrected.add(before);
                }
            }
        });
        posting.write();
        stores.provenance().note(stored);
        corrected.forEach(before -> tell(holders, before));
    }

    /** A line's months must be rated in their order, also where they lie under different numbers. */
    private static void putLinkedInOrder(SequencedMap<SumsStore.Key, List<Arrival>> months, NumberHolders holders) {
        var linked = holders.all().stream()
                .filter(holder -> holder.numbers().isLinked())
                .map(Subscription::number)
                .collect(Collectors.toSet());
        months.keySet().stream()
                .filter(key -> linked.contains(key.subscriber()))
                .sorted(Comparator.comparing(SumsStore.Key::month))
                .toList()
                .forEach(key -> months.putLast(key, months.get(key)));
    }

    private static void count(Share share, List<RatedMonth.Entry> entries) {
        for (var entry : entries) {
            if (!share.outdated.isEmpty()
                    && share.outdated.containsKey(entry.usage().id())) {
                share.count.changed++;
            } else if (entry.outcome() instanceof Charge) {
                share.count.accepted++;
            } else {
                share.count.held++;
            }
        }
    }

    private boolean isErased(Share share, YearMonth month) {
        return stores.sums().find(share.number, month).filter(MonthSums::erased).isPresent();
    }

    /** Without the row itself, which would bring back what was erased. */
    private static Rejection erased(Arrival arrival, YearMonth month) {
        return new Rejection(arrival.line(), "start", Causes.of("file.month-erased", month), "");
    }

    private void tell(NumberHolders holders, MonthSums before) {
        var holder = holders.in(before.subscriber(), before.month());
        var change = stores.sums()
                .find(before.subscriber(), before.month())
                .orElseThrow()
                .tally()
                .charged()
                .payable()
                .minus(before.tally().charged().payable());
        if (holder != null && !change.isZero()) {
            stores.customers()
                    .tell(
                            holder,
                            List.of(Message.corrected(
                                    before.month() + ":" + holder.revision(),
                                    Phrase.of("notice.corrected.records", before.month()),
                                    change)));
        }
    }
}
