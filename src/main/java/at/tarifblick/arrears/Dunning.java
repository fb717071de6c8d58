package at.tarifblick.arrears;

import at.tarifblick.access.Actor;
import at.tarifblick.arrears.Chased.Debt;
import at.tarifblick.audit.Audit;
import at.tarifblick.bank.ReminderHolds;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.notice.Message;
import at.tarifblick.notice.NoticeDeliveries;
import at.tarifblick.notice.PostHandled;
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
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/**
 * Reminds and then blocks those who do not pay, once the operator has switched it on. Whatever ends a debt lifts its block at once.
 *
 * <p>A reminder's two weeks count from the day on which it is sent, and until then its text follows the calendar. One that is
 * written on 7 April and posted on 10 April asks for payment by 24 April, and the block comes on 25 April.
 */
@Service
public class Dunning {
    /** A step that is to come, unless the customer pays. */
    public record Coming(Step step, LocalDate day, Money fee) {}

    private final boolean on;
    private final BigDecimal minimum;
    private final Chased chased;
    private final ReminderHolds holds;
    private final AccountStore accounts;
    private final ArrearsFees fees;
    private final Creditor creditor;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final DunningCases cases;
    private final NoticeDeliveries deliveries;
    private final Transactions transactions;
    private final Audit audit;
    private final Clock clock;

    Dunning(
            @Value("${tarifblick.reminders.enabled:false}") boolean on,
            @Value("${tarifblick.reminders.minimum:5.00}") BigDecimal minimum,
            Chased chased,
            ReminderHolds holds,
            AccountStore accounts,
            ArrearsFees fees,
            Creditor creditor,
            Subscriptions subscriptions,
            Customers customers,
            DunningCases cases,
            NoticeDeliveries deliveries,
            Transactions transactions,
            Audit audit,
            Clock clock) {
        this.on = on;
        this.minimum = minimum;
        this.chased = chased;
        this.holds = holds;
        this.accounts = accounts;
        this.fees = fees;
        this.creditor = creditor;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.cases = cases;
        this.deliveries = deliveries;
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
            var held = holds.now();
            transactions.runEach(
                    accounts.openClaims().stream()
                            .filter(claim -> claim.dueOn().isBefore(today()))
                            .map(Claim::customerId)
                            .distinct()
                            .filter(customerId -> !held.test(customerId)),
                    this::chase);
        }
    }

    /** Dates the reminders that are not sent yet anew, and charges the fees of those that have been posted. */
    @Scheduled(cron = "0 0 * * * *", zone = "Europe/Vienna")
    @EventListener(PostHandled.class)
    void followReminders() {
        transactions.runEach(
                cases.reminded().stream()
                        .filter(open -> cases.isFeeToCharge(open) || cases.isUnsentSinceBefore(open, today()))
                        .map(DunningCase::customerId),
                customerId -> {
                    subscriptions.holdAllOf(customerId);
                    review(new Settled(customerId));
                });
    }

    public Optional<Step> lastStep(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        return cases.of(customerId).map(DunningCase::step);
    }

    /** None before an invoice is overdue. */
    public List<Coming> coming(Actor actor, long customerId) {
        var lines = subscriptions.ofCustomer(actor, customerId);
        var overdue = on ? overdue(customerId) : List.<Debt>of();
        if (!isWorthIt(overdue)) {
            return List.of();
        }
        var last = cases.of(customerId);
        var day = last.map(taken -> cases.countsFrom(taken, today()))
                .orElseGet(() -> Collections.min(
                        overdue.stream().map(debt -> debt.claim().dueOn()).toList()));
        var coming = new ArrayList<Coming>();
        if (last.filter(cases::mustBeRepeated).isPresent() && lines.stream().anyMatch(this::isNotOver)) {
            day = today();
            coming.add(new Coming(Step.LAST_REMINDER, day, Money.ZERO));
        }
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
            take(coming.getFirst(), lines);
        }
    }

    private void take(Coming next, List<Subscription> lines) {
        var step = next.step();
        long customerId = lines.getFirst().customerId();
        var before = cases.of(customerId);
        before.ifPresent(earlier -> deliveries.withdraw(customerId, earlier.occasion()));
        // The block is for what was threatened, and ends with that.
        var taken = new DunningCase(
                customerId,
                step,
                today(),
                step == Step.BLOCK ? before.orElseThrow().dueBefore() : today(),
                step == Step.LAST_REMINDER && !next.fee().isZero() ? DunningCase.Fee.DUE : DunningCase.Fee.NONE);
        var debts = taken.among(chased.of(customerId));
        cases.put(taken);
        var message = message(taken, debts, lines);
        customers.tellCustomer(
                lines, List.of(step == Step.BLOCK ? message.adding(fees.charge(ArrearsFee.BLOCK, lines)) : message));
        chargeIfDue(taken);
        audit.change(
                Actor.SYSTEM,
                customers.get(Actor.SYSTEM, customerId).subject(),
                Phrase.of("audit.chased", Phrase.of("payments.step", step), Debt.sum(debts)));
        if (step == Step.BLOCK) {
            lines.stream().filter(this::isNotOver).forEach(line -> subscriptions.suspend(line, true));
        }
    }

    /** What the step's notice says if it is sent today. */
    private Message message(DunningCase taken, List<Debt> debts, List<Subscription> lines) {
        var step = taken.step();
        var message = Message.of(
                        taken.occasion(),
                        Message.Topic.INVOICES,
                        step == Step.BLOCK ? Message.Urgency.STOP : Message.Urgency.WARNING,
                        Keywords.of(step),
                        Debt.sum(debts),
                        today().plusWeeks(2))
                .withDetails(
                        creditor.transferDetails(debts.stream().map(Debt::claim).toList()));
        if (step == Step.LAST_REMINDER && lines.stream().anyMatch(this::isNotOver)) {
            message = message.adding(Phrase.of("payments.threat", today().plusDays(Step.BLOCK.days)));
        }
        var fee = taken.fee() == DunningCase.Fee.NONE ? Money.ZERO : fees.priceOf(ArrearsFee.REMINDER, lines);
        return fee.isZero() ? message : message.adding(Phrase.of("post.reminder-fee", fee, YearMonth.from(today())));
    }

    /** Ends a case once too little of its debt is left to chase. Otherwise a reminder that is not sent yet follows the debt. */
    @EventListener
    void review(Settled settled) {
        long customerId = settled.customerId();
        cases.of(customerId).ifPresent(open -> {
            chargeIfDue(open);
            var debts = open.among(chased.of(customerId));
            if (!isWorthIt(debts)) {
                cases.remove(customerId);
                deliveries.withdraw(customerId, open.occasion());
                if (open.step() == Step.BLOCK) {
                    lift(customerId, open);
                }
            } else if (open.step() != Step.BLOCK) {
                deliveries.reword(customerId, message(open, debts, subscriptions.ofCustomer(Actor.SYSTEM, customerId)));
            }
        });
    }

    private void chargeIfDue(DunningCase open) {
        if (cases.isFeeToCharge(open)) {
            cases.put(open.charged());
            fees.charge(ArrearsFee.REMINDER, subscriptions.holdAllOf(open.customerId()));
        }
    }

    /**
     * Lifting costs its fee only where the customer paid after the block: not for an objection, a delay, or a statement that came
     * late. Where it turns out that nothing was owed on the day of the block, the block's own fee is dropped too.
     */
    private void lift(long customerId, DunningCase ended) {
        var lines = subscriptions.holdAllOf(customerId);
        lines.forEach(line -> subscriptions.suspend(line, false));
        var entries = accounts.entriesOf(customerId);
        boolean paid = entries.stream()
                .anyMatch(entry ->
                        entry.kind() == MoneyEntry.Kind.PAYMENT && !entry.day().isBefore(ended.takenOn()));
        var message = Message.of(
                "unblocked:" + ended.takenOn(), Message.Topic.INVOICES, Message.Urgency.INFORMATION, "unblocked");
        if (paid) {
            message = message.adding(fees.charge(ArrearsFee.UNBLOCK, lines));
        } else if (accounts.claimsOf(customerId).stream().noneMatch(claim -> claim.isOpen() && wasDue(claim, ended))) {
            message = message.adding(fees.drop(ArrearsFee.BLOCK, ended.takenOn(), lines));
        }
        customers.tellCustomer(lines, List.of(message));
        audit.change(Actor.SYSTEM, customers.get(Actor.SYSTEM, customerId).subject(), Phrase.of("audit.unblocked"));
    }

    /** A delay moves an invoice's due day, so this goes by the day that it was issued with. */
    private boolean wasDue(Claim claim, DunningCase at) {
        return creditor.dueAfter(claim.issuedOn()).isBefore(at.dueBefore());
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

    private LocalDate today() {
        return BillingTime.day(clock.instant());
    }
}
