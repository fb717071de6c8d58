package at.tarifblick.metering;

import at.tarifblick.access.Refused;
import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.ContractChanged;
import at.tarifblick.contract.Correcting;
import at.tarifblick.contract.NumberPassed;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.month.Counters;
import at.tarifblick.rating.month.RatedMonth.Entry;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Usage;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Keeps stored charges and sums equal to what the month function makes of the stored records. Callers hold the subscription. */
@Component
class Ledger {
    private static final YearMonth END_OF_TIME = YearMonth.of(9999, 12);

    private final Subscriptions subscriptions;
    private final UsageStore usage;
    private final SumsStore sums;
    private final Tariffs tariffs;
    private final ApplicationEventPublisher publisher;
    private final Clock clock;

    Ledger(
            Subscriptions subscriptions,
            UsageStore usage,
            SumsStore sums,
            Tariffs tariffs,
            ApplicationEventPublisher publisher,
            Clock clock) {
        this.subscriptions = subscriptions;
        this.usage = usage;
        this.sums = sums;
        this.tariffs = tariffs;
        this.publisher = publisher;
        this.clock = clock;
    }

    Posting open() {
        return new Posting();
    }

    @EventListener
    void refuseWhereErased(Correcting change) {
        var subscription = change.subscription();
        sums.from(subscription.number(), change.first()).stream()
                .filter(month -> month.erased()
                        && month.rated() > 0
                        && subscription.holdsNumberIn(month.month())
                        && !month.month().isAfter(change.last()))
                .reduce((one, later) -> later)
                .ifPresent(last -> {
                    throw new Refused("month-erased", last.month());
                });
    }

    @EventListener
    void rateAgain(NumberPassed change) {
        var holders = subscriptions.holdAll(List.of(change.number()));
        var posting = open();
        sums.hold(change.number());
        sums.from(change.number(), YearMonth.from(LocalDate.EPOCH))
                .forEach(month -> posting.replay(holders.in(change.number(), month.month()), month, List.of()));
        holders.all().stream().filter(holder -> !holder.isWithdrawn()).forEach(posting::touch);
        posting.write();
    }

    @EventListener
    void rateAgain(ContractChanged change) {
        var subscription = change.subscription();
        var posting = open();
        sums.hold(subscription.number());
        var stored = sums.from(subscription.number(), change.from());
        stored.stream()
                .filter(month -> subscription.holdsNumberIn(month.month()))
                .forEach(month -> posting.replay(subscription, month, List.of()));
        posting.touch(subscription);
        posting.write();
    }

    /** Collects the writes of one transaction, so that they go to the database in a few batches. A line's months
     * come in their order. A change to one replays those after it until an opening is unchanged. */
    final class Posting {
        private final Catalog catalog = tariffs.catalog();
        private final Instant now = clock.instant();
        private final List<UsageTable.Row> newRows = new ArrayList<>();
        private final List<UsageTable.Row> changedRows = new ArrayList<>();
        private final List<MonthSums> newSums = new ArrayList<>();
        private final List<MonthSums> changedSums = new ArrayList<>();
        private final Map<Long, MonthStatus> announcements = new LinkedHashMap<>();
        private final Map<Long, Subscription> touched = new LinkedHashMap<>();
        private final Map<Long, Succession> successions = new LinkedHashMap<>();
        private final Map<Long, YearMonth> lastRated = new HashMap<>();
        private long importId;

        private Posting() {}

        /** The records that are added from now on are marked as that import's. */
        void from(long id) {
            importId = id;
        }

        /** Adds records to a month: in one step if they follow all others, and otherwise by rating it again. Returns their entries. */
        List<Entry> add(
                @Nullable Subscription subscription,
                SubscriberNumber number,
                YearMonth month,
                @Nullable MonthSums stored,
                List<Usage> records) {
            var basis = basis(subscription, month);
            var opening = openingOf(subscription, month);
            if (stored != null
                    && !(stored.ratedUnder().equals(basis.name())
                            && stored.tally().opening().equals(opening)
                            && (stored.held() == 0 || records.stream().noneMatch(Repeats::isUnnamed))
                            && records.stream()
                                    .allMatch(record -> record.start().isAfter(stored.lastStart())))) {
                return replay(subscription, stored, records);
            }
            var result = basis.rate(
                    stored == null ? MonthSums.empty(number, month, basis.name(), opening) : stored, records, Set.of());
            result.entries().forEach(entry -> newRows.add(new UsageTable.Row(number, entry, importId)));
            (stored == null ? newSums : changedSums).add(result.sums());
            rated(subscription, basis, result.sums());
            return result.entries();
        }

        /** Rates a month from its start, and writes only what differs. Returns the entries of the added records. */
        List<Entry> replay(@Nullable Subscription subscription, MonthSums stored, List<Usage> added) {
            if (stored.erased()) {
                return List.of();
            }
            var opening = openingOf(subscription, stored.month());
            var number = stored.subscriber();
            var before = new HashMap<String, Outcome>();
            var records = new ArrayList<Usage>();
            for (var entry : usage.month(number, stored.month())) {
                if (entry.outcome() != Held.DISCARDED) {
                    before.put(entry.usage().id(), entry.outcome());
                    records.add(entry.usage());
                }
            }
            var suspects = likelyRepeats(stored, before, records, added);
            records.addAll(added);
            var addedRecords = Collections.newSetFromMap(new IdentityHashMap<Usage, Boolean>());
            addedRecords.addAll(added);
            var basis = basis(subscription, stored.month());
            var result = basis.rate(MonthSums.empty(number, stored.month(), basis.name(), opening), records, suspects);
            var addedEntries = new ArrayList<Entry>();
            for (var entry : result.entries()) {
                if (addedRecords.contains(entry.usage())) {
                    addedEntries.add(entry);
                    newRows.add(new UsageTable.Row(number, entry, importId));
                } else if (!entry.outcome().equals(before.get(entry.usage().id()))) {
                    changedRows.add(new UsageTable.Row(number, entry));
                }
            }
            changedSums.add(result.sums());
            rated(subscription, basis, result.sums());
            return addedEntries;
        }

        /** The ids of new records that look like repeats, and of those held as such while what they repeat is still there. */
        private Set<String> likelyRepeats(
                MonthSums month, Map<String, Outcome> outcomes, List<Usage> stored, List<Usage> added) {
            var ids = new HashSet<String>();
            if (outcomes.containsValue(Held.LIKELY_REPEAT)) {
                var bySuspicion = stored.stream()
                        .collect(Collectors.partitioningBy(record -> outcomes.get(record.id()) == Held.LIKELY_REPEAT));
                bySuspicion.getOrDefault(true, List.of()).stream()
                        .filter(new Repeats(bySuspicion.getOrDefault(false, List.of()))::isLikelyOne)
                        .forEach(record -> ids.add(record.id()));
            }
            if (importId != 0 && added.stream().anyMatch(Repeats::isUnnamed)) {
                added.stream()
                        .filter(
                                new Repeats(usage.unnamedOfOtherImports(month.subscriber(), month.month(), importId))
                                        ::isLikelyOne)
                        .forEach(record -> ids.add(record.id()));
            }
            return ids;
        }

        /** Has the running month announced, even if nothing in it is rated. */
        void touch(Subscription subscription) {
            touched.put(subscription.id(), subscription);
        }

        void write() {
            for (var months : successions.values()) {
                followUpTo(months, END_OF_TIME);
                touch(subscriptions.sameLineIn(months.subscription(), BillingTime.month(now)));
            }
            touched.values().stream()
                    .filter(subscription -> !announcements.containsKey(subscription.id()))
                    .forEach(this::announceAsStored);
            usage.insert(newRows);
            usage.updateOutcomes(changedRows);
            sums.insert(newSums);
            sums.update(changedSums);
            if (!announcements.isEmpty()) {
                publisher.publishEvent(new RunningMonthsRated(List.copyOf(announcements.values())));
            }
        }

        private Counters openingOf(@Nullable Subscription subscription, YearMonth month) {
            var months = subscription == null
                    ? null
                    : successions.computeIfAbsent(
                            subscription.lineId(),
                            id -> Succession.of(catalog, subscription, sums).orElse(null));
            if (subscription == null || months == null) {
                return Counters.NONE;
            }
            followUpTo(months, month);
            return months.openingOf(subscription, month);
        }

        private void followUpTo(Succession months, YearMonth before) {
            long id = months.subscription().lineId();
            Supplier<Optional<MonthSums>> next =
                    () -> Optional.ofNullable(lastRated.get(id)).flatMap(last -> months.outdatedBetween(last, before));
            for (var outdated = next.get(); outdated.isPresent(); outdated = next.get()) {
                replay(
                        subscriptions.sameLineIn(
                                months.subscription(), outdated.get().month()),
                        outdated.get(),
                        List.of());
            }
        }

        private void rated(@Nullable Subscription subscription, RatingBasis basis, MonthSums after) {
            if (subscription != null && successions.containsKey(subscription.lineId())) {
                successions.get(subscription.lineId()).put(after);
                lastRated.put(subscription.lineId(), after.month());
            }
            announce(subscription, basis, after);
        }

        private void announceAsStored(Subscription subscription) {
            var running = BillingTime.month(now);
            var basis = basis(subscription, running);
            announce(
                    subscription,
                    basis,
                    sums.find(subscription.number(), running)
                            .filter(stored -> subscription.holdsNumberIn(running))
                            .orElseGet(() -> MonthSums.empty(
                                    subscription.number(),
                                    running,
                                    basis.name(),
                                    Optional.ofNullable(successions.get(subscription.lineId()))
                                            .or(() -> Succession.of(catalog, subscription, sums))
                                            .map(months -> months.openingOf(subscription, running))
                                            .orElse(Counters.NONE))));
        }

        private RatingBasis basis(@Nullable Subscription subscription, YearMonth month) {
            return RatingBasis.of(catalog, subscription, month, now);
        }

        /** Past months are never announced, so loading them sends nothing but what they change in the running one. */
        private void announce(@Nullable Subscription subscription, RatingBasis basis, MonthSums after) {
            var terms = basis.terms();
            if (subscription != null && terms != null && terms.contains(now)) {
                announcements.put(subscription.id(), MonthStatus.of(subscription, terms, after, now));
            }
        }
    }
}
