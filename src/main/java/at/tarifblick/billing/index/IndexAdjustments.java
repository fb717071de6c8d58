package at.tarifblick.billing.index;

import at.tarifblick.access.Actor;
import at.tarifblick.access.ConfirmedSteps;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Totals;
import at.tarifblick.audit.Audit;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.notice.Message;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Columns;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import at.tarifblick.yaml.FileFault;
import at.tarifblick.yaml.YamlFile;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** Applies the index clause: decreases by themselves on 1 April, and increases when an administrator chooses. */
@Service
public class IndexAdjustments {
    private static final Logger LOG = LoggerFactory.getLogger(IndexAdjustments.class);

    /** The contracts that would go from one fee to another by one step. */
    public record Group(IndexClause.Adjustment adjustment, long contracts) {
        /** The contracts, and what they pay more each month. */
        public Totals totals() {
            return new Totals(contracts, adjustment.change().times(contracts));
        }
    }

    /** The increases or the decreases that start in a month. */
    private record Round(YearMonth from, PriceIndex index, boolean increase) {}

    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Tariffs tariffs;
    private final Transactions transactions;
    private final JdbcClient jdbc;
    private final Audit audit;
    private final Clock clock;
    private final String indexFile;
    private final PriceIndex shipped = PriceIndex.read(YamlFile.resource("law/consumer-prices.yaml"));

    IndexAdjustments(
            Subscriptions subscriptions,
            Customers customers,
            Tariffs tariffs,
            Transactions transactions,
            JdbcClient jdbc,
            Audit audit,
            Clock clock,
            @Value("${tarifblick.billing.price-index:}") String indexFile) {
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.tariffs = tariffs;
        this.transactions = transactions;
        this.jdbc = jdbc;
        this.audit = audit;
        this.clock = clock;
        this.indexFile = indexFile;
    }

    /** An operator's file is read each time, so a new year needs no restart. */
    public PriceIndex index() {
        return indexFile.isEmpty() ? shipped : PriceIndex.read(YamlFile.read(Path.of(indexFile)));
    }

    /** What is wrong with the operator's file, in English. */
    public Optional<String> fault() {
        try {
            index();
            return Optional.empty();
        } catch (FileFault fault) {
            return Optional.of(String.valueOf(fault.getMessage()));
        }
    }

    /** The months from which an increase can start: April to December, with an invoice still to come before to announce it. */
    public List<YearMonth> possibleStarts() {
        var lastBilled = jdbc.sql("SELECT MAX(billing_month) FROM invoice WHERE credit_note = 0")
                .query(Integer.class)
                .optional()
                .map(Columns::month);
        var next = BillingTime.month(clock.instant()).plusMonths(1);
        return IntStream.range(0, 12)
                .mapToObj(next::plusMonths)
                .filter(month -> month.getMonthValue() >= Month.APRIL.getValue()
                        && index().byYear().containsKey(month.getYear() - 1))
                .filter(month -> lastBilled
                        .map(billed -> billed.isBefore(month.minusMonths(2)))
                        .orElse(true))
                .toList();
    }

    /** The months from which fees were changed, newest first. */
    public List<YearMonth> changed(Actor actor) {
        actor.requireAdministrator();
        return jdbc
                .sql("SELECT DISTINCT effective_at FROM contract_event WHERE kind = 'MONTHLY_FEE' AND NOT withdrawn")
                .query((row, number) ->
                        BillingTime.month(row.getObject(1, OffsetDateTime.class).toInstant()))
                .list()
                .stream()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    public List<Group> previewIncrease(Actor actor, YearMonth from) {
        var round = new Round(from, index(), true);
        return subscriptions
                .all(actor)
                .flatMap(subscription -> open(subscription, round).stream())
                .collect(Collectors.groupingBy(adjustment -> adjustment, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(group -> new Group(group.getKey(), group.getValue()))
                .toList();
    }

    /** Returns how many contracts were raised. Those raised already this year are left alone. */
    public long increase(Actor actor, YearMonth from) {
        return increase(actor, from, null);
    }

    /** Refuses if the preview's groups no longer have the totals that were shown. */
    public long increase(Actor actor, YearMonth from, @Nullable Totals shown) {
        actor.requireAdministrator();
        if (!possibleStarts().contains(from)) {
            throw new Refused("index-month", from);
        }
        return adjustAll(actor.because("Wertsicherung / index clause"), new Round(from, index(), true), shown);
    }

    /** As soon as the index is known, so that the invoice before April can announce it. Known too late, it is credited. */
    @Scheduled(cron = "0 20 4 * * *", zone = "Europe/Vienna")
    public void decrease() {
        fault().ifPresent(fault -> LOG.warn("No decrease is applied: {}", fault));
        decreases().ifPresent(round -> adjustAll(Actor.SYSTEM, round, null));
    }

    /** Does to one customer's subscriptions what {@link #decrease} would, and returns them as they then are. Apply it within a transaction. */
    public UnaryOperator<List<Subscription>> dueDecrease() {
        var due = decreases();
        return lines -> due.filter(round ->
                        lines.stream().anyMatch(line -> open(line, round).isPresent()))
                .map(round -> {
                    long customerId = lines.getFirst().customerId();
                    subscriptions
                            .holdAllOf(customerId)
                            .forEach(held -> open(held, round)
                                    .ifPresent(step -> adjust(Actor.SYSTEM, held, round.from(), step)));
                    return subscriptions.ofCustomer(Actor.SYSTEM, customerId);
                })
                .orElse(lines);
    }

    /** This year's, unless the index cannot be read or has not fallen. */
    private Optional<Round> decreases() {
        if (fault().isPresent()) {
            return Optional.empty();
        }
        var index = index();
        int year = BillingTime.day(clock.instant()).getYear();
        return Optional.ofNullable(index.byYear().get(year - 1))
                .filter(latest -> index.byYear().headMap(year - 1).values().stream()
                        .anyMatch(earlier -> earlier.compareTo(latest) > 0))
                .map(latest -> new Round(YearMonth.of(year, Month.APRIL), index, false));
    }

    /** What an invoice says about the changes of the fee that are still to come. */
    public List<Label> announcements(Subscription subscription, YearMonth invoiced) {
        return subscription.contract().all(ContractEvent.MonthlyFeeSet.class).stream()
                .filter(set -> BillingTime.month(set.at()).isAfter(invoiced))
                .filter(set -> set.tariffId().equals(subscription.contract().tariffIdIn(BillingTime.month(set.at()))))
                .map(set -> announcement(subscription, set).label())
                .toList();
    }

    private Phrase announcement(Subscription subscription, ContractEvent.MonthlyFeeSet set) {
        var change = Phrase.of("invoice.index-change", BillingTime.day(set.at()), set.monthly());
        if (fault().isPresent()) {
            return change;
        }
        // A fee that came from a customer file, or from an index that was mended since, has no sum to show.
        return IndexClause.behind(BillingTime.month(set.at()), subscription.contract(), tariffs.catalog(), index())
                .filter(adjustment -> adjustment.after().equals(set.monthly()))
                .map(adjustment -> change.then(new AdjustmentWords(adjustment)))
                .orElse(change);
    }

    private long adjustAll(Actor actor, Round round, @Nullable Totals shown) {
        var due = new LinkedHashMap<Long, Totals>();
        subscriptions
                .all(actor)
                .forEach(line -> open(line, round).ifPresent(step -> due.put(line.id(), Totals.ofOne(step.change()))));
        var confirmed =
                ConfirmedSteps.check(shown, () -> due, now -> Phrase.of("admin.index.totals", now.count(), now.sum()));
        var adjusted = new HashSet<Long>();
        transactions.runEach(due.keySet().stream(), id -> {
            var held = subscriptions.hold(actor, id);
            open(held, round).ifPresent(step -> {
                confirmed.require(id, Totals.ofOne(step.change()));
                adjust(actor, held, round.from(), step);
                adjusted.add(id);
            });
        });
        return adjusted.size();
    }

    private void adjust(Actor actor, Subscription held, YearMonth from, IndexClause.Adjustment due) {
        var set = new ContractEvent.MonthlyFeeSet(
                BillingTime.startOf(from), held.contract().tariffIdIn(from), due.after());
        var adjusted = subscriptions.record(held, set);
        var announcement = announcement(adjusted, set);
        audit.change(actor, held.subject(), announcement);
        customers.tell(
                held,
                List.of(new Message(
                        "index:" + from + ":" + held.revision(),
                        Message.Topic.TARIFF,
                        Message.Urgency.INFORMATION,
                        Phrase.of("notice.index.title"),
                        announcement)));
    }

    private Optional<IndexClause.Adjustment> open(Subscription subscription, Round round) {
        return IndexClause.openFrom(round.from(), subscription.contract(), tariffs.catalog(), round.index())
                .filter(adjustment -> adjustment.step().isIncrease() == round.increase()
                        && subscription.contract().covers(round.from().atDay(1)));
    }
}
