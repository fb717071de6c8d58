package at.tarifblick.metering;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.month.Counters;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Usage;
import java.time.Clock;
import java.time.Instant;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Reads a subscription's months. A {@link Subscription} or {@link MonthStatus} in hand has passed the access check. */
@Service
@Transactional
public class Months {
    private final Subscriptions subscriptions;
    private final UsageStore usage;
    private final SumsStore sums;
    private final Provenance provenance;
    private final Tariffs tariffs;
    private final Clock clock;

    Months(
            Subscriptions subscriptions,
            UsageStore usage,
            SumsStore sums,
            Provenance provenance,
            Tariffs tariffs,
            Clock clock) {
        this.subscriptions = subscriptions;
        this.usage = usage;
        this.sums = sums;
        this.provenance = provenance;
        this.tariffs = tariffs;
        this.clock = clock;
    }

    public YearMonth running() {
        return BillingTime.month(clock.instant());
    }

    /** Refuses a month for which the tariff has no version. */
    public MonthStatus status(Actor actor, long subscriptionId, YearMonth month) {
        return status(subscriptions.get(actor, subscriptionId), month);
    }

    public MonthStatus status(Subscription subscription, YearMonth month) {
        return find(subscription, month).orElseThrow(() -> new Refused("no-tariff", month));
    }

    @Transactional(propagation = Propagation.SUPPORTS)
    public Optional<MonthStatus> find(Subscription subscription, YearMonth month) {
        return terms(subscription, month).map(terms -> {
            var stored = sums.find(subscription.number(), month)
                    .filter(found -> subscription.holdsNumberIn(month))
                    .orElseGet(() -> unused(subscription, month));
            return MonthStatus.of(subscription, terms, stored, clock.instant());
        });
    }

    /** As {@link #find}, under the number that the line has in that month. */
    @Transactional(propagation = Propagation.SUPPORTS)
    public Optional<MonthStatus> findOfLine(Subscription subscription, YearMonth month) {
        return find(subscriptions.sameLineIn(subscription, month), month);
    }

    /** As {@link #find}, for lines that hold their numbers in that month. By their ids. */
    @Transactional(propagation = Propagation.SUPPORTS)
    public Map<Long, MonthStatus> findAll(List<Subscription> lines, YearMonth month) {
        var stored = sums.find(lines.stream()
                .map(line -> new SumsStore.Key(line.number(), month))
                .toList());
        var statuses = new HashMap<Long, MonthStatus>();
        for (var line : lines) {
            var own = stored.get(new SumsStore.Key(line.number(), month));
            terms(line, month)
                    .ifPresent(terms -> statuses.put(
                            line.id(),
                            MonthStatus.of(line, terms, own == null ? unused(line, month) : own, clock.instant())));
        }
        return statuses;
    }

    /** The months from a first to a last one that have terms, read at once. */
    @Transactional(propagation = Propagation.SUPPORTS)
    public List<MonthStatus> between(Subscription subscription, YearMonth first, YearMonth last) {
        var stored = sums(subscription, first).stream().collect(Collectors.toMap(MonthSums::month, month -> month));
        var succession = Succession.of(tariffs.catalog(), subscription, sums);
        return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
                .flatMap(month -> terms(subscription, month).stream())
                .map(terms -> MonthStatus.of(
                        subscription,
                        terms,
                        Optional.ofNullable(stored.get(terms.month()))
                                .orElseGet(() -> MonthSums.empty(
                                        subscription.number(),
                                        terms.month(),
                                        "",
                                        succession
                                                .map(months -> months.openingOf(subscription, terms.month()))
                                                .orElse(Counters.NONE))),
                        clock.instant()))
                .toList();
    }

    /** A month outside the contract can still have a fee or a credit, so it borrows the tariff of the nearest one. */
    private Optional<MonthTerms> terms(Subscription subscription, YearMonth month) {
        var contract = subscription.contract();
        return tariffs.catalog().terms(contract, month).or(() -> {
            var nearest = subscription.nearestMonth(month);
            return subscription.runsIn(month)
                    ? Optional.empty()
                    : tariffs.catalog()
                            .find(contract.tariffIdIn(nearest), nearest)
                            .or(() -> tariffs.catalog().versionsOf(contract.tariffIdIn(nearest)).stream()
                                    .findFirst())
                            .map(tariff -> new MonthTerms(tariff, contract, month));
        });
    }

    private MonthSums unused(Subscription subscription, YearMonth month) {
        return MonthSums.empty(
                subscription.number(), month, "", Succession.openingOf(tariffs.catalog(), subscription, sums, month));
    }

    /** A month's balance and records as of one moment: if an import comes between the two, they are read again. */
    public RatedMonth snapshot(Actor actor, SubscriberNumber number, YearMonth month) {
        while (true) {
            var subscription = subscriptions.get(actor, number, month);
            var status = find(subscription, month)
                    .filter(found -> !found.terms().activeDays().isEmpty()
                            || !found.balance().bill().lines().isEmpty())
                    .orElseThrow(Unavailable::new);
            var rated = records(status);
            if (subscriptions.get(actor, number, month).revision() == subscription.revision()) {
                return rated;
            }
        }
    }

    /** Holds a subscription for a change to its running month, which the contract must cover today. */
    @Transactional(propagation = Propagation.MANDATORY)
    public MonthStatus holdActive(Actor actor, long subscriptionId) {
        var status = status(subscriptions.hold(actor, subscriptionId), running());
        if (!status.isActive()) {
            throw new Refused("contract-inactive");
        }
        return status;
    }

    /** The stored records with their outcomes. They hold full numbers: screens take theirs from {@link Statements}. */
    public RatedMonth records(MonthStatus status) {
        return new RatedMonth(
                status.balance(),
                status.subscription().holdsNumberIn(status.month())
                        ? usage.month(status.subscription().number(), status.month())
                        : List.of());
    }

    /** The line's rated records that start from one instant up to another, under all its numbers and in order of time. */
    public List<Usage> ratedBetween(Subscription subscription, Instant from, Instant until) {
        var numbers = subscription.numbers();
        return numbers.periods().stream()
                .filter(period -> from.isBefore(until))
                .flatMap(period -> usage.ratedBetween(period.number(), from, until).stream()
                        .filter(record -> numbers.has(period, record.month())))
                .toList();
    }

    /** As {@link #sums}, under all the line's numbers. */
    public List<MonthSums> sumsOfLine(Subscription subscription, YearMonth first) {
        var numbers = subscription.numbers();
        return numbers.periods().stream()
                .flatMap(period ->
                        sums.from(period.number(), first).stream().filter(month -> numbers.has(period, month.month())))
                .toList();
    }

    /** The months with records, from a first one on. */
    public List<MonthSums> sums(Subscription subscription, YearMonth first) {
        return sums.from(subscription.number(), first).stream()
                .filter(month -> subscription.holdsNumberIn(month.month()))
                .toList();
    }

    /** Of any subscriber. */
    public boolean hasRecords(YearMonth month) {
        return sums.hasRecords(month);
    }

    /** Of any subscriber, in this month or the last. */
    public Optional<Instant> newestRecord() {
        return sums.newestStart(running().minusMonths(1));
    }

    /** Deletes a held subscription's records of a month. Its sums stay, and it takes no further record. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void erase(Subscription held, YearMonth month) {
        if (!held.holdsNumberIn(month)) {
            return;
        }
        provenance.forgetReplacedBy(held.number(), month);
        usage.delete(held.number(), month);
        sums.find(held.number(), month)
                .ifPresentOrElse(
                        stored -> sums.update(List.of(stored.asErased())),
                        () -> sums.insert(List.of(unused(held, month).asErased())));
    }

    /** As {@link #holdActive}, for a change that a line's own user may make too if it only restricts the line. */
    @Transactional(propagation = Propagation.MANDATORY)
    public MonthStatus holdActive(Actor actor, long subscriptionId, Predicate<MonthStatus> restricts) {
        if (!actor.isLineUser()) {
            return holdActive(actor, subscriptionId);
        }
        var status = holdActive(
                Actor.SYSTEM, subscriptions.get(actor, subscriptionId).id());
        if (!restricts.test(status)) {
            throw new Refused("customer-only");
        }
        return status;
    }

    /** Deletes all that is stored of a number's month that no one will bill, its sums too. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void forget(SubscriberNumber number, YearMonth month) {
        provenance.forgetReplacedBy(number, month);
        provenance.forgetImports(number, month);
        usage.delete(number, month);
        sums.delete(number, month);
    }
}
