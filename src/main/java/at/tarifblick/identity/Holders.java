package at.tarifblick.identity;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Addressee;
import at.tarifblick.outbox.Mail;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.storage.Columns;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Who is behind an account: a member of staff, or a customer. */
@Component
class Holders {
    private final Clock clock;
    private final Outbox outbox;
    private final AccountRows accounts;
    private final Customers customers;
    private final Subscriptions subscriptions;
    private final Audit audit;

    Holders(
            AccountRows accounts,
            Customers customers,
            Subscriptions subscriptions,
            Audit audit,
            Outbox outbox,
            Clock clock) {
        this.clock = clock;
        this.outbox = outbox;
        this.subscriptions = subscriptions;
        this.accounts = accounts;
        this.customers = customers;
        this.audit = audit;
    }

    /** One spelling for a number or an address. */
    static String login(String typed) {
        return SubscriberNumber.tryParse(typed)
                .map(SubscriberNumber::toString)
                .orElseGet(() -> Columns.fitted(typed.strip().toLowerCase(Locale.ROOT), 200));
    }

    /** The enabled accounts that a login could mean. */
    List<Account> signingInAs(String login) {
        var ofCustomers = customers.signingInAs(login).stream()
                .flatMap(customer -> accounts.findByCustomerId(customer.id()).stream());
        var ofLine = SubscriberNumber.tryParse(login)
                .flatMap(subscriptions::inService)
                .flatMap(line -> accounts.findBySubscriptionId(line.lineId()));
        return Stream.of(accounts.findByEmail(login).stream(), ofCustomers, ofLine.stream())
                .flatMap(found -> found)
                .filter(this::maySignIn)
                .toList();
    }

    /** A line's user has no more access than its customer. */
    boolean maySignIn(Account account) {
        return account.isEnabled()
                && (account.lineId() == 0
                        || accounts.findByCustomerId(subscriptions
                                        .get(Actor.SYSTEM, account.lineId())
                                        .customerId())
                                .map(Account::isEnabled)
                                .orElse(true));
    }

    /** Those of its customer's lines. */
    Stream<Account> usersOf(Account account) {
        return Stream.ofNullable(account.customerId())
                .flatMap(id -> subscriptions.ofCustomer(Actor.SYSTEM, id).stream())
                .flatMap(line -> accounts.findBySubscriptionId(line.id()).stream());
    }

    Actor actor(Account account) {
        return new Actor(
                account.role(),
                addressee(account).name(),
                account.id(),
                requireNonNullElse(account.customerId(), 0L),
                "",
                account.lineId());
    }

    SignedIn session(Account account) {
        return new SignedIn(actor(account), account.sessionEpoch(), clock.instant(), account.isByCode());
    }

    /** Absent once it has run out, or the account has changed. */
    Optional<Account> accountOf(Vouched vouched) {
        return accounts.findById(vouched.accountId)
                .filter(account -> maySignIn(account)
                        && account.sessionEpoch() == vouched.epoch
                        && clock.instant().isBefore(vouched.until));
    }

    /** What a device shows beside a passkey or a code. */
    String loginOf(Account account) {
        var holder = addressee(account);
        return holder.email().isEmpty() ? holder.name() : holder.email();
    }

    /** Audits what the holder has done to their own account, and mails it to them in case it was not they. */
    void tell(Account account, String key) {
        tell(actor(account), account, key);
    }

    void tell(Actor actor, Account account, String key) {
        audit(actor, account, "audit." + key);
        outbox.mail(List.of(new Mail(
                addressee(account),
                Phrase.of("mail.own." + key),
                Phrase.of("mail.own.body", Phrase.of("mail.own." + key), clock.instant()))));
    }

    Addressee addressee(Account account) {
        return customer(account)
                .map(Customer::addressee)
                .orElseGet(() -> new Addressee(account.name(), account.email(), account.language()));
    }

    /** Audits a change to an account, under its customer if it has one. */
    void audit(Actor actor, Account account, String key) {
        var what = Phrase.of(key, addressee(account).name());
        customer(account)
                .map(Customer::subject)
                .or(() -> Optional.of(account.lineId())
                        .filter(id -> id != 0)
                        .map(id -> subscriptions.get(Actor.SYSTEM, id).subject()))
                .ifPresentOrElse(subject -> audit.change(actor, subject, what), () -> audit.change(actor, what));
    }

    private Optional<Customer> customer(Account account) {
        return Optional.ofNullable(account.customerId()).map(id -> customers.get(Actor.SYSTEM, id));
    }
}
