package at.tarifblick.identity;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.access.Unavailable;
import at.tarifblick.contract.ContractChanged;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.notice.Message;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.operator.Operator;
import at.tarifblick.operator.PortalAddress;
import at.tarifblick.outbox.Order;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Texts;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Access by a code that is sent to the phone. The code proves only who holds the SIM, so the whole account also needs an invoice. */
@Service
public class SignUp {
    public static final String PATH = "first-sign-in";

    /** As they are printed on an invoice. No SMS has either, but for the number of an invoice that is cancelled. */
    public record InvoiceDetails(String customerNumber, String invoiceNumber) {}

    private final Codes codes;
    private final AccountRows accounts;
    private final Invitations invitations;
    private final Links links;
    private final Holders holders;
    private final Passwords passwords;
    private final Attempts attempts;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Outbox outbox;
    private final Operator operator;
    private final PortalAddress portal;
    private final JdbcClient jdbc;
    private final Transactions transactions;
    private final Clock clock;

    SignUp(
            Codes codes,
            AccountRows accounts,
            Invitations invitations,
            Links links,
            Holders holders,
            Passwords passwords,
            Attempts attempts,
            Subscriptions subscriptions,
            Customers customers,
            Outbox outbox,
            Operator operator,
            PortalAddress portal,
            JdbcClient jdbc,
            Transactions transactions,
            Clock clock) {
        this.clock = clock;
        this.codes = codes;
        this.accounts = accounts;
        this.invitations = invitations;
        this.links = links;
        this.holders = holders;
        this.passwords = passwords;
        this.attempts = attempts;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.outbox = outbox;
        this.operator = operator;
        this.portal = portal;
        this.jdbc = jdbc;
        this.transactions = transactions;
    }

    /** It answers the same for any number. */
    public void sendCode(SubscriberNumber number, String address) {
        if (!attempts.begin(List.of(new Attempts.Counter("codes from " + address, 10, Duration.ofMinutes(10))))) {
            throw new Refused("must-wait");
        }
        transactions.run(() -> {
            var code = codes.issue(number);
            reachable(number).ifPresent(line -> {
                var texts =
                        Texts.in(customers.get(Actor.SYSTEM, line.customerId()).language());
                outbox.textAtOnce(new Order(
                        number,
                        "notice",
                        Map.of(
                                "language",
                                texts.language().code(),
                                "title",
                                texts.get("sign-in.code.title", operator.name()),
                                "text",
                                texts.get("sign-in.code.sms", code, Codes.VALIDITY.toMinutes()),
                                "link",
                                portal.of(PATH))));
            });
        });
    }

    /** Sets the password of the whole account or, without an invoice's details, of the line alone. */
    public SignedIn setUp(
            SubscriberNumber number, String code, Optional<InvoiceDetails> details, String password, String address) {
        var hash = passwords.hash(password);
        return codes.redeem(number, code, () -> {
            var line = subscriptions.hold(
                    Actor.SYSTEM,
                    reachable(number)
                            .orElseThrow(() -> new Refused("wrong-code"))
                            .id());
            var customer = customers.get(Actor.SYSTEM, line.customerId());
            var account =
                    details.map(given -> wholeAccount(customer, given)).orElseGet(() -> lineAccount(line, customer));
            links.revoke(account.id());
            invitations.setPassword(account, hash, address);
            var key = details.isPresent() ? "signed-up" : "line-signed-up";
            customers.tell(
                    line,
                    List.of(Message.of(
                                    key + ":" + line.revision(),
                                    Message.Topic.CONTRACT,
                                    Message.Urgency.WARNING,
                                    key,
                                    number)
                            .untexted()));
            return holders.session(account);
        });
    }

    /** As {@link #setUp} with an invoice's details, from within a login that was made by code. That login then ends. */
    public SignedIn openWholeAccount(
            SignedIn session, String code, InvoiceDetails details, String password, String address) {
        if (!session.isByCode()) {
            throw new Unavailable();
        }
        var whole = setUp(lineOf(session).number(), code, Optional.of(details), password, address);
        transactions.run(() -> removeLoginByCode(
                whole.actor(), subscriptions.hold(Actor.SYSTEM, session.actor().lineId())));
        return whole;
    }

    /** Whether a session that is no longer valid has ended with the lock of its SIM. */
    public boolean wasShutOut(SignedIn session) {
        return session.isByCode() && isLocked(lineOf(session));
    }

    /** Whoever has a SIM that is reported stolen loses the access that it gave them. */
    @EventListener
    void shutOut(ContractChanged changed) {
        if (isLocked(changed.subscription())) {
            removeLoginByCode(Actor.SYSTEM, changed.subscription());
        }
    }

    private void removeLoginByCode(Actor actor, Subscription line) {
        accounts.findBySubscriptionId(line.lineId()).filter(Account::isByCode).ifPresent(account -> {
            holders.audit(actor, account, "audit.line-user-removed");
            accounts.delete(account);
        });
    }

    private Subscription lineOf(SignedIn user) {
        return subscriptions.sameLineIn(
                subscriptions.get(user.actor(), user.actor().lineId()), BillingTime.month(clock.instant()));
    }

    private static boolean isLocked(Subscription line) {
        return line.contract().barsAt(Instant.MAX).contains(Bar.SIM);
    }

    private Account wholeAccount(Customer customer, InvoiceDetails given) {
        var invoice = given.invoiceNumber().replaceAll("\\s", "");
        if (!customer.number().equalsIgnoreCase(given.customerNumber().strip())
                || !invoice.matches("\\d{1,12}")
                || jdbc.sql(
                                        "SELECT COUNT(*) FROM invoice WHERE invoice_number = ? AND customer_id = ? AND credit_note = 0")
                                .params(Long.valueOf(invoice), customer.id())
                                .query(Long.class)
                                .single()
                        == 0) {
            throw new Refused("wrong-invoice");
        }
        var account = invitations.accountOf(customer.id());
        if (account.hasPassword() && !customer.contact().email().isEmpty() && outbox.sendsMail()) {
            throw new Refused("has-access");
        }
        return account;
    }

    private Account lineAccount(Subscription line, Customer customer) {
        var known = accounts.findBySubscriptionId(line.lineId());
        if (known.filter(user -> !user.email().isEmpty() || !user.isEnabled()).isPresent()) {
            throw new Refused("line-has-access");
        }
        return known.orElseGet(() -> {
            var account = new Account(Role.SUBSCRIBER, line.number().national(), null);
            account.use(line.lineId(), customer.language());
            return accounts.save(account);
        });
    }

    private Optional<Subscription> reachable(SubscriberNumber number) {
        return subscriptions
                .inService(number)
                .filter(line -> !isLocked(line))
                .filter(line -> accounts.findByCustomerId(line.customerId())
                        .map(Account::isEnabled)
                        .orElse(true));
    }
}
