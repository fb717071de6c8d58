package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Mandate;
import at.tarifblick.contract.Mandates;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.payments.Creditor;
import at.tarifblick.payments.DebitPosition;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Says whether a customer's mandate can be used, and which of their debits are under way or in review. */
@Component
class DebitPositions implements DebitPosition.Source {
    private static final int MONTHS_UNTIL_LAPSE = 36;

    /** Why a mandate that has not ended cannot be used. */
    enum Obstacle {
        LAPSED,
        /** Its account lies outside the EEA, and the BIC or the customer's address is missing. */
        INCOMPLETE,
        PAUSED
    }

    private final DebitStore store;
    private final Mandates mandates;
    private final Customers customers;
    private final Creditor creditor;
    private final Clock clock;

    DebitPositions(DebitStore store, Mandates mandates, Customers customers, Creditor creditor, Clock clock) {
        this.store = store;
        this.mandates = mandates;
        this.customers = customers;
        this.creditor = creditor;
        this.clock = clock;
    }

    @Override
    public DebitPosition of(long customerId) {
        var debits = store.ofCustomer(customerId);
        return of(
                mandates.of(Actor.SYSTEM, customerId)
                        .filter(mandate -> creditor.drawsDebits()
                                && obstacleTo(mandate, debits).isEmpty()),
                debits);
    }

    /** The debits are all of the customer's, oldest first. */
    static DebitPosition of(Optional<Mandate> usable, List<Debit> debits) {
        return new DebitPosition(
                usable,
                debits.stream()
                        .filter(debit -> debit.state() == Debit.State.DRAWN)
                        .map(debit -> new DebitPosition.UnderWay(debit.invoice(), debit.amount(), debit.collectOn()))
                        .toList(),
                debits.stream()
                        .filter(debit -> debit.course().inReview())
                        .map(Debit::file)
                        .collect(Collectors.toSet()));
    }

    /** A mandate that was never used here may have been in use elsewhere, so it has not lapsed. */
    Optional<Obstacle> obstacleTo(Mandate mandate, List<Debit> debits) {
        var own = under(mandate, debits).stream()
                .filter(debit -> debit.state() != Debit.State.TAKEN_BACK)
                .toList();
        if (!own.isEmpty()
                && own.getLast()
                        .collectOn()
                        .plusMonths(MONTHS_UNTIL_LAPSE)
                        .isBefore(BillingTime.day(clock.instant()))) {
            return Optional.of(Obstacle.LAPSED);
        }
        if (own.stream()
                .anyMatch(debit -> debit.course().inReview()
                        && new FailureReason(debit.course().reason()).pausesMandate())) {
            return Optional.of(Obstacle.PAUSED);
        }
        return Ibans.isInEea(mandate.iban()) || isCompleteAbroad(mandate, own)
                ? Optional.empty()
                : Optional.of(Obstacle.INCOMPLETE);
    }

    static List<Debit> under(Mandate mandate, List<Debit> debits) {
        return debits.stream()
                .filter(debit -> debit.mandate().reference().equalsIgnoreCase(mandate.reference()))
                .toList();
    }

    /** A bank that has collected from the account without a BIC needs none. */
    private boolean isCompleteAbroad(Mandate mandate, List<Debit> own) {
        var contact = customers.get(Actor.SYSTEM, mandate.customerId()).contact();
        return mandate.isCompleteWith(contact)
                || (contact.hasWholeAddress()
                        && own.stream()
                                .anyMatch(debit -> debit.state() == Debit.State.COLLECTED
                                        && debit.mandate().iban().equals(mandate.iban())));
    }
}
