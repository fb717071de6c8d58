package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Mandates;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.notice.Message;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.payments.ArrearsFee;
import at.tarifblick.payments.ArrearsFees;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.payments.Receivables;
import at.tarifblick.wording.Phrase;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Draws the consequences of a debit that has failed: a new due day, perhaps a fee, the mandate's end, and the customer's notice. */
@Component
class DebitFailures {
    /** A debit, its customer's held lines and their plan, as they stood before the failure. */
    record Before(Debit debit, List<Subscription> lines, PaymentPlan plan) {}

    private final DebitStore store;
    private final AccountStore accounts;
    private final Receivables receivables;
    private final PaymentPlans plans;
    private final ArrearsFees fees;
    private final Mandates mandates;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Audit audit;

    DebitFailures(
            DebitStore store,
            AccountStore accounts,
            Receivables receivables,
            PaymentPlans plans,
            ArrearsFees fees,
            Mandates mandates,
            Subscriptions subscriptions,
            Customers customers,
            Audit audit) {
        this.store = store;
        this.accounts = accounts;
        this.receivables = receivables;
        this.plans = plans;
        this.fees = fees;
        this.mandates = mandates;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.audit = audit;
    }

    Before hold(Debit debit) {
        return new Before(
                debit, subscriptions.holdAllOf(debit.customerId()), plans.of(Actor.SYSTEM, debit.customerId()));
    }

    /**
     * Follows a return or a reject. The return of a double leaves the debit collected, and a return after a reject adds
     * nothing, so both are told only if they reopen an invoice.
     *
     * @param ofThisDebit false where the reason was given for a whole batch or file
     */
    void moneyWentBack(Actor actor, Before before, Debit.Course course, FailureReason reason, boolean ofThisDebit) {
        var debit = before.debit();
        boolean fails = course.hasFailed() && !debit.course().hasFailed();
        boolean reopened = reopen(before, fails);
        boolean debtors = ofThisDebit && reason.isDebtors();
        boolean costsFee =
                fails && reopened && debtors && !course.feeCharged() && !hasCostAFeeUnderAnotherInvoice(debit);
        if (fails) {
            store.set(
                    debit, course.failedFor(reason.code(), costsFee, !debtors && (reopened || reason.pausesMandate())));
        }
        receivables.settle(debit.customerId());
        audit(
                actor,
                debit,
                Phrase.of(
                        "audit.debit-returned",
                        Claim.printed(debit.invoice()),
                        debit.amount(),
                        reason.code().isEmpty() ? "–" : reason.code()));
        if (fails && ofThisDebit && reason.endsMandate()) {
            endMandate(debit);
        }
        if (fails || reopened) {
            var message = message(before, "returned", Message.Urgency.WARNING);
            if (ofThisDebit) {
                message = message.adding(reason.said());
            }
            tell(before, costsFee ? message.adding(fees.charge(ArrearsFee.FAILED_DEBIT, before.lines())) : message);
        }
    }

    /** Staff's answer to a failure: its invoices are drawn again, or the customer is asked to transfer them. */
    void decide(Actor actor, Before before, Debit.Course course, boolean drawAgain) {
        var debit = before.debit();
        reopen(before, true);
        store.set(debit, course.failedFor(course.reason(), false, false));
        accounts.claimsOf(debit.customerId()).stream()
                .filter(claim -> claim.failedFile() == debit.file())
                .forEach(claim -> {
                    plans.giveTimeToPay(claim);
                    accounts.setFailedFile(claim, drawAgain ? 0 : debit.file());
                });
        if (!drawAgain && new FailureReason(course.reason()).pausesMandate()) {
            endMandate(debit);
        }
        receivables.settle(debit.customerId());
        audit(
                actor,
                debit,
                Phrase.of(
                        drawAgain ? "audit.debit-again" : "audit.debit-to-transfer",
                        Claim.printed(debit.invoice()),
                        debit.amount()));
        tell(before, message(before, "debit-failed", Message.Urgency.INFORMATION));
    }

    void audit(Actor actor, Debit debit, Phrase what) {
        audit.change(actor, customers.get(Actor.SYSTEM, debit.customerId()).subject(), what);
    }

    /** Each invoice that asks for more than before gets a new due day. After a failure, it is not drawn again by itself. */
    private boolean reopen(Before before, boolean failed) {
        var reopened = plans.giveTimeForReopened(before.plan(), before.debit().customerId(), 0);
        if (failed) {
            reopened.forEach(
                    claim -> accounts.setFailedFile(claim, before.debit().file()));
        }
        return !reopened.isEmpty();
    }

    /** A month whose invoice we have replaced may be drawn in two debits. That is our doing, so they cost one fee. */
    private boolean hasCostAFeeUnderAnotherInvoice(Debit debit) {
        var months =
                accounts.claimsOf(debit.customerId()).stream().collect(Collectors.toMap(Claim::invoice, Claim::month));
        return store.ofCustomer(debit.customerId()).stream()
                .anyMatch(other -> other.course().feeCharged()
                        && other.invoice() != debit.invoice()
                        && Objects.equals(months.get(other.invoice()), months.get(debit.invoice())));
    }

    /** The customer may have given another mandate or account since. */
    private void endMandate(Debit debit) {
        if (mandates.of(Actor.SYSTEM, debit.customerId())
                .filter(now -> now.reference().equalsIgnoreCase(debit.mandate().reference())
                        && now.iban().equals(debit.mandate().iban()))
                .isPresent()) {
            mandates.end(Actor.SYSTEM, debit.customerId());
        }
    }

    private static Message message(Before before, String key, Message.Urgency urgency) {
        var debit = before.debit();
        long revision =
                before.lines().stream().mapToLong(Subscription::revision).sum();
        return Message.of(
                        key + ":" + debit.endToEnd() + ":" + revision,
                        Message.Topic.INVOICES,
                        urgency,
                        key,
                        debit.amount())
                .withDetails(Phrase.of("payments.for-invoice", Claim.printed(debit.invoice())));
    }

    private void tell(Before before, Message message) {
        customers.tellCustomer(
                before.lines(),
                List.of(message.withDetails(plans.announce(before.debit().customerId()))));
    }
}
