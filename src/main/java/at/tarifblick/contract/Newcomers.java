package at.tarifblick.contract;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.BulkAudit;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.storage.Bulk;
import at.tarifblick.storage.Columns;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Component;

/** Writes a batch's new customers and lines, each table at once. Of two who race for a key, the database refuses one. */
@Component
class Newcomers {
    /** A line with its provisional ids, and the row that it is made from. */
    record Newcomer(Subscription line, CustomerRow row) {}

    private record Place(long subscriber, int numberFrom) {}

    private record Placed(Subscription line, long customerId, int numberFrom) {}

    private static final Bulk.Table<Customer> CUSTOMERS = new Bulk.Table<>(
            "customer",
            "customer_number, name, email, street, postcode, city, country, language, vat_id, paper_bills",
            (customer, row) -> row.text(customer.number())
                    .text(customer.contact().name())
                    .text(customer.contact().email())
                    .text(customer.contact().street())
                    .text(customer.contact().postcode())
                    .text(customer.contact().city())
                    .text(customer.contact().country())
                    .text(customer.language().name())
                    .text(customer.vatId())
                    .flag(customer.paper()));

    private static final Bulk.Table<Placed> LINES = new Bulk.Table<>(
            "subscription",
            "customer_id, subscriber, tariff_id, starts_on, ends_on, number_from, billed_from, unasked_from, carried_over_mb, imsi",
            (placed, row) -> {
                var line = placed.line();
                var billedFrom = line.billable().from();
                var carried = line.carriedOver();
                row.number(placed.customerId())
                        .number(line.number().digits())
                        .text(line.contract().firstTariffId())
                        .day(line.start())
                        .day(line.contract().end())
                        .number(placed.numberFrom())
                        .numberOrNull(billedFrom == null ? null : (long) Columns.of(billedFrom))
                        .number(Columns.of(line.billable().unaskedFrom()))
                        .numberOrNull(carried == null ? null : carried.megabytes())
                        .text(line.imsi().isEmpty() ? null : line.imsi());
            });

    private final Subscriptions subscriptions;
    private final Tenures tenures;
    private final Rolls rolls;
    private final SearchIndex index;
    private final BulkAudit audit;
    private final Bulk bulk;
    private final JdbcTemplate jdbc;
    private final Clock clock;

    Newcomers(
            Subscriptions subscriptions,
            Tenures tenures,
            Rolls rolls,
            SearchIndex index,
            BulkAudit audit,
            Bulk bulk,
            JdbcTemplate jdbc,
            Clock clock) {
        this.subscriptions = subscriptions;
        this.tenures = tenures;
        this.rolls = rolls;
        this.index = index;
        this.audit = audit;
        this.bulk = bulk;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Returns the ids of the new customers, by their numbers. */
    Map<String, Long> write(Actor actor, Roll roll, List<Newcomer> newcomers) {
        if (newcomers.isEmpty()) {
            return Map.of();
        }
        var owners = newcomers.stream()
                .map(newcomer -> requireNonNull(roll.customer(newcomer.row().customer())))
                .toList();
        var customerIds = insert(
                CUSTOMERS,
                owners.stream().filter(owner -> owner.id() < 0).distinct().toList(),
                "customer_number",
                (row, at) -> row.getString(2));
        var placed = new ArrayList<Placed>();
        for (var owner : owners) {
            var line = newcomers.get(placed.size()).line();
            // Those who share a number stand out of one another's way until they are arranged.
            int from = roll.withNumber(line.number()).size() > 1
                    ? Integer.MIN_VALUE + placed.size()
                    : Subscription.Tenure.ALWAYS.from();
            placed.add(new Placed(line, customerIds.getOrDefault(owner.number(), owner.id()), from));
        }
        var ids =
                insert(LINES, placed, "subscriber, number_from", (row, at) -> new Place(row.getLong(2), row.getInt(3)));
        var lines = new ArrayList<Subscription>();
        var terms = new ArrayList<SearchIndex.Term>();
        var changes = new ArrayList<BulkAudit.Change>();
        for (int i = 0; i < placed.size(); i++) {
            var draft = placed.get(i).line();
            var line = new Subscription(
                            requireNonNull(ids.get(new Place(
                                    draft.number().digits(), placed.get(i).numberFrom()))),
                            placed.get(i).customerId(),
                            draft.number(),
                            draft.contract(),
                            0,
                            draft.tenure(),
                            draft.billable(),
                            draft.imsi(),
                            draft.wishes(),
                            false)
                    .opening(newcomers.get(i).row().more().carriedOverMegabytes());
            lines.add(line);
            terms.addAll(SearchIndex.terms(owners.get(i), line.id(), line.number()));
            changes.add(
                    new BulkAudit.Change(line.subject(), told(newcomers.get(i).row())));
            subscriptions.add(line, line.contract().events());
        }
        index.add(terms);
        audit.changes(actor, changes);
        announce(roll, lines);
        return customerIds;
    }

    /** Returns ids by their keys. They rise, so the new rows are among those after the last one before. */
    private <T, K> Map<K, Long> insert(Bulk.Table<T> table, List<T> things, String keyColumns, RowMapper<K> key) {
        var last = jdbc.queryForObject("SELECT MAX(id) FROM " + table.name(), Long.class);
        bulk.insert(table, things);
        var ids = new HashMap<K, Long>();
        jdbc.query(
                "SELECT id, " + keyColumns + " FROM " + table.name() + " WHERE id > ?",
                row -> {
                    ids.put(key.mapRow(row, 0), row.getLong(1));
                },
                requireNonNullElse(last, 0L));
        return ids;
    }

    private static Phrase told(CustomerRow row) {
        var enrolled = Phrase.of("audit.enrolled", row.tariff(), row.start(), row.customer());
        var more = Stream.of(CustomerColumn.values())
                .filter(column -> !row.more().text(column).isEmpty())
                .toList();
        return more.isEmpty()
                ? enrolled
                : enrolled.then(texts -> more.stream()
                        .map(column -> texts.of("common.column", column) + ": "
                                + Ibans.maskedIn(row.more().text(column)))
                        .collect(Collectors.joining("; ", "(", ")")));
    }

    /** Most new lines have no records to rate and nothing to tell the network. Records may wait from before a start too. */
    private void announce(Roll roll, List<Subscription> lines) {
        var today = BillingTime.day(clock.instant());
        var used = rolls.used(lines.stream().map(line -> line.number().digits()));
        var shared = new LinkedHashSet<SubscriberNumber>();
        for (var line : lines) {
            if (roll.withNumber(line.number()).size() > 1) {
                shared.add(line.number());
            } else if (used.contains(line.number().digits())
                    || !line.start().isBefore(today)
                    || line.contract().end() != null
                    || line.contract().events().stream()
                            .anyMatch(event -> event instanceof ContractEvent.BarSet
                                    || (event instanceof ContractEvent.LimitSet set && set.amount() != null))) {
                subscriptions.changed(line, YearMonth.from(LocalDate.EPOCH));
            }
        }
        shared.forEach(number -> tenures.rearrange(number, null));
    }
}
