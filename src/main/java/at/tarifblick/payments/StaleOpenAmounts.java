package at.tarifblick.payments;

import at.tarifblick.contract.Subscriptions;
import at.tarifblick.storage.Transactions;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Earlier releases spread credits and the payments of cancelled invoices in other ways, and a migration cannot work out
 * what is open by today's rules. Each start does, for the customers whom it may concern.
 */
@Component
class StaleOpenAmounts {
    private final Receivables receivables;
    private final AccountStore store;
    private final Subscriptions subscriptions;
    private final Transactions transactions;

    StaleOpenAmounts(
            Receivables receivables, AccountStore store, Subscriptions subscriptions, Transactions transactions) {
        this.receivables = receivables;
        this.store = store;
        this.subscriptions = subscriptions;
        this.transactions = transactions;
    }

    @EventListener(ApplicationStartedEvent.class)
    void settle() {
        transactions.runEach(store.customersWithCreditsToSpread().stream().filter(this::isStale), customerId -> {
            subscriptions.holdAllOf(customerId);
            receivables.settle(customerId);
        });
    }

    private boolean isStale(long customerId) {
        var claims = store.claimsOf(customerId);
        var settlement = Settlement.of(claims, store.entriesOf(customerId));
        return claims.stream().anyMatch(claim -> !claim.open().equals(settlement.openOf(claim)));
    }
}
