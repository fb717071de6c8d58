package at.tarifblick.payments;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Mandates;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Clock;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Keeps what is open of each invoice in step with the customer's entries. */
@Service
@Transactional
public class Receivables {
    /** The balance is invoiced less received, and negative for a credit. */
    public record Standing(List<Claim> claims, List<MoneyEntry> entries, Money balance) {
        public List<Claim> open() {
            return claims.stream().filter(Claim::isOpen).toList();
        }
    }

    private final AccountStore store;
    private final Mandates mandates;
    private final Creditor creditor;
    private final ApplicationEventPublisher publisher;
    private final Clock clock;

    Receivables(
            AccountStore store,
            Mandates mandates,
            Creditor creditor,
            ApplicationEventPublisher publisher,
            Clock clock) {
        this.store = store;
        this.mandates = mandates;
        this.creditor = creditor;
        this.publisher = publisher;
        this.clock = clock;
    }

    public Standing of(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        var claims = store.claimsOf(customerId);
        var entries = store.entriesOf(customerId);
        return new Standing(claims, entries, Settlement.of(claims, entries).balance());
    }

    /** For an invoice that is issued today. */
    public PaymentTerms termsFor(long customerId, Money total) {
        long credit = -of(Actor.SYSTEM, customerId).balance().cents();
        var setOff = new Money(Math.max(0, Math.min(credit, total.cents())));
        var debit = mandates.of(Actor.SYSTEM, customerId)
                .filter(mandate -> creditor.drawsDebits())
                .map(mandate -> new PaymentTerms.Debit(mandate.reference(), mandate.maskedIban(), creditor.id()));
        return new PaymentTerms(
                creditor.dueAfter(BillingTime.day(clock.instant())), setOff, total.minus(setOff), debit.orElse(null));
    }

    /** Call it after every change of an invoice or an entry, while holding the customer's lines. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void settle(long customerId) {
        var claims = store.claimsOf(customerId);
        var entries = store.entriesOf(customerId);
        var open = Settlement.of(claims, entries).open();
        for (var claim : claims) {
            var now = open.getOrDefault(claim.invoice(), Money.ZERO);
            if (!now.equals(claim.open())) {
                var paid = entries.reversed().stream()
                        .filter(entry -> entry.invoice() == claim.invoice())
                        .map(MoneyEntry::day)
                        .findFirst();
                store.setOpen(claim, now, paid.orElse(BillingTime.day(clock.instant())));
            }
        }
        publisher.publishEvent(new Settled(customerId));
    }
}
