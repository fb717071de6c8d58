package at.tarifblick.identity;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.outbox.Mail;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Progress;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.util.List;
import java.util.OptionalLong;
import java.util.TreeSet;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Invites many customers. Asking again, or after a kill, skips those whose invitation still works. */
@Service
public class BulkInvitations {

    private final Invitations invitations;
    private final Holders holders;
    private final Links links;
    private final Outbox outbox;
    private final JdbcClient jdbc;
    private final Transactions transactions;
    private final Clock clock;

    BulkInvitations(
            Invitations invitations,
            Holders holders,
            Links links,
            Outbox outbox,
            JdbcClient jdbc,
            Transactions transactions,
            Clock clock) {
        this.invitations = invitations;
        this.holders = holders;
        this.links = links;
        this.outbox = outbox;
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Those with an address, a line that has not ended, and no access. Without an import, of all. Returns how many. */
    public long invite(Actor actor, OptionalLong importId, Progress progress) {
        actor.requireAdministrator();
        if (!outbox.sendsMail()) {
            throw new Refused("no-mail-server");
        }
        var ids = new TreeSet<>(jdbc.sql(
                        "SELECT id FROM customer c WHERE email <> '' AND EXISTS (SELECT 1 FROM subscription s WHERE s.customer_id = c.id AND (s.ends_on IS NULL OR s.ends_on >= ?))")
                .param(BillingTime.day(clock.instant()))
                .query(Long.class)
                .list());
        // What an import stores is audited with its number as the reason.
        importId.ifPresent(
                id -> ids.retainAll(jdbc.sql("SELECT customer_id FROM audit_entry WHERE reason = ? OR reason LIKE ?")
                        .params("Import " + id, "Import " + id + ": %")
                        .query(Long.class)
                        .set()));
        progress.expect(ids.size());
        long invited = 0;
        for (long id : ids) {
            invited += transactions.get(() -> invite(actor.because("–"), id)) ? 1 : 0;
            progress.advance(1);
        }
        return invited;
    }

    private boolean invite(Actor actor, long customerId) {
        var account = invitations.accountOf(customerId);
        if (account.hasPassword() || !account.isEnabled() || links.isOpenFor(account.id())) {
            return false;
        }
        // Among the notices, so that no one's reset link waits for thousands of these.
        var link = links.issue(account.id(), Invitations.INVITATION);
        outbox.announce(
                List.of(new Mail(
                                holders.addressee(account),
                                Phrase.of("mail.invitation.subject"),
                                Phrase.of("mail.invitation.body", link))
                        .withButton(Phrase.of("mail.invitation.button"), link)),
                List.of());
        holders.audit(actor, account, "audit.invitation");
        return true;
    }
}
