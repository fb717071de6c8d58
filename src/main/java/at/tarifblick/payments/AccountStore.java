package at.tarifblick.payments;

import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Bulk;
import at.tarifblick.storage.Columns;
import java.sql.Types;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The entries, and the columns of an invoice that are about money. It checks no one's rights. */
@Repository
public class AccountStore {
    private static final String CLAIMS =
            "SELECT invoice_number, customer_id, billing_month, issued_on, due_on, total_cents, set_off_cents, open_cents, credit_note,"
                    + " announced_cents, announced_on, failed_file FROM invoice WHERE ";

    private final JdbcClient jdbc;
    private final Bulk bulk;

    AccountStore(JdbcClient jdbc, Bulk bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    /** Oldest first, with those that were cancelled. */
    public List<Claim> claimsOf(long customerId) {
        return claims("customer_id = ?", customerId);
    }

    public Optional<Claim> claim(long invoice) {
        return claims("invoice_number = ?", invoice).stream().findFirst();
    }

    public List<Claim> openClaims() {
        return claims("open_cents > ?", 0);
    }

    /** Those whose customers expect a debit that no file has yet. */
    public List<Claim> announcedClaims() {
        return claims("announced_cents > ?", 0);
    }

    /** Those with an open invoice beside a credit or a cancelled invoice, and those who owe money that was refunded to them. */
    List<Long> customersWithCreditsToSpread() {
        return jdbc.sql("""
                SELECT o.customer_id FROM invoice o JOIN invoice n ON n.customer_id = o.customer_id
                WHERE o.open_cents > 0 AND (n.total_cents < 0 OR n.credit_note > 0)
                UNION SELECT customer_id FROM money_entry WHERE kind = 'REFUND'""").query((row, index) -> row.getLong(1)).list();
    }

    /** Oldest first, without those that were withdrawn. */
    public List<MoneyEntry> entriesOf(long customerId) {
        return entries("customer_id = ?", customerId);
    }

    Optional<MoneyEntry> entry(long id) {
        return entries("id = ?", id).stream().findFirst();
    }

    public void add(MoneyEntry entry) {
        jdbc.sql(
                        "INSERT INTO money_entry (customer_id, kind, origin, booked_on, cents, invoice_number, booking_id, debit_file, withdrawn) VALUES (?, ?, ?, ?, ?, ?, ?, ?, FALSE)")
                .params(
                        entry.customerId(),
                        entry.kind().name(),
                        entry.origin().name(),
                        entry.day(),
                        entry.amount().cents(),
                        entry.invoice(),
                        entry.booking(),
                        entry.debitFile())
                .update();
    }

    public void withdraw(MoneyEntry entry) {
        jdbc.sql("UPDATE money_entry SET withdrawn = TRUE WHERE id = ?")
                .param(entry.id())
                .update();
    }

    /** A due day only ever moves on. */
    public void defer(Claim claim, LocalDate until) {
        jdbc.sql("UPDATE invoice SET due_on = ? WHERE invoice_number = ? AND due_on < ?")
                .params(until, claim.invoice(), until)
                .update();
    }

    /** Notes the debits that customers expect, by invoice. */
    public void announce(Map<Long, Claim.Announcement> debits) {
        bulk.update(
                "UPDATE invoice SET announced_cents = ?, announced_on = ? WHERE invoice_number = ?",
                List.copyOf(debits.entrySet()),
                (debit, row) -> row.number(debit.getValue().amount().cents())
                        .day(debit.getValue().day())
                        .number(debit.getKey()));
    }

    /** For invoices whose debit is in a file now, or will not be made. */
    public void forgetAnnouncements(List<Long> invoices) {
        bulk.update(
                "UPDATE invoice SET announced_cents = 0 WHERE invoice_number = ?",
                invoices,
                (invoice, row) -> row.number(invoice));
    }

    /** With a file of 0, the invoice may be drawn again. */
    public void setFailedFile(Claim claim, long file) {
        jdbc.sql("UPDATE invoice SET failed_file = ?, announced_cents = 0 WHERE invoice_number = ?")
                .params(file, claim.invoice())
                .update();
    }

    /** A cancelled invoice keeps the day on which it was paid. */
    void setOpen(Claim claim, Money open, LocalDate day) {
        if (!claim.stands()) {
            jdbc.sql("UPDATE invoice SET open_cents = ? WHERE invoice_number = ?")
                    .params(open.cents(), claim.invoice())
                    .update();
        } else {
            jdbc.sql("UPDATE invoice SET open_cents = ?, paid_on = ? WHERE invoice_number = ?")
                    .param(1, open.cents())
                    .param(2, open.isZero() ? day : null, Types.DATE)
                    .param(3, claim.invoice())
                    .update();
        }
    }

    void markPaidUnlessItIs(Claim claim, LocalDate day) {
        jdbc.sql("UPDATE invoice SET paid_on = ? WHERE invoice_number = ? AND paid_on IS NULL")
                .params(day, claim.invoice())
                .update();
    }

    private List<Claim> claims(String condition, long value) {
        return jdbc
                .sql(CLAIMS + condition)
                .param(value)
                .query((row, index) -> new Claim(
                        row.getLong(1),
                        row.getLong(2),
                        Columns.month(row.getInt(3)),
                        row.getObject(4, LocalDate.class),
                        row.getObject(5, LocalDate.class),
                        new Money(row.getLong(6)),
                        new Money(row.getLong(7)),
                        new Money(row.getLong(8)),
                        row.getLong(9),
                        row.getLong(10) <= 0
                                ? null
                                : new Claim.Announcement(
                                        new Money(row.getLong(10)), row.getObject(11, LocalDate.class)),
                        row.getLong(12)))
                .list()
                .stream()
                .sorted(Comparator.comparingLong(Claim::invoice))
                .toList();
    }

    private List<MoneyEntry> entries(String condition, long value) {
        return jdbc
                .sql(
                        "SELECT id, customer_id, kind, origin, booked_on, cents, invoice_number, booking_id, debit_file FROM money_entry WHERE withdrawn = FALSE AND "
                                + condition)
                .param(value)
                .query((row, index) -> new MoneyEntry(
                        row.getLong(1),
                        row.getLong(2),
                        MoneyEntry.Kind.valueOf(row.getString(3)),
                        MoneyEntry.Origin.valueOf(row.getString(4)),
                        row.getObject(5, LocalDate.class),
                        new Money(row.getLong(6)),
                        row.getLong(7),
                        row.getLong(8),
                        row.getLong(9)))
                .list()
                .stream()
                .sorted(Comparator.comparing(MoneyEntry::day).thenComparingLong(MoneyEntry::id))
                .toList();
    }
}
