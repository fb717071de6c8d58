package at.tarifblick.payments;

import at.tarifblick.contract.Subscriptions;
import at.tarifblick.storage.Transactions;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Release 1 set no credit off, and its migration cannot work out what is open then. Each start does, for those whom it concerns. */
@Component
class OldCredits {

    private final Receivables receivables;
    private final Subscriptions subscriptions;
    private final JdbcClient jdbc;
    private final Transactions transactions;

    OldCredits(Receivables receivables, Subscriptions subscriptions, JdbcClient jdbc, Transactions transactions) {
        this.receivables = receivables;
        this.subscriptions = subscriptions;
        this.jdbc = jdbc;
        this.transactions = transactions;
    }

    @EventListener(ApplicationStartedEvent.class)
    void setOff() {
        var concerned = jdbc.sql(
                        "SELECT DISTINCT o.customer_id FROM invoice o JOIN invoice n ON n.customer_id = o.customer_id WHERE o.open_cents > 0 AND n.total_cents < 0 AND n.paid_on IS NULL")
                .query(Long.class)
                .list();
        transactions.runEach(concerned.stream(), customerId -> {
            subscriptions.holdAllOf(customerId);
            receivables.settle(customerId);
        });
    }
}
