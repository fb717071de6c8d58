package at.tarifblick.identity;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.access.Unavailable;
import at.tarifblick.contract.Customers;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Language;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** What people do to their own account, and what staff do to others'. */
@Service
@Transactional
public class Accounts {
    private final AccountRows rows;
    private final Holders holders;
    private final Invitations invitations;
    private final Links links;
    private final Passwords passwords;
    private final Attempts attempts;
    private final Customers customers;
    private final Transactions transactions;

    Accounts(
            AccountRows rows,
            Holders holders,
            Invitations invitations,
            Links links,
            Passwords passwords,
            Attempts attempts,
            Customers customers,
            Transactions transactions) {
        this.rows = rows;
        this.holders = holders;
        this.invitations = invitations;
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
        var guesses = new Attempts.Counter("password of " + id, 5, Duration.ofMinutes(15));
        if (!attempts.begin(List.of(guesses))) {
            throw new Refused("must-wait");
        }
        session.carryOver(transactions.get(() -> {
            var account = get(id);
            if (!passwords.matches(current, account.passwordHash())) {
                throw new Refused("wrong-password");
            }
            attempts.forget(guesses);
            links.revoke(id);
            account.setPassword(hash);
            holders.audit(session.actor(), account, "audit.password");
            return account.sessionEpoch();
        }));
    }

    public Language languageOf(Actor actor) {
        return holders.addressee(get(actor.accountId())).language();
    }

    public void chooseLanguage(Actor actor, Language language) {
        if (actor.isStaff()) {
            get(actor.accountId()).speak(language);
        } else {
            customers.chooseLanguage(actor, actor.customerId(), language);
        }
    }

    public Optional<Account> ofCustomer(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        return rows.findByCustomerId(customerId);
    }

    public List<Account> staff(Actor actor) {
        actor.requireAdministrator();
        return rows.findByRoleNameNotOrderByName(Role.SUBSCRIBER);
    }

    /** Returns the invitation's link, which is also mailed where a mail server is set up. */
    public String addStaff(Actor actor, Role role, String name, String email) {
        actor.requireAdministrator();
        return invitations.send(actor, invitations.newStaff(staffRole(role), name, email));
    }

    public String newLinkForStaff(Actor actor, long id) {
        return invitations.send(actor, otherStaff(actor, id));
    }

    public void assign(Actor actor, long id, Role role) {
        var account = otherStaff(actor, id);
        account.assign(staffRole(role));
        holders.audit(actor, account, "audit.role." + Keywords.of(role));
    }

    /** Agents may do this to subscribers, and administrators to anyone but themselves. Either way, sessions end. */
    public void enable(Actor actor, long id, boolean enabled) {
        actor.requireStaff();
        var account = get(id).role() == Role.SUBSCRIBER ? get(id) : otherStaff(actor, id);
        account.enable(enabled);
        links.revoke(id);
        holders.audit(actor, account, enabled ? "audit.enabled" : "audit.disabled");
    }

    /** Since nobody changes their own standing, one administrator always remains. */
    private Account otherStaff(Actor actor, long id) {
        actor.requireAdministrator();
        rows.holdAdministrators();
        if (actor.accountId() == id
                || (actor.isStaff()
                        && !(get(actor.accountId()).isEnabled()
                                && get(actor.accountId()).role() == Role.ADMINISTRATOR))) {
            throw new Refused("own-account");
        }
        var account = get(id);
        staffRole(account.role());
        return account;
    }

    private static Role staffRole(Role role) {
        if (role != Role.AGENT && role != Role.ADMINISTRATOR) {
            throw new Unavailable();
        }
        return role;
    }

    private Account get(long id) {
        return rows.findById(id).orElseThrow(Unavailable::new);
    }
}
