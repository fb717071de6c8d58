package at.tarifblick.billing.index;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    public record Group(IndexClause.Adjustment adjustment, long contracts) {}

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
        var index = index();
        return subscriptions
                .all(actor)
                .flatMap(subscription -> open(subscription, from, index, true).stream())
                .collect(Collectors.groupingBy(adjustment -> adjustment, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(group -> new Group(group.getKey(), group.getValue()))
                .toList();
    }

    /** Returns how many contracts were raised. Those raised already this year are left alone. */
    public long increase(Actor actor, YearMonth from) {
        actor.requireAdministrator();
        if (!possibleStarts().contains(from)) {
            throw new Refused("index-month", from);
        }
        return adjustAll(actor.because("Wertsicherung / index clause"), from, index(), true);
    }

    /** As soon as the index is known, so that the invoice before April can announce it. Known too late, it is credited. */
    @Scheduled(cron = "0 20 4 * * *", zone = "Europe/Vienna")
    public void decrease() {
        var fault = fault();
        if (fault.isPresent()) {
            LOG.warn("No decrease is applied: {}", fault.get());
            return;
        }
        var index = index();
        int year = BillingTime.day(clock.instant()).getYear();
        var latest = index.byYear().get(year - 1);
        if (latest != null
                && index.byYear().headMap(year - 1).values().stream()
                        .anyMatch(earlier -> earlier.compareTo(latest) > 0)) {
            adjustAll(Actor.SYSTEM, YearMonth.of(year, Month.APRIL), index, false);
        }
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
        return IndexClause.stepBehind(BillingTime.month(set.at()), subscription.contract(), tariffs.catalog(), index())
                .map(step -> change.then(texts -> texts.get(
                        "invoice.index-reason",
                        texts.formats().number(step.base(), 1, 1),
                        texts.formats().number(step.value(), 1, 1))))
                .orElse(change);
    }

    private long adjustAll(Actor actor, YearMonth from, PriceIndex index, boolean increase) {
        var adjusted = new HashSet<Long>();
        transactions.runEach(
                subscriptions
                        .all(actor)
                        .filter(subscription ->
                                open(subscription, from, index, increase).isPresent()),
                subscription -> {
                    var held = subscriptions.hold(actor, subscription.id());
                    open(held, from, index, increase).ifPresent(due -> {
                        adjust(actor, held, from, due);
                        adjusted.add(held.id());
                    });
                });
        return adjusted.size();
    }

    private void adjust(Actor actor, Subscription held, YearMonth from, IndexClause.Adjustment due) {
        var set = new ContractEvent.MonthlyFeeSet(
                BillingTime.startOf(from), held.contract().tariffIdIn(from), due.after());
        var announcement = announcement(subscriptions.record(held, set), set);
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

    private Optional<IndexClause.Adjustment> open(
            Subscription subscription, YearMonth from, PriceIndex index, boolean increase) {
        return IndexClause.openFrom(from, subscription.contract(), tariffs.catalog(), index)
                .filter(adjustment -> adjustment.step().isIncrease() == increase
                        && subscription.contract().covers(from.atDay(1)));
    }
}
