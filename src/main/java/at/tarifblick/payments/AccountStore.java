package at.tarifblick.payments;

import at.tarifblick.rating.money.Money;
import java.sql.Types;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The entries, and the columns of an invoice that are about money. It checks no one's rights. */
@Repository
public class AccountStore {
    private static final String CLAIMS =
            "SELECT invoice_number, customer_id, issued_on, due_on, total_cents, set_off_cents, open_cents, credit_note FROM invoice WHERE ";

    private final JdbcClient jdbc;

    AccountStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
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

    /** Oldest first, without those that were withdrawn. */
    public List<MoneyEntry> entriesOf(long customerId) {
        return entries("customer_id = ?", customerId);
    }

    Optional<MoneyEntry> entry(long id) {
        return entries("id = ?", id).stream().findFirst();
    }

    public void add(MoneyEntry entry) {
        jdbc.sql(
                        "INSERT INTO money_entry (customer_id, kind, origin, booked_on, cents, invoice_number, booking_id, withdrawn) VALUES (?, ?, ?, ?, ?, ?, ?, FALSE)")
                .params(
                        entry.customerId(),
                        entry.kind().name(),
                        entry.origin().name(),
                        entry.day(),
                        entry.amount().cents(),
                        entry.invoice(),
                        entry.booking())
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

    /** A cancelled invoice keeps the day on which it was paid. */
    void setOpen(Claim claim, Money open, LocalDate day) {
        if (!claim.stands()) {
            jdbc.sql("UPDATE invoice SET open_cents = 0 WHERE invoice_number = ?")
                    .param(claim.invoice())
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
                        row.getObject(3, LocalDate.class),
                        row.getObject(4, LocalDate.class),
                        new Money(row.getLong(5)),
                        new Money(row.getLong(6)),
                        new Money(row.getLong(7)),
                        row.getLong(8)))
                .list()
                .stream()
                .sorted(Comparator.comparingLong(Claim::invoice))
                .toList();
    }

    private List<MoneyEntry> entries(String condition, long value) {
        return jdbc
                .sql(
                        "SELECT id, customer_id, kind, origin, booked_on, cents, invoice_number, booking_id FROM money_entry WHERE withdrawn = FALSE AND "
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
                        row.getLong(8)))
                .list()
                .stream()
                .sorted(Comparator.comparing(MoneyEntry::day).thenComparingLong(MoneyEntry::id))
                .toList();
    }
}
