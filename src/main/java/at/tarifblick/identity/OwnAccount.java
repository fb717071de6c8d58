package at.tarifblick.identity;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.contract.Customers;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Language;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** What people do to their own account. */
@Service
@Transactional
public class OwnAccount {
    private final Clock clock;
    private final OpenSessions sessions;
    private final AccountRows rows;
    private final Holders holders;
    private final Links links;
    private final Passwords passwords;
    private final Attempts attempts;
    private final Customers customers;
    private final Transactions transactions;

    OwnAccount(
            AccountRows rows,
            Holders holders,
            Links links,
            Passwords passwords,
            Attempts attempts,
            Customers customers,
            Transactions transactions,
            OpenSessions sessions,
            Clock clock) {
        this.clock = clock;
        this.sessions = sessions;
        this.rows = rows;
        this.holders = holders;
        this.links = links;
        this.passwords = passwords;
        this.attempts = attempts;
        this.customers = customers;
        this.transactions = transactions;
    }

    /** Ends the account's other sessions. */
    @Transactional(propagation = Propagation.NOT_SUPPORTED)
    public void changePassword(SignedIn session, String current, String wanted) {
        long id = session.actor().accountId();
        var hash = passwords.hash(wanted);
        session.carryOver(withPassword(id, current, account -> {
            links.revoke(id);
            account.setPassword(hash);
            holders.tell(account, "password");
            return account.sessionEpoch();
        }));
        sessions.touch(session);
    }

    /** Someone who has no password here must have signed in just now. */
    @Transactional(propagation = Propagation.NOT_SUPPORTED)
    public Vouched vouch(SignedIn session, String password) {
        var account = get(session.actor().accountId());
        if (!account.isFederated()) {
            return withPassword(account.id(), password, checked -> new Vouched(checked, clock.instant(), true));
        }
        if (session.began.plus(Vouched.VALIDITY).isBefore(clock.instant())) {
            throw new Refused("sign-in-again");
        }
        return new Vouched(account, clock.instant(), true);
    }

    public boolean hasPassword(Actor actor) {
        return get(actor.accountId()).hasPassword();
    }

    /** Call it outside a transaction, so that a wrong guess counts. */
    @Transactional(propagation = Propagation.NOT_SUPPORTED)
    public <T> T withPassword(long id, String password, Function<Account, T> work) {
        var guesses = new Attempts.Counter("password of " + id, 5, Duration.ofMinutes(15));
        if (!attempts.begin(List.of(guesses))) {
            throw new Refused("must-wait");
        }
        return transactions.get(() -> {
            var account = get(id);
            if (!passwords.matches(password, account.passwordHash())) {
                throw new Refused("wrong-password");
            }
            attempts.forget(guesses);
            return work.apply(account);
        });
    }

    public Language languageOf(Actor actor) {
        return holders.addressee(get(actor.accountId())).language();
    }

    public void chooseLanguage(Actor actor, Language language) {
        if (actor.customerId() == 0) {
            get(actor.accountId()).speak(language);
        } else {
            customers.chooseLanguage(actor, actor.customerId(), language);
        }
    }

    private Account get(long id) {
        return rows.findById(id).orElseThrow(Unavailable::new);
    }
}
