package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.bank.StoredBooking.State;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.LongPredicate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Says who must not be reminded yet, because their money may have arrived without being on their account. */
@Service
@Transactional
public class ReminderHolds {
    private final BankStatements statements;
    private final BookingStore store;
    private final Unmatched unmatched;
    private final PaymentPlans plans;

    ReminderHolds(BankStatements statements, BookingStore store, Unmatched unmatched, PaymentPlans plans) {
        this.statements = statements;
        this.store = store;
        this.unmatched = unmatched;
        this.plans = plans;
    }

    /**
     * Tests a customer's id. A missing statement or a sum without its payments may hide anyone's money. A payment that waits may be
     * that of anyone it points to and, if it points to nobody, of anyone who is asked for its amount.
     */
    public LongPredicate now() {
        var waiting = store.toAssign().stream()
                .filter(row -> row.booking().isCredit())
                .toList();
        if (!statements.faults().isEmpty()
                || waiting.stream().anyMatch(row -> row.state() == State.SUM || row.state() == State.NEW)) {
            return anyone -> true;
        }
        var customers = new HashSet<Long>();
        var nobodys = new ArrayList<Booking>();
        for (var row : waiting) {
            var candidates = unmatched.candidatesFor(row.booking()).keySet();
            customers.addAll(candidates);
            if (candidates.isEmpty() && row.booking().isInEuros()) {
                nobodys.add(row.booking());
            }
        }
        return customerId -> customers.contains(customerId) || (!nobodys.isEmpty() && fitsAny(customerId, nobodys));
    }

    private boolean fitsAny(long customerId, List<Booking> payments) {
        return payments.stream().anyMatch(payment -> {
            var asked = plans.of(Actor.SYSTEM, customerId).by(PaymentPlan.Way.TRANSFER).stream()
                    .filter(item -> !item.claim().issuedOn().isAfter(payment.day()))
                    .toList();
            return payment.isOf(PaymentPlan.Item.sum(asked))
                    || asked.stream().anyMatch(item -> payment.isOf(item.amount()));
        });
    }
}
