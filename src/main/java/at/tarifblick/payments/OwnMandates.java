package at.tarifblick.payments;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.contract.Mandate;
import at.tarifblick.contract.Mandates;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.identity.OwnAccount;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Transactions;
import java.time.Clock;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;

/** Gives and revokes mandates in the portal. A customer gives their password for it, and staff a reason. */
@Service
public class OwnMandates {

    private final Mandates mandates;
    private final Creditor creditor;
    private final OwnAccount own;
    private final Subscriptions subscriptions;
    private final Transactions transactions;
    private final Clock clock;

    OwnMandates(
            Mandates mandates,
            Creditor creditor,
            OwnAccount own,
            Subscriptions subscriptions,
            Transactions transactions,
            Clock clock) {
        this.mandates = mandates;
        this.creditor = creditor;
        this.own = own;
        this.subscriptions = subscriptions;
        this.transactions = transactions;
        this.clock = clock;
    }

    public void give(Actor actor, long customerId, String holder, String typedIban, String password) {
        actor.requireAccessTo(customerId);
        creditor.requireToDrawDebits();
        var name = Refused.unlessWritten(holder, 70);
        var iban = Ibans.parse(typedIban).orElseThrow(() -> new Refused("bad-iban"));
        confirmed(actor, password, () -> {
            subscriptions.holdAllOf(customerId);
            var reference = IntStream.iterate(1, serial -> serial + 1)
                    .mapToObj(serial -> "WEB-" + customerId + "-" + serial)
                    .filter(free -> mandates.withReference(free).isEmpty())
                    .findFirst()
                    .orElseThrow();
            mandates.put(
                    actor, new Mandate(reference, customerId, name, iban, BillingTime.day(clock.instant()), false));
        });
    }

    public void revoke(Actor actor, long customerId, String password) {
        actor.requireAccessTo(customerId);
        confirmed(actor, password, () -> mandates.end(actor, customerId));
    }

    private void confirmed(Actor actor, String password, Runnable change) {
        if (actor.role() == Role.SUBSCRIBER) {
            own.withPassword(actor.accountId(), password, account -> {
                change.run();
                return account;
            });
        } else {
            transactions.run(change);
        }
    }
}
