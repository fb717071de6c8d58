package at.tarifblick.payments;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Mandate;
import at.tarifblick.contract.Mandates;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.identity.OwnAccount;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.storage.Transactions;
import java.time.Clock;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;

/** Gives and revokes mandates in the portal. A customer gives their password for it, and staff a reason. */
@Service
public class OwnMandates {
    /** A bank account as it was typed. The BIC may be empty inside the EEA. */
    public record BankAccount(String holder, String iban, String bic) {}

    private final Mandates mandates;
    private final Customers customers;
    private final Creditor creditor;
    private final OwnAccount own;
    private final Subscriptions subscriptions;
    private final Transactions transactions;
    private final Clock clock;

    OwnMandates(
            Mandates mandates,
            Customers customers,
            Creditor creditor,
            OwnAccount own,
            Subscriptions subscriptions,
            Transactions transactions,
            Clock clock) {
        this.mandates = mandates;
        this.customers = customers;
        this.creditor = creditor;
        this.own = own;
        this.subscriptions = subscriptions;
        this.transactions = transactions;
        this.clock = clock;
    }

    public void give(Actor actor, long customerId, String holder, String typedIban, String password) {
        give(actor, customerId, new BankAccount(holder, typedIban, ""), password);
    }

    /** A mandate that is given here and now. It gets a reference of ours, such as WEB-17-1. */
    public void give(Actor actor, long customerId, BankAccount typed, String password) {
        var account = checked(actor, customerId, typed);
        confirmed(actor, password, () -> {
            subscriptions.holdAllOf(customerId);
            var reference = IntStream.iterate(1, serial -> serial + 1)
                    .mapToObj(serial -> "WEB-" + customerId + "-" + serial)
                    .filter(free -> !mandates.isTaken(free))
                    .findFirst()
                    .orElseThrow();
            put(actor, customerId, account, reference, today());
        });
    }

    /** A mandate that was signed on paper, with the paper's reference and day. The reference of the present one corrects that. */
    public void enterSigned(
            Actor actor, long customerId, BankAccount typed, String typedReference, LocalDate signedOn) {
        actor.requireStaff();
        var account = checked(actor, customerId, typed);
        var reference = reference(typedReference);
        if (signedOn.isAfter(today())) {
            throw new Refused("mandate-day");
        }
        transactions.run(() -> {
            subscriptions.holdAllOf(customerId);
            if (mandates.withReference(customerId, reference)
                    .filter(Mandate::ended)
                    .isPresent()) {
                throw new Refused("mandate-taken", reference);
            }
            put(actor, customerId, account, reference, signedOn);
        });
    }

    public void revoke(Actor actor, long customerId, String password) {
        actor.requireAccessTo(customerId);
        confirmed(actor, password, () -> mandates.end(actor, customerId));
    }

    /** Returns the account in its standard spelling. */
    private BankAccount checked(Actor actor, long customerId, BankAccount typed) {
        actor.requireAccessTo(customerId);
        creditor.requireToDrawDebits();
        var holder = Refused.unlessWritten(typed.holder(), 70);
        var iban = Ibans.parse(typed.iban()).orElseThrow(() -> new Refused("bad-iban"));
        var bic = typed.bic().isBlank()
                ? ""
                : Ibans.parseBic(typed.bic())
                        .orElseThrow(() -> new Refused("bad-bic", typed.bic().strip()));
        return new BankAccount(holder, iban, bic);
    }

    private void put(Actor actor, long customerId, BankAccount account, String reference, LocalDate signedOn) {
        var mandate =
                new Mandate(reference, customerId, account.holder(), account.iban(), signedOn, false, account.bic());
        if (!mandate.isCompleteWith(customers.get(actor, customerId).contact())) {
            throw mandate.bic().isEmpty() ? new Refused("bic-needed") : new Refused("debtor-address-needed");
        }
        mandates.put(actor, mandate);
    }

    private static String reference(String typed) {
        try {
            return CustomerFile.mandateReference(typed.strip());
        } catch (IllegalArgumentException unfit) {
            throw new Refused("mandate-reference");
        }
    }

    private LocalDate today() {
        return BillingTime.day(clock.instant());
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
