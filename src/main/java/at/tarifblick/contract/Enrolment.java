package at.tarifblick.contract;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.RowOutcome.Difference;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Label;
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
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Creates customers and subscriptions, from a file's rows or the hotline's form. It changes what is stored only if asked to. */
@Service
@Transactional
public class Enrolment {

    /** The subscription; it is not new if just this one was there already. */
    public record Enrolled(long subscriptionId, boolean isNew) {}

    /** Found before anything of the row is written, so that the other rows of a file can go on in the same transaction. */
    public static final class Declined extends Refused {
        private final String column;

        Declined(String column, String key, Object... values) {
            super(key, values);
            this.column = column;
        }

        public String column() {
            return column;
        }
    }

    /** A row's correction was refused half-way, so its transaction must not commit. */
    public static final class BrokenOff extends RuntimeException {
        private final String column;
        private final Label reason;

        BrokenOff(String column, Refused cause) {
            super(cause.getMessage(), cause);
            this.column = column;
            reason = cause.cause();
        }

        public Label reason() {
            return reason;
        }

        public String column() {
            return column;
        }
    }

    private final Rolls rolls;
    private final Newcomers newcomers;
    private final RowCorrections corrections;
    private final Subscriptions subscriptions;
    private final BillEffects effects;
    private final Tariffs tariffs;
    private final JdbcClient jdbc;
    private final Clock clock;

    Enrolment(
            Rolls rolls,
            Newcomers newcomers,
            RowCorrections corrections,
            Subscriptions subscriptions,
            BillEffects effects,
            Tariffs tariffs,
            JdbcClient jdbc,
            Clock clock) {
        this.rolls = rolls;
        this.newcomers = newcomers;
        this.corrections = corrections;
        this.subscriptions = subscriptions;
        this.effects = effects;
        this.tariffs = tariffs;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public Enrolled enrol(Actor actor, CustomerRow row) {
        return switch (enrolAll(actor, List.of(row), false).getFirst()) {
            case RowOutcome.Same same -> new Enrolled(same.subscriptionId(), false);
            case RowOutcome.Rejected rejected -> throw rejected.cause();
            default ->
                new Enrolled(
                        subscriptions
                                .get(actor, row.number(), YearMonth.from(row.start()))
                                .id(),
                        true);
        };
    }

    /** Takes the rows in their order, each as those before it have left things, and returns an outcome for each. */
    public List<RowOutcome> enrolAll(Actor actor, List<CustomerRow> rows, boolean corrects) {
        actor.requireStaff();
        // Either could lower bills by more than an agent may.
        if (corrects
                || rows.stream()
                        .anyMatch(row ->
                                row.more().billedFrom() != null || row.more().monthlyFee() != null)) {
            actor.requireAdministrator();
        }
        var batch = new Batch(actor, rolls.around(rows), corrects);
        var outcomes = new ArrayList<RowOutcome>();
        for (var row : rows) {
            try {
                outcomes.add(batch.take(row));
            } catch (Declined declined) {
                outcomes.add(new RowOutcome.Rejected(declined));
            }
        }
        newcomers.write(actor, batch.roll, batch.added);
        return corrects
                ? outcomes.stream().map(outcome -> withEffect(actor, outcome)).toList()
                : outcomes;
    }

    /** An old file may bring back a contract that was withdrawn, so a new line is a change to look at too. */
    private RowOutcome withEffect(Actor actor, RowOutcome outcome) {
        return outcome instanceof RowOutcome.Added added
                ? new RowOutcome.Added(
                        added.line(),
                        added.corrected(),
                        effects.of(subscriptions.get(
                                actor,
                                added.line().number(),
                                YearMonth.from(added.line().start()))))
                : outcome;
    }

    private final class Batch {
        private final Actor actor;
        private final Roll roll;
        private final boolean corrects;
        private final List<Newcomers.Newcomer> added = new ArrayList<>();
        private final Catalog catalog = tariffs.catalog();
        private final YearMonth running = BillingTime.month(clock.instant());
        private final Optional<YearMonth> lastBilled = jdbc.sql(
                        "SELECT MAX(billing_month) FROM invoice WHERE credit_note = 0")
                .query(Integer.class)
                .optional()
                .map(Columns::month);

        Batch(Actor actor, Roll roll, boolean corrects) {
            this.actor = actor;
            this.roll = roll;
            this.corrects = corrects;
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
                            row.more().text(CustomerColumn.VAT_ID));
            var ofCustomer = known == null ? List.<Difference>of() : Differences.of(known, row.stated());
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
                    Wishes.USUAL);
            rules.checkNumberAndImsi(bare.id(), customer.id(), more.end(), bare.imsi());
            rules.checkContracts(bare.id(), customer.id(), more.end());
            rules.checkDiscount(bare.id(), customer.id(), more.end());
            rules.checkLimitAtHome(bare.nearestMonth(running));
            var line = bare.with(new Contract(
                    row.tariff(), row.start(), more.end(), wanted(rules, bare).first(bare, row.discount())));
            correct(customer, ofCustomer);
            roll.put(line);
            added.add(new Newcomers.Newcomer(line, row));
            return new RowOutcome.Added(line, ofCustomer, Money.ZERO);
        }

        private RowOutcome compare(RowRules rules, Subscription line, Customer customer, List<Difference> ofCustomer) {
            var row = rules.row();
            var stated = row.stated();
            if (corrects && row.more().openEnded() && !goesOnElsewhere(line)) {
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
            correct(customer, ofCustomer);
            if (ofLine.isEmpty()) {
                return new RowOutcome.Corrected(ofCustomer, Money.ZERO);
            }
            var corrected = corrections.correct(actor, line.id(), stated, wanted);
            roll.put(subscriptions.get(actor, line.id()));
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
        }

        private void correct(Customer customer, List<Difference> differences) {
            if (differences.isEmpty()) {
                roll.put(customer);
            } else if (customer.id() < 0) {
                throw new Declined("customer", "earlier-row-differs", Differences.columns(differences));
            } else {
                roll.put(corrections.correct(actor, customer, differences));
            }
        }

        private RowEvents wanted(RowRules rules, Subscription line) {
            return new RowEvents(rules.row().more(), rules.tariffIn(line.nearestMonth(running)), running);
        }

        /** A line that was handed over has an end that no file knows of. */
        private boolean goesOnElsewhere(Subscription line) {
            var end = line.contract().end();
            return end != null
                    && jdbc.sql(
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
}
