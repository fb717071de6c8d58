package at.tarifblick.identity;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.wording.Phrase;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Lets the person who uses a line sign in to that line alone. */
@Service
@Transactional
public class LineUsers {
    private final AccountRows accounts;
    private final Invitations invitations;
    private final Links links;
    private final Holders holders;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Outbox outbox;
    private final Attempts attempts;
    private final OpenSessions sessions;

    LineUsers(
            AccountRows accounts,
            Invitations invitations,
            Links links,
            Holders holders,
            Subscriptions subscriptions,
            Customers customers,
            Outbox outbox,
            Attempts attempts,
            OpenSessions sessions) {
        this.sessions = sessions;
        this.accounts = accounts;
        this.invitations = invitations;
        this.links = links;
        this.holders = holders;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.outbox = outbox;
        this.attempts = attempts;
    }

    public Optional<Account> of(Actor actor, Subscription line) {
        actor.requireAccessTo(line.customerId());
        return accounts.findBySubscriptionId(line.lineId());
    }

    /** The link goes to the user alone. */
    public void invite(Actor actor, long lineId, String name, String email) {
        var held = subscriptions.hold(actor, lineId);
        if (!outbox.sendsMail()) {
            throw new Refused("needs-mail");
        }
        if (of(actor, held).isPresent()) {
            throw new Refused("line-has-user");
        }
        if (!attempts.begin(List.of(new Attempts.Counter("users of line " + lineId, 5, Duration.ofHours(1))))) {
            throw new Refused("must-wait");
        }
        var account = invitations.newAccount(Role.SUBSCRIBER, name, email);
        var customer = customers.get(actor, held.customerId());
        account.use(held.lineId(), customer.language());
        invitations.send(
                actor, account, Phrase.of("mail.line-user", customer.contact().name(), held.number()));
    }

    /** Whether the line's user is signed in anywhere. Where is not the holder's business. */
    public boolean isSignedIn(Actor actor, Subscription line) {
        return of(actor, line)
                .filter(account -> !sessions.of(account).isEmpty())
                .isPresent();
    }

    /** Ends the user's sessions, as one may be on a lost phone. Their login stays. */
    public void signOut(Actor actor, long lineId) {
        of(actor, subscriptions.hold(actor, lineId)).ifPresent(account -> {
            account.endSessions();
            holders.audit(actor, account, "audit.line-user-signed-out");
        });
    }

    /** Ends the user's sessions too. */
    public void remove(Actor actor, long lineId) {
        of(actor, subscriptions.hold(actor, lineId)).ifPresent(account -> {
            holders.audit(actor, account, "audit.line-user-removed");
            links.revoke(account.id());
            accounts.delete(account);
        });
    }
}
