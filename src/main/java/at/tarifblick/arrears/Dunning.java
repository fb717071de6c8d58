package at.tarifblick.arrears;

import at.tarifblick.access.Actor;
import at.tarifblick.arrears.Chased.Debt;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.notice.Message;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.payments.ArrearsFee;
import at.tarifblick.payments.ArrearsFees;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.Creditor;
import at.tarifblick.payments.MoneyEntry;
import at.tarifblick.payments.Settled;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** Reminds and then blocks those who do not pay, once the operator has switched it on. Whatever ends a debt lifts its block at once. */
@Service
public class Dunning {
    /** A step that is to come, unless the customer pays. */
    public record Coming(Step step, LocalDate day, Money fee) {}

    /** The last step taken, which was about the invoices due before a day. */
    private record Case(Step step, LocalDate takenOn, LocalDate dueBefore) {
        List<Debt> among(List<Debt> debts) {
            return debts.stream()
                    .filter(debt -> debt.claim().dueOn().isBefore(dueBefore))
                    .toList();
        }
    }

    private final boolean on;
    private final BigDecimal minimum;
    private final Chased chased;
    private final AccountStore accounts;
    private final ArrearsFees fees;
    private final Creditor creditor;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final JdbcClient jdbc;
    private final Transactions transactions;
    private final Audit audit;
    private final Clock clock;

    Dunning(
            @Value("${tarifblick.reminders.enabled:false}") boolean on,
            @Value("${tarifblick.reminders.minimum:5.00}") BigDecimal minimum,
            Chased chased,
            AccountStore accounts,
            ArrearsFees fees,
            Creditor creditor,
            Subscriptions subscriptions,
            Customers customers,
            JdbcClient jdbc,
            Transactions transactions,
            Audit audit,
            Clock clock) {
        this.on = on;
        this.minimum = minimum;
        this.chased = chased;
        this.accounts = accounts;
        this.fees = fees;
        this.creditor = creditor;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
    }

    public boolean isOn() {
        return on;
    }

    @Scheduled(cron = "0 10 9 * * *", zone = "Europe/Vienna")
    public void chase() {
        if (on) {
            transactions.runEach(
                    accounts.openClaims().stream()
                            .filter(claim -> claim.dueOn().isBefore(today()))
                            .map(Claim::customerId)
                            .distinct(),
                    this::chase);
        }
    }

    public Optional<Step> lastStep(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        return caseOf(customerId).map(Case::step);
    }

    /** None before an invoice is overdue. */
    public List<Coming> coming(Actor actor, long customerId) {
        var lines = subscriptions.ofCustomer(actor, customerId);
        var overdue = on ? overdue(customerId) : List.<Debt>of();
        if (!isWorthIt(overdue)) {
            return List.of();
        }
        var last = caseOf(customerId);
        var day = last.map(Case::takenOn)
                .orElseGet(() -> Collections.min(
                        overdue.stream().map(debt -> debt.claim().dueOn()).toList()));
        var coming = new ArrayList<Coming>();
        for (var step : Step.values()) {
            if (last.filter(taken -> taken.step().compareTo(step) >= 0).isEmpty()
                    && (step != Step.BLOCK || lines.stream().anyMatch(this::isNotOver))) {
                day = Collections.max(List.of(today(), day.plusDays(step.days)));
                coming.add(new Coming(step, day, step.fee == null ? Money.ZERO : fees.priceOf(step.fee, lines)));
            }
        }
        return coming;
    }

    private void chase(long customerId) {
        var lines = subscriptions.holdAllOf(customerId);
        review(new Settled(customerId));
        var coming = coming(Actor.SYSTEM, customerId);
        if (!coming.isEmpty() && coming.getFirst().day().equals(today())) {
            take(coming, lines);
        }
    }

    private void take(List<Coming> coming, List<Subscription> lines) {
        var step = coming.getFirst().step();
        long customerId = lines.getFirst().customerId();
        // The block is for what was threatened, and ends with that.
        var taken = new Case(
                step,
                today(),
                step == Step.BLOCK ? caseOf(customerId).orElseThrow().dueBefore() : today());
        var debts = taken.among(chased.of(customerId));
        forget(customerId);
        jdbc.sql("INSERT INTO dunning VALUES (?, ?, ?, ?)")
                .params(customerId, step.name(), taken.takenOn(), taken.dueBefore())
                .update();
        var key = Keywords.of(step);
        var message = Message.of(
                        key + ":" + today(),
                        Message.Topic.INVOICES,
                        step == Step.BLOCK ? Message.Urgency.STOP : Message.Urgency.WARNING,
                        key,
                        Debt.sum(debts),
                        today().plusWeeks(2))
                .withDetails(
                        creditor.transferDetails(debts.stream().map(Debt::claim).toList()));
        if (step == Step.LAST_REMINDER && coming.size() > 1) {
            message =
                    message.adding(Phrase.of("payments.threat", coming.getLast().day()));
        }
        customers.tellCustomer(
                lines, List.of(step.fee == null ? message : message.adding(fees.charge(step.fee, lines))));
        audit.change(
                Actor.SYSTEM,
                customers.get(Actor.SYSTEM, customerId).subject(),
                Phrase.of("audit.chased", Phrase.of("payments.step", step), Debt.sum(debts)));
        if (step == Step.BLOCK) {
            lines.stream().filter(this::isNotOver).forEach(line -> subscriptions.suspend(line, true));
        }
    }

    /** Ends a case once too little of its debt is left to chase. */
    @EventListener
    void review(Settled settled) {
        long customerId = settled.customerId();
        caseOf(customerId)
                .filter(open -> !isWorthIt(open.among(chased.of(customerId))))
                .ifPresent(ended -> {
                    forget(customerId);
                    if (ended.step() == Step.BLOCK) {
                        lift(customerId, ended);
                    }
                });
    }

    /** It costs its fee only where the customer paid after the block: not for an objection, a delay, or a statement that came late. */
    private void lift(long customerId, Case ended) {
        var lines = subscriptions.holdAllOf(customerId);
        lines.forEach(line -> subscriptions.suspend(line, false));
        var entries = accounts.entriesOf(customerId);
        boolean paid = entries.stream()
                .anyMatch(entry ->
                        entry.kind() == MoneyEntry.Kind.PAYMENT && !entry.day().isBefore(ended.takenOn()));
        var message = Message.of(
                "unblocked:" + ended.takenOn(), Message.Topic.INVOICES, Message.Urgency.INFORMATION, "unblocked");
        customers.tellCustomer(lines, List.of(paid ? message.adding(fees.charge(ArrearsFee.UNBLOCK, lines)) : message));
        audit.change(Actor.SYSTEM, customers.get(Actor.SYSTEM, customerId).subject(), Phrase.of("audit.unblocked"));
    }

    private List<Debt> overdue(long customerId) {
        return chased.of(customerId).stream()
                .filter(debt -> debt.claim().dueOn().isBefore(today()))
                .toList();
    }

    private boolean isWorthIt(List<Debt> debts) {
        return !debts.isEmpty() && Debt.sum(debts).euros().compareTo(minimum) >= 0;
    }

    private boolean isNotOver(Subscription line) {
        return !line.contract().endsBefore(today());
    }

    private Optional<Case> caseOf(long customerId) {
        return jdbc.sql("SELECT step, taken_on, due_before FROM dunning WHERE customer_id = ?")
                .param(customerId)
                .query((row, index) -> new Case(
                        Step.valueOf(row.getString(1)),
                        row.getObject(2, LocalDate.class),
                        row.getObject(3, LocalDate.class)))
                .optional();
    }

    private void forget(long customerId) {
        jdbc.sql("DELETE FROM dunning WHERE customer_id = ?").param(customerId).update();
    }

    private LocalDate today() {
        return BillingTime.day(clock.instant());
    }
}
