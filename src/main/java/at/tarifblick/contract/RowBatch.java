package at.tarifblick.contract;

import at.tarifblick.access.Actor;
import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Enrolment.Declined;
import at.tarifblick.contract.RowOutcome.Difference;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.storage.Columns;
import at.tarifblick.wording.Language;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Takes the rows of one transaction, each as those before it have left things. What is new is written at the end. */
final class RowBatch {
    @Component
    record Services(
            Newcomers newcomers,
            RowCorrections corrections,
            Subscriptions subscriptions,
            Mandates mandates,
            Tariffs tariffs,
            JdbcClient jdbc,
            Clock clock) {}

    private final Actor actor;
    private final Roll roll;
    private final boolean corrects;
    private final Services services;
    private final List<Newcomers.Newcomer> added = new ArrayList<>();
    private final RowMandates mandates;
    private final Catalog catalog;
    private final YearMonth running;
    private final Optional<YearMonth> lastBilled;

    RowBatch(Actor actor, Roll roll, boolean corrects, Services services) {
        this.actor = actor;
        this.roll = roll;
        this.corrects = corrects;
        this.services = services;
        var today = BillingTime.day(services.clock().instant());
        mandates = new RowMandates(services.mandates(), today, corrects);
        catalog = services.tariffs().catalog();
        running = YearMonth.from(today);
        lastBilled = services.jdbc()
                .sql("SELECT MAX(billing_month) FROM invoice WHERE credit_note = 0")
                .query(Integer.class)
                .optional()
                .map(Columns::month);
    }

    void write() {
        mandates.write(services.newcomers().write(actor, roll, added));
    }

    RowOutcome take(CustomerRow row) {
        var known = roll.customer(row.customer());
        var customer = known != null
                ? known
                : new Customer(
                        roll.provisionalId(),
                        row.customer(),
                        Contact.of(row),
                        Language.of(Locale.of(row.more().text(CustomerColumn.LANGUAGE))),
                        null,
                        row.more().text(CustomerColumn.VAT_ID),
                        row.more().paper());
        var ofCustomer = Stream.concat(
                        known == null ? Stream.of() : Differences.of(known, row.stated()).stream(),
                        mandates.difference(customer, row).stream())
                .toList();
        if (!ofCustomer.isEmpty() && !corrects) {
            throw new Declined("customer", "customer-differs", row.customer(), Differences.columns(ofCustomer));
        }
        var rules = new RowRules(catalog, roll, row);
        var line = rules.lineMeant(customer.id());
        return line == null ? add(rules, customer, ofCustomer) : compare(rules, line, customer, ofCustomer);
    }

    private RowOutcome add(RowRules rules, Customer customer, List<Difference> ofCustomer) {
        var row = rules.row();
        var more = row.more();
        var bare = new Subscription(
                roll.provisionalId(),
                customer.id(),
                row.number(),
                new Contract(row.tariff(), row.start(), more.end(), List.of()),
                0,
                Subscription.Tenure.ALWAYS,
                new Subscription.Billable(more.billedFrom(), unaskedFrom(row.start())),
                more.text(CustomerColumn.IMSI),
                Wishes.USUAL,
                false);
        rules.checkNumberAndImsi(bare.id(), customer.id(), more.end(), bare.imsi());
        rules.checkContracts(bare.id(), customer.id(), more.end());
        rules.checkDiscount(bare.id(), customer.id(), more.end());
        rules.checkLimitAtHome(bare.nearestMonth(running));
        rules.checkCarriedOver(bare.billable());
        var line = bare.with(new Contract(
                        row.tariff(),
                        row.start(),
                        more.end(),
                        wanted(rules, bare).first(bare, row.discount())))
                .opening(more.carriedOverMegabytes());
        correct(customer, row, ofCustomer);
        roll.put(line);
        added.add(new Newcomers.Newcomer(line, row));
        return new RowOutcome.Added(line, ofCustomer, Money.ZERO);
    }

    private RowOutcome compare(RowRules rules, Subscription line, Customer customer, List<Difference> ofCustomer) {
        var row = rules.row();
        var stated = row.stated();
        if (corrects && row.more().openEnded() && line.numbers().newOwnerFrom() == null && !goesOnElsewhere(line)) {
            stated.put(CustomerColumn.END, "");
        }
        var wanted = wanted(rules, line);
        var ofLine = Differences.of(line, stated, wanted, Instant.MAX);
        // The file that brought a line is still a duplicate once the subscriber has changed a bar or limit.
        if (!corrects
                && !ofLine.isEmpty()
                && !Differences.of(line, stated, wanted, BillingTime.startOf(line.start()))
                        .isEmpty()) {
            throw new Declined("number", "subscription-differs", row.number(), Differences.columns(ofLine));
        }
        if (!corrects || (ofLine.isEmpty() && ofCustomer.isEmpty())) {
            return new RowOutcome.Same(line.id());
        }
        if (!ofLine.isEmpty()) {
            check(rules, line, stated, ofLine);
        }
        correct(customer, row, ofCustomer);
        if (ofLine.isEmpty()) {
            return new RowOutcome.Corrected(ofCustomer, Money.ZERO);
        }
        var corrected = services.corrections().correct(actor, line.id(), stated, wanted);
        roll.put(services.subscriptions().get(actor, line.id()));
        return new RowOutcome.Corrected(
                Stream.concat(ofCustomer.stream(), corrected.differences().stream())
                        .toList(),
                corrected.effect());
    }

    private void check(
            RowRules rules, Subscription line, Map<CustomerColumn, String> stated, List<Difference> differences) {
        if (line.id() < 0) {
            throw new Declined("number", "earlier-row-differs", Differences.columns(differences));
        }
        var end = stated.containsKey(CustomerColumn.END)
                ? rules.row().more().end()
                : line.contract().end();
        var columns = differences.stream().map(Difference::column).toList();
        rules.checkNumberAndImsi(
                line.id(), line.customerId(), end, stated.getOrDefault(CustomerColumn.IMSI, line.imsi()));
        if (columns.contains(CustomerColumn.TARIFF)) {
            rules.checkContracts(line.id(), line.customerId(), end);
        }
        if (columns.contains(CustomerColumn.DISCOUNT)) {
            rules.checkDiscount(line.id(), line.customerId(), end);
        }
        rules.checkLimitAtHome(line.nearestMonth(running));
        rules.checkCarriedOver(line.billable());
    }

    private void correct(Customer customer, CustomerRow row, List<Difference> differences) {
        if (differences.isEmpty()) {
            roll.put(customer);
            if (customer.id() < 0) {
                mandates.keepForNew(row);
            }
        } else if (customer.id() < 0) {
            throw new Declined("customer", "earlier-row-differs", Differences.columns(differences));
        } else {
            roll.put(services.corrections().correct(actor, customer, differences));
            mandates.correct(actor, customer, row, differences.getLast());
        }
    }

    private RowEvents wanted(RowRules rules, Subscription line) {
        return new RowEvents(rules.row().more(), rules.tariffIn(line.nearestMonth(running)), running);
    }

    /** A line that was handed over has an end that no file knows of. */
    private boolean goesOnElsewhere(Subscription line) {
        var end = line.contract().end();
        return end != null
                && services.jdbc()
                                .sql(
                                        "SELECT COUNT(*) FROM subscription WHERE (customer_id = ? OR subscriber = ?) AND since = ? AND starts_on = ? AND number_until > 0")
                                .params(line.customerId(), line.number().digits(), line.since(), end.plusDays(1))
                                .query(Long.class)
                                .single()
                        > 0;
    }

    /** A month that is over may have been billed by another system, unless the line began when this one was billing already. */
    private YearMonth unaskedFrom(LocalDate start) {
        var first = YearMonth.from(start);
        return !first.isBefore(running)
                        || lastBilled.filter(last -> !last.isAfter(first)).isPresent()
                ? first
                : running;
    }
}
