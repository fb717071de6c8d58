package at.tarifblick.metering;

import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.Arrival;
import at.tarifblick.records.Sifted;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.storage.Transactions;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Stores and rates records, each exactly once. */
@Service
public class Metering {
    /** What became of some records. Each counts as exactly one of these. */
    public record Result(long rated, long held, long duplicates, List<Rejection> rejected) {}

    private final Subscriptions subscriptions;
    private final Ledger ledger;
    private final UsageStore usage;
    private final SumsStore sums;
    private final Transactions transactions;

    Metering(Subscriptions subscriptions, Ledger ledger, UsageStore usage, SumsStore sums, Transactions transactions) {
        this.subscriptions = subscriptions;
        this.ledger = ledger;
        this.usage = usage;
        this.sums = sums;
        this.transactions = transactions;
    }

    /**
     * Takes the records of some subscribers in one durable transaction. Most records are new, so unless repeats are
     * expected, it first tries without looking any up, and lets the primary key object.
     */
    public Result take(SortedMap<SubscriberNumber, List<Arrival>> arrivals, boolean expectRepeats) {
        var lookUp = new AtomicBoolean(expectRepeats);
        return transactions.get(() -> new Taking(lookUp.getAndSet(true)).take(arrivals));
    }

    private final class Taking {
        private final boolean lookUp;
        private final List<Rejection> rejected = new ArrayList<>();
        private long rated;
        private long held;
        private long duplicates;

        Taking(boolean lookUp) {
            this.lookUp = lookUp;
        }

        Result take(SortedMap<SubscriberNumber, List<Arrival>> arrivals) {
            var known = subscriptions.holdAll(arrivals.keySet());
            var posting = ledger.open();
            arrivals.forEach((number, records) -> {
                if (!known.containsKey(number)) {
                    sums.hold(number);
                }
                newByMonth(number, records)
                        .forEach((month, fresh) -> add(posting, known.get(number), number, month, fresh));
            });
            posting.write();
            return new Result(rated, held, duplicates, rejected);
        }

        private void add(
                Ledger.Posting posting,
                @Nullable Subscription subscription,
                SubscriberNumber number,
                YearMonth month,
                List<Arrival> fresh) {
            var stored = sums.find(number, month).orElse(null);
            if (stored != null && stored.erased()) {
                var reason = "the month " + month
                        + " is billed and its records are erased, so this one cannot be told from a repeat";
                // Without the row itself, which would bring back what was erased.
                fresh.forEach(arrival -> rejected.add(new Rejection(arrival.line(), "start", reason, "")));
                return;
            }
            for (var entry : posting.add(
                    subscription,
                    number,
                    month,
                    stored,
                    fresh.stream().map(Arrival::usage).toList())) {
                switch (entry.outcome()) {
                    case Charge charge -> rated++;
                    case Held cause -> held++;
                }
            }
        }

        private Map<YearMonth, List<Arrival>> newByMonth(SubscriberNumber number, List<Arrival> records) {
            Map<String, Usage> seen = lookUp
                    ? usage.withIds(
                            number,
                            records.stream()
                                    .map(arrival -> arrival.usage().id())
                                    .toList())
                    : HashMap.newHashMap(records.size());
            var sifted = Sifted.of(records, seen);
            duplicates += sifted.duplicates();
            rejected.addAll(sifted.conflicts());
            return Usage.byMonth(sifted.fresh(), Arrival::usage);
        }
    }
}
