package at.tarifblick.identity;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.EmailChanged;
import at.tarifblick.outbox.Mail;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** How people get an account, and get back into it. */
@Service
@Transactional
public class Invitations {
    static final Duration INVITATION = Duration.ofDays(7);
    private static final Duration RESET = Duration.ofHours(1);
    private static final Duration SETUP = Duration.ofHours(24);

    public enum Purpose {
        SET_PASSWORD,
        FIRST_ADMINISTRATOR
    }

    private final FactorRule factors;
    private final AccountRows accounts;
    private final Holders holders;
    private final Links links;
    private final Passwords passwords;
    private final Attempts attempts;
    private final Customers customers;
    private final Outbox outbox;
    private final Transactions transactions;

    Invitations(
            AccountRows accounts,
            Holders holders,
            Links links,
            Passwords passwords,
            Attempts attempts,
            Customers customers,
            Outbox outbox,
            Transactions transactions,
            FactorRule factors) {
        this.factors = factors;
        this.accounts = accounts;
        this.holders = holders;
        this.links = links;
        this.passwords = passwords;
        this.attempts = attempts;
        this.customers = customers;
        this.outbox = outbox;
        this.transactions = transactions;
    }

    /** Mails an invitation, or a reset link if the customer has a password. Staff never see the link. */
    public void inviteCustomer(Actor actor, long customerId) {
        actor.requireStaff();
        if (!outbox.sendsMail()) {
            throw new Refused("no-mail-server");
        }
        if (customers.get(actor, customerId).contact().email().isEmpty()) {
            throw new Refused("no-email");
        }
        send(actor, accountOf(customerId));
    }

    /** The link itself, for an administrator to pass on where no mail server is set up. */
    public String linkForCustomer(Actor actor, long customerId) {
        actor.requireAdministrator();
        return send(actor, accountOf(customers.get(actor, customerId).id()));
    }

    /** Mails a link to whoever has the login, also for their first sign-in. It gives the same answer for any login. */
    @Transactional(propagation = Propagation.NOT_SUPPORTED)
    public void requestReset(String typedLogin, String address) {
        var login = Holders.login(typedLogin);
        if (attempts.begin(List.of(
                new Attempts.Counter("reset from " + address, 10, Duration.ofMinutes(10)),
                new Attempts.Counter("reset of " + login, 3, Duration.ofMinutes(15))))) {
            transactions.run(() -> {
                customers.signingInAs(login).stream()
                        .filter(customer -> !customer.contact().email().isEmpty())
                        .forEach(customer -> accountOf(customer.id()));
                holders.signingInAs(login).stream()
                        .filter(account -> !account.isFederated()
                                && !holders.addressee(account).email().isEmpty())
                        .forEach(account -> send(Actor.SYSTEM, account));
            });
        }
    }

    /** A link to set up the first administrator, for as long as there is none. */
    public Optional<String> setupLink() {
        return hasAdministrator() ? Optional.empty() : Optional.of(links.issue(null, SETUP));
    }

    public Optional<Purpose> purposeOf(String token) {
        return links.find(token)
                .filter(link -> link.accountId() != null || !hasAdministrator())
                .map(link -> link.accountId() == null ? Purpose.FIRST_ADMINISTRATOR : Purpose.SET_PASSWORD);
    }

    /** Ends the account's sessions. */
    public void setPassword(String token, String password, String address) {
        redeem(token, password, address);
    }

    Account redeem(String token, String password, String address) {
        var hash = passwords.hash(password);
        var account = Optional.ofNullable(links.use(token).accountId())
                .flatMap(accounts::findById)
                .filter(Account::isEnabled)
                .orElseThrow(() -> new Refused("link-expired"));
        setPassword(account, hash, address);
        return account;
    }

    /** Whoever had a subscriber's old password may have added a passkey. Staff keep theirs, which guard against a stolen link. */
    void setPassword(Account account, String hash, String address) {
        boolean replaces = account.hasPassword();
        account.setPassword(hash);
        account.trust(address);
        if (!account.isStaff()) {
            factors.removeAll(account);
        }
        if (replaces) {
            holders.tell(account, "password");
        } else {
            holders.audit(holders.actor(account), account, "audit.password");
        }
    }

    public void setUpAdministrator(String token, String name, String email, String password) {
        redeemAsAdministrator(token, name, email, password);
    }

    Account redeemAsAdministrator(String token, String name, String email, String password) {
        var hash = passwords.hash(password);
        if (links.use(token).accountId() != null || hasAdministrator()) {
            throw new Refused("link-expired");
        }
        var account = newAccount(Role.ADMINISTRATOR, name, email);
        account.setPassword(hash);
        holders.audit(holders.actor(account), account, "audit.first-administrator");
        return account;
    }

    /** Whoever has the address can reset the password, so the old one is told, and what was granted
     * through it ends: its links, the password and the sessions. The new address is invited. A customer who gave their password for it keeps that. */
    @EventListener
    void guard(EmailChanged change) {
        outbox.mail(List.of(new Mail(
                change.before(),
                Phrase.of("mail.changed.subject"),
                Phrase.of(change.confirmed() ? "mail.changed.own" : "mail.changed.body"))));
        accounts.findByCustomerId(change.customerId()).ifPresent(account -> {
            links.revoke(account.id());
            if (!change.confirmed()
                    && account.hasPassword()
                    && !change.before().email().isEmpty()) {
                account.dropPassword();
                factors.removeAll(account);
                if (account.isEnabled()
                        && outbox.sendsMail()
                        && !holders.addressee(account).email().isEmpty()) {
                    send(Actor.SYSTEM, account);
                }
            }
        });
    }

    Account newAccount(Role role, String name, String email) {
        var address = address(email);
        if (accounts.findByEmail(address).isPresent()) {
            throw new Refused("email-taken");
        }
        return accounts.save(new Account(role, Refused.unlessWritten(name, 200), address));
    }

    String send(Actor actor, Account account) {
        return send(actor, account, texts -> "");
    }

    String send(Actor actor, Account account, Phrase first) {
        if (!account.isEnabled()) {
            throw new Refused("account-disabled");
        }
        if (account.isFederated()) {
            throw new Refused("federated");
        }
        var kind = account.hasPassword() ? "reset" : "invitation";
        var link = links.issue(account.id(), account.hasPassword() ? RESET : INVITATION);
        outbox.mail(List.of(new Mail(
                        holders.addressee(account),
                        Phrase.of("mail." + kind + ".subject"),
                        first.then(Phrase.of("mail." + kind + ".body", link)))
                .withButton(Phrase.of("mail." + kind + ".button"), link)));
        holders.audit(actor, account, "audit." + kind);
        return link;
    }

    Account accountOf(long customerId) {
        return accounts.findByCustomerId(customerId).orElseGet(() -> accounts.save(new Account(customerId)));
    }

    private boolean hasAdministrator() {
        return accounts.findByRoleNameNotOrderByName(Role.SUBSCRIBER).stream()
                .anyMatch(account -> account.role() == Role.ADMINISTRATOR && account.isEnabled() && account.isInUse());
    }

    static String address(String typed) {
        try {
            return CustomerFile.email(typed.strip());
        } catch (IllegalArgumentException e) {
            throw new Refused("bad-email");
        }
    }
}
