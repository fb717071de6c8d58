package at.tarifblick.identity;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.contract.Customers;
import at.tarifblick.operator.PortalAddress;
import at.tarifblick.outbox.Addressee;
import at.tarifblick.outbox.Mail;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A customer changes their own address: with their password, and then by a link that goes to the new one. */
@Service
public class EmailChanges {
    private static final Duration VALIDITY = Duration.ofHours(24);

    private record Asked(long customerId, String email, long epoch) {}

    private final OwnAccount own;
    private final AccountRows accounts;
    private final Holders holders;
    private final Attempts attempts;
    private final Customers customers;
    private final Outbox outbox;
    private final PortalAddress portal;
    private final JdbcClient jdbc;
    private final Clock clock;

    EmailChanges(
            OwnAccount own,
            AccountRows accounts,
            Holders holders,
            Attempts attempts,
            Customers customers,
            Outbox outbox,
            PortalAddress portal,
            JdbcClient jdbc,
            Clock clock) {
        this.own = own;
        this.accounts = accounts;
        this.holders = holders;
        this.attempts = attempts;
        this.customers = customers;
        this.outbox = outbox;
        this.portal = portal;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** It takes the place of an earlier request. */
    public void ask(Actor actor, String typed, String password) {
        actor.requireToBe(actor.customerId());
        var customer = customers.get(actor, actor.customerId());
        var email = Invitations.address(typed);
        if (!outbox.sendsMail()) {
            throw new Refused("needs-mail");
        }
        if (email.equals(customer.contact().email())) {
            throw new Refused("same-email");
        }
        if (!attempts.begin(
                List.of(new Attempts.Counter("new address of " + customer.id(), 5, Duration.ofMinutes(15))))) {
            throw new Refused("must-wait");
        }
        var token = Secrets.token();
        var link = portal.of("email/" + token);
        own.withPassword(actor.accountId(), password, account -> {
            forget(customer.id());
            jdbc.sql("INSERT INTO email_change VALUES (?, ?, ?, ?, ?)")
                    .params(
                            customer.id(),
                            Secrets.hash(token),
                            email,
                            account.sessionEpoch(),
                            clock.instant().plus(VALIDITY).toEpochMilli())
                    .update();
            outbox.mail(List.of(new Mail(
                            new Addressee(customer.contact().name(), email, customer.language()),
                            Phrase.of("mail.confirm.subject"),
                            Phrase.of("mail.confirm.body", link))
                    .withButton(Phrase.of("mail.confirm.button"), link)));
            return account;
        });
    }

    @Transactional
    public Optional<String> addressOf(String token) {
        return find(token).map(Asked::email);
    }

    @Transactional
    public void confirm(String token) {
        var asked =
                find(token).filter(open -> forget(open.customerId())).orElseThrow(() -> new Refused("link-expired"));
        customers.confirmEmail(
                holders.actor(accounts.findByCustomerId(asked.customerId()).orElseThrow()),
                asked.customerId(),
                asked.email());
    }

    /** A new password ends the request, as it may have come from whoever knew the old one. */
    private Optional<Asked> find(String token) {
        return jdbc.sql(
                        "SELECT customer_id, email, session_epoch FROM email_change WHERE token_hash = ? AND expires_ms > ?")
                .params(Secrets.hash(token), clock.millis())
                .query((row, index) -> new Asked(row.getLong(1), row.getString(2), row.getLong(3)))
                .optional()
                .filter(asked -> accounts.findByCustomerId(asked.customerId())
                        .filter(account -> account.sessionEpoch() == asked.epoch())
                        .isPresent());
    }

    private boolean forget(long customerId) {
        return jdbc.sql("DELETE FROM email_change WHERE customer_id = ?")
                        .param(customerId)
                        .update()
                > 0;
    }
}
