package at.tarifblick.metering;

import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.records.Arrival;
import at.tarifblick.storage.Transactions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Stores and rates records, each exactly once. */
@Service
public class Metering {

    /** With the outcome of each new record, by its line. */
    public record Tried(Counts result, Map<Long, Outcome> outcomes) {}

    /** The import that brings records, and whether a known id with other content replaces its record. */
    public record Origin(long importId, boolean replaces) {}

    /** Some records of one import. */
    public record Sending(Origin origin, SortedMap<SubscriberNumber, List<Arrival>> arrivals) {}

    private final Taking.Stores stores;
    private final Transactions transactions;

    Metering(
            Subscriptions subscriptions,
            Customers customers,
            Ledger ledger,
            UsageStore usage,
            SumsStore sums,
            Sessions sessions,
            Provenance provenance,
            Transactions transactions) {
        stores = new Taking.Stores(subscriptions, customers, ledger, usage, sums, sessions, provenance);
        this.transactions = transactions;
    }

    /**
     * Takes the records of some subscribers in one durable transaction. Most records are new, so unless repeats are
     * expected, it first tries without looking any up, and lets the primary key object.
     */
    public Counts take(SortedMap<SubscriberNumber, List<Arrival>> arrivals, Origin origin, boolean expectRepeats) {
        var lookUp = new AtomicBoolean(expectRepeats || origin.replaces());
        return transactions.get(() -> new Taking(stores, List.of(new Sending(origin, arrivals)), lookUp.getAndSet(true))
                .take((fresh, entries) -> {})
                .getFirst());
    }

    /** In the caller's transaction. No two of them have the same subscriber. */
    @Transactional(propagation = Propagation.MANDATORY)
    public List<Counts> takeEach(List<Sending> sendings) {
        return new Taking(stores, sendings, true).take((fresh, entries) -> {});
    }

    /** Does what {@link #take} would, and takes it back. */
    public Tried tryOut(SortedMap<SubscriberNumber, List<Arrival>> arrivals, boolean replaces) {
        return transactions.tryOut(() -> {
            var outcomes = new HashMap<Long, Outcome>();
            var results = new Taking(stores, List.of(new Sending(new Origin(0, replaces), arrivals)), true)
                    .take((fresh, entries) -> {
                        var lines = fresh.stream()
                                .collect(Collectors.toMap(
                                        arrival -> arrival.usage().id(), Arrival::line));
                        entries.forEach(
                                entry -> outcomes.put(lines.get(entry.usage().id()), entry.outcome()));
                    });
            return new Tried(results.getFirst(), outcomes);
        });
    }

    /** Within a correction's transaction. */
    Counts replace(Arrival arrival) {
        return takeEach(List.of(new Sending(
                        new Origin(0, true), new TreeMap<>(Map.of(arrival.subscriber(), List.of(arrival))))))
                .getFirst();
    }
}
