package at.tarifblick.payments;

import at.tarifblick.access.Actor;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Clock;
import java.time.YearMonth;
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
    private final PaymentPlans plans;
    private final ApplicationEventPublisher publisher;
    private final Clock clock;

    Receivables(AccountStore store, PaymentPlans plans, ApplicationEventPublisher publisher, Clock clock) {
        this.store = store;
        this.plans = plans;
        this.publisher = publisher;
        this.clock = clock;
    }

    public Standing of(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        var claims = store.claimsOf(customerId);
        var entries = store.entriesOf(customerId);
        return new Standing(claims, entries, Settlement.of(claims, entries).balance());
    }

    /** For an invoice of the running month that has no number yet. */
    public PaymentTerms termsFor(long customerId, Money total) {
        return termsFor(customerId, 0, BillingTime.month(clock.instant()), total);
    }

    /** For an invoice that is issued today. */
    public PaymentTerms termsFor(long customerId, long invoice, YearMonth month, Money total) {
        return plans.termsFor(customerId, invoice, month, total);
    }

    /** Call it after every change of an invoice or an entry, while holding the customer's lines. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void settle(long customerId) {
        var claims = store.claimsOf(customerId);
        var entries = store.entriesOf(customerId);
        var settlement = Settlement.of(claims, entries);
        for (var claim : claims) {
            var now = settlement.openOf(claim);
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
