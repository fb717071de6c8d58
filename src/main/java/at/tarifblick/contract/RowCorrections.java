package at.tarifblick.contract;

import static java.util.Objects.requireNonNull;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.RowOutcome.Difference;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Phrase;
import java.sql.Types;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Makes what is stored say what a row says. Each step is audited, and a change of the bills is told to the customer. */
@Component
class RowCorrections {
    private final Amendments amendments;
    private final Customers customers;
    private final CustomerRows customerRows;
    private final Subscriptions subscriptions;
    private final BillEffects bills;
    private final JdbcClient jdbc;
    private final Audit audit;
    private final Clock clock;

    RowCorrections(
            Amendments amendments,
            Customers customers,
            CustomerRows customerRows,
            Subscriptions subscriptions,
            BillEffects bills,
            JdbcClient jdbc,
            Audit audit,
            Clock clock) {
        this.amendments = amendments;
        this.customers = customers;
        this.customerRows = customerRows;
        this.subscriptions = subscriptions;
        this.bills = bills;
        this.jdbc = jdbc;
        this.audit = audit;
        this.clock = clock;
    }

    Customer correct(Actor actor, Customer customer, List<Difference> differences) {
        var to = differences.stream().collect(Collectors.toMap(Difference::column, Difference::to));
        var was = customer.contact();
        var contact = new Contact(
                to.getOrDefault(CustomerColumn.NAME, was.name()),
                to.getOrDefault(CustomerColumn.EMAIL, was.email()),
                to.getOrDefault(CustomerColumn.STREET, was.street()),
                to.getOrDefault(CustomerColumn.POSTCODE, was.postcode()),
                to.getOrDefault(CustomerColumn.CITY, was.city()),
                to.getOrDefault(CustomerColumn.COUNTRY, was.country()));
        if (!contact.equals(was)) {
            customers.changeContact(actor, customer.id(), contact);
        }
        customers.changeVatId(actor, customer.id(), to.getOrDefault(CustomerColumn.VAT_ID, customer.vatId()));
        if (to.containsKey(CustomerColumn.PAPER)) {
            customers.choosePaper(actor, customer.id(), !customer.paper());
        }
        var code = to.get(CustomerColumn.LANGUAGE);
        if (code != null) {
            var language = Language.of(Locale.of(code));
            customerRows.findById(customer.id()).orElseThrow().speak(language);
            audit.change(
                    actor, customer.subject(), Phrase.of("audit.language", Phrase.of("common.language", language)));
        }
        return customers.get(actor, customer.id());
    }

    /** Compares anew after each step, as one can call for another: a fee belongs to its tariff. */
    RowOutcome.Corrected correct(Actor actor, long id, Map<CustomerColumn, String> stated, RowEvents wanted) {
        var line = subscriptions.hold(actor, id);
        var before = bills.of(line);
        var made = new ArrayList<Difference>();
        for (var column : order(line, stated)) {
            for (var difference : Differences.of(line, stated, wanted, Instant.MAX)) {
                if (difference.column() == column) {
                    try {
                        apply(actor, line, difference, wanted);
                    } catch (Refused refused) {
                        throw new Enrolment.BrokenOff(column.header(), refused);
                    }
                    made.add(difference);
                    line = subscriptions.hold(actor, id);
                }
            }
        }
        var effect = bills.of(line).minus(before);
        if (!effect.isZero()) {
            bills.tell(
                    line,
                    Phrase.of("notice.corrected.contract", line.number(), (Phrase) texts -> made.stream()
                            .map(Difference::column)
                            .filter(column -> column != CustomerColumn.IMSI && column != CustomerColumn.BARS)
                            .map(column -> texts.of("common.column", column))
                            .collect(Collectors.joining(", "))),
                    effect);
        }
        return new RowOutcome.Corrected(made, effect);
    }

    /** A contract that moves past its old end needs the new end first. */
    private static List<CustomerColumn> order(Subscription line, Map<CustomerColumn, String> stated) {
        var end = line.contract().end();
        var columns = new ArrayList<>(stated.keySet());
        if (end != null
                && end.isBefore(LocalDate.parse(requireNonNull(stated.get(CustomerColumn.START))))
                && columns.remove(CustomerColumn.END)) {
            columns.addFirst(CustomerColumn.END);
        }
        return columns;
    }

    private void apply(Actor actor, Subscription line, Difference difference, RowEvents wanted) {
        var to = difference.to();
        switch (difference.column()) {
            case START -> amendments.start(actor, line.id(), LocalDate.parse(to));
            case END -> amendments.end(actor, line.id(), wanted.given().end());
            case TARIFF ->
                amendments.tariff(
                        actor,
                        line.id(),
                        to,
                        line.contract()
                                .latest(
                                        ContractEvent.TariffChanged.class,
                                        BillingTime.startOf(line.nearestMonth(wanted.running())))
                                .map(change -> BillingTime.month(change.at()))
                                .orElse(null));
            case BILLED_FROM ->
                amendments.billedFrom(actor, line.id(), wanted.given().billedFrom());
            case IMSI -> {
                // The card stays in the phone when the line is handed over.
                subscriptions.linked(line).stream()
                        .filter(each -> !each.start().isBefore(line.start())
                                && each.imsi().equals(line.imsi()))
                        .forEach(each -> jdbc.sql("UPDATE subscription SET imsi = ? WHERE id = ?")
                                .param(1, to.isEmpty() ? null : to, Types.VARCHAR)
                                .param(2, each.id())
                                .update());
                audit(actor, line, difference);
            }
            case CARRIED_OVER_MB -> {
                amendments.carriedOver(line, wanted.given().carriedOverMegabytes());
                audit(actor, line, difference);
            }
            case DISCOUNT -> {
                replace(
                        actor,
                        line,
                        ContractEvent.DiscountSet.class::isInstance,
                        to.isEmpty()
                                ? List.of()
                                : List.of(new ContractEvent.DiscountSet(
                                        BillingTime.startOf(line.numbers().start()), to)));
                audit(actor, line, difference);
            }
            case MONTHLY_FEE, MONTHLY_FEE_FROM -> {
                var fee = wanted.fee(line);
                replace(
                        actor,
                        line,
                        event -> event instanceof ContractEvent.MonthlyFeeSet set
                                && fee.map(right -> !set.at().isBefore(right.at())
                                                || set.monthly().equals(right.monthly()))
                                        .orElse(true),
                        List.copyOf(fee.stream().toList()));
                audit(actor, line, difference);
            }
            case BARS -> setBars(actor, line, wanted);
            case DATA_LIMIT_AT_HOME -> setLimit(actor, line, Limit.DATA_HOME, wanted);
            case DATA_LIMIT_ABROAD -> setLimit(actor, line, Limit.DATA_ABROAD, wanted);
            case PERSONAL_LIMIT -> setLimit(actor, line, Limit.PERSONAL, wanted);
            case NAME,
                    EMAIL,
                    STREET,
                    POSTCODE,
                    CITY,
                    VAT_ID,
                    LANGUAGE,
                    IBAN,
                    MANDATE,
                    MANDATE_SIGNED,
                    COUNTRY,
                    PAPER,
                    BIC -> throw new IllegalArgumentException(difference.column() + " is the customer's");
        }
    }

    private void replace(Actor actor, Subscription line, Predicate<ContractEvent> wrong, List<ContractEvent> right) {
        subscriptions.history(actor, line.id()).stream()
                .filter(recorded -> wrong.test(recorded.event()))
                .forEach(subscriptions::withdraw);
        subscriptions.add(line, right);
        subscriptions.reread(line.id(), YearMonth.from(line.numbers().start()));
    }

    private void setBars(Actor actor, Subscription line, RowEvents wanted) {
        var events = wanted.bars(line.contract().barsAt(Instant.MAX), present(line, ContractEvent.BarSet.class));
        subscriptions.add(line, List.copyOf(events));
        subscriptions.reread(line.id(), wanted.running());
        for (var set : events) {
            audit.change(
                    actor,
                    line.subject(),
                    Phrase.of(set.barred() ? "audit.barred" : "audit.unbarred", Phrase.of("control.bar", set.bar())));
            if (set.bar() == Bar.SIM && line.contract().covers(BillingTime.day(clock.instant()))) {
                customers.tell(line, List.of(line.simNotice(set.barred())));
            }
        }
    }

    private void setLimit(Actor actor, Subscription line, Limit limit, RowEvents wanted) {
        var amount = wanted.amount(limit);
        subscriptions.record(
                line, new ContractEvent.LimitSet(present(line, ContractEvent.LimitSet.class), limit, amount, false));
        var name = Phrase.of("usage.limit", limit);
        audit.change(
                actor,
                line.subject(),
                amount == null ? Phrase.of("audit.limit-lifted", name) : Phrase.of("audit.limit-set", name, amount));
    }

    /** A bar or limit bears only on later records, so what was waived stays waived. It must follow the last of its kind. */
    private Instant present(Subscription line, Class<? extends ContractEvent> kind) {
        return Collections.max(List.of(
                clock.instant(),
                BillingTime.startOf(line.start()),
                line.contract().latest(kind, Instant.MAX).map(ContractEvent::at).orElse(Instant.MIN)));
    }

    private void audit(Actor actor, Subscription line, Difference difference) {
        audit.change(
                actor,
                line.subject(),
                Phrase.of(
                        "audit.cell-corrected",
                        Phrase.of("common.column", difference.column()),
                        CustomerFile.cell(difference.from()),
                        CustomerFile.cell(difference.to())));
    }
}
