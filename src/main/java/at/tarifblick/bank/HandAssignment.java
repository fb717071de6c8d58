package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.bank.StoredBooking.State;
import at.tarifblick.contract.Customers;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.CreditorReference;
import at.tarifblick.rating.money.Money;
import at.tarifblick.wording.Phrase;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Books a payment, or a part of it, to the invoice or customer that an administrator has named. */
@Component
class HandAssignment {
    private final BookingStore store;
    private final DebitStore debits;
    private final TransferMatcher transfers;
    private final DebitPostings debitPostings;
    private final TransferPostings transferPostings;
    private final Customers customers;
    private final Audit audit;

    HandAssignment(
            BookingStore store,
            DebitStore debits,
            TransferMatcher transfers,
            DebitPostings debitPostings,
            TransferPostings transferPostings,
            Customers customers,
            Audit audit) {
        this.store = store;
        this.debits = debits;
        this.transfers = transfers;
        this.debitPostings = debitPostings;
        this.transferPostings = transferPostings;
        this.customers = customers;
        this.audit = audit;
    }

    /** Call it while holding the bank's lock. The flag says whether the amount is all that is left of the payment. */
    void assign(Actor actor, BookingRow row, String target, Money amount, boolean all) {
        var booking = row.booking();
        if (!booking.isInEuros() || amount.isZero()) {
            throw new Refused("booking-not-assignable");
        }
        var typed = target.strip();
        if (typed.isEmpty()) {
            throw new Refused("payer-missing");
        }
        var named = transfers.claims(
                typed.matches("0\\d{7}") ? List.of(Long.valueOf(typed)) : CreditorReference.invoicesIn(typed));
        var customer = named.stream()
                .findFirst()
                .map(Claim::customerId)
                .or(() -> transfers.withNumber(typed).findFirst())
                .map(id -> customers.get(actor, id))
                .filter(found -> transfers.hasAccount(found.id()) && named.size() <= 1)
                .orElseThrow(() -> new Refused("no-such-payer", typed));
        var source = new BookingSource(actor.because("–"), row.id(), booking.day());
        var payer = new TransferMatcher.Payer(customer.id(), named);
        if (amount.cents() > 0) {
            debitPaidBy(booking, payer, amount)
                    .ifPresentOrElse(
                            debit -> debitPostings.collected(source, debit),
                            () -> transferPostings.post(source, payer, amount));
        } else if (named.isEmpty() && row.state() == State.OUTGOING) {
            transferPostings.refund(source, customer.id(), amount);
        } else {
            takeBack(source, payer, amount, booking.reason());
        }
        store.setApartFromTwin(row.id(), all ? State.BOOKED : booking.isSum() ? State.SUM : State.UNCERTAIN);
        audit.change(source.actor(), customer.subject(), Phrase.of("audit.assigned", amount, booking.day(), typed));
    }

    /** A credit without a payer, or with the id of a debit, collects the debit of its amount. Any other is a transfer beside the debit. */
    private Optional<Debit> debitPaidBy(Booking credit, TransferMatcher.Payer payer, Money amount) {
        return debitsOf(payer)
                .filter(debit -> debit.amount().equals(amount)
                        && (credit.isAnonymous()
                                ? debit.state() == Debit.State.DRAWN || debitPostings.isOnlyPresumed(debit)
                                : credit.references().endToEnd().equals(debit.endToEnd())))
                .findFirst();
    }

    /** Of a debit's return, whatever exceeds the debit is the bank's fee. */
    private void takeBack(BookingSource source, TransferMatcher.Payer payer, Money amount, String reason) {
        if (payer.invoices().isEmpty()) {
            throw new Refused("return-needs-invoice");
        }
        var drawn = debitsOf(payer)
                .filter(debit -> debit.wasPresented() && debit.amount().compareTo(amount.negated()) <= 0)
                .toList();
        if (drawn.isEmpty()) {
            transferPostings.post(source, payer, amount);
        } else if (drawn.reversed().stream().noneMatch(debit -> debitPostings.returned(source, debit, reason))) {
            throw new Refused("already-returned", payer.invoices().getFirst().printedNumber());
        }
    }

    private Stream<Debit> debitsOf(TransferMatcher.Payer payer) {
        return debits.ofCustomer(payer.customerId()).stream()
                .filter(debit -> payer.invoices().stream().allMatch(claim -> claim.invoice() == debit.invoice()));
    }
}
