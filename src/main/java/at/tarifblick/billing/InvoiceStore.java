package at.tarifblick.billing;

import static java.util.Objects.requireNonNull;

import at.tarifblick.payments.Claim;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Columns;
import at.tarifblick.storage.Pages;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;

/** Invoices, and what each billed. Nothing here can change an invoice's document. */
@Repository
class InvoiceStore {
    private static final String SELECT =
            "SELECT invoice_number, customer_id, billing_month, issued_on, paid_on, erased, document, credit_note,"
                    + " (SELECT n.issued_on FROM credit_note n WHERE n.note_number = invoice.credit_note) FROM invoice ";
    private static final int INVOICES = 1;
    private static final int CREDIT_NOTES = 2;
    private static final int PAGE = 200;
    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(MapperFeature.USE_GETTERS_AS_SETTERS)
            .changeDefaultVisibility(visible -> visible.withIsGetterVisibility(JsonAutoDetect.Visibility.NONE))
            .build();

    /** What is or was billed for a subscription's month, by tax class. */
    record Billed(long subscriptionId, YearMonth month, Money taxable, Money vatFree) {
        Billed minus(Billed other) {
            return new Billed(subscriptionId, month, taxable.minus(other.taxable), vatFree.minus(other.vatFree));
        }

        boolean isZero() {
            return taxable.isZero() && vatFree.isZero();
        }
    }

    /** One of a customer's invoices, without its document. */
    record Head(YearMonth month, Money total, boolean erased, boolean stands) {}

    private final JdbcClient jdbc;

    InvoiceStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    long nextNumber() {
        return next(INVOICES);
    }

    /** Holds the counter until the transaction ends, so a rollback gives the number back. */
    private long next(int counter) {
        jdbc.sql("UPDATE invoice_counter SET last_number = last_number + 1 WHERE id = ?")
                .param(counter)
                .update();
        return jdbc.sql("SELECT last_number FROM invoice_counter WHERE id = ?")
                .param(counter)
                .query(Long.class)
                .single();
    }

    Invoice.CreditNote cancel(long number, LocalDate day) {
        var note = new Invoice.CreditNote(next(CREDIT_NOTES), day);
        jdbc.sql("INSERT INTO credit_note VALUES (?, ?, ?)")
                .params(note.number(), number, day)
                .update();
        jdbc.sql("UPDATE invoice SET credit_note = ?, announced_cents = 0 WHERE invoice_number = ?")
                .params(note.number(), number)
                .update();
        return note;
    }

    Optional<Invoice> cancelledBy(long note) {
        return select(
                        "WHERE invoice_number = (SELECT c.invoice_number FROM credit_note c WHERE c.note_number = ?)",
                        note)
                .stream()
                .findFirst();
    }

    void insert(Invoice invoice, List<Billed> billed) {
        var terms = requireNonNull(invoice.document().payment());
        var debit = terms.announcement().orElse(new Claim.Announcement(Money.ZERO, terms.dueOn()));
        jdbc.sql("""
                INSERT INTO invoice (invoice_number, customer_id, billing_month, issued_on, total_cents, erased, document, credit_note,
                due_on, open_cents, set_off_cents, announced_cents, announced_on) VALUES (?, ?, ?, ?, ?, ?, ?, 0, ?, ?, ?, ?, ?)""")
                .params(
                        invoice.number(),
                        invoice.customerId(),
                        Columns.of(invoice.month()),
                        invoice.issuedOn(),
                        invoice.total().cents(),
                        invoice.erased(),
                        JSON.writeValueAsString(invoice.document()),
                        terms.dueOn(),
                        Math.max(0, invoice.total().cents()),
                        terms.setOff().cents(),
                        debit.amount().cents(),
                        debit.day())
                .update();
        billed.forEach(month -> jdbc.sql("INSERT INTO billed_month VALUES (?, ?, ?, ?, ?)")
                .params(
                        month.subscriptionId(),
                        Columns.of(month.month()),
                        invoice.number(),
                        month.taxable().cents(),
                        month.vatFree().cents())
                .update());
    }

    Optional<Invoice> find(long number) {
        return select("WHERE invoice_number = ?", number).stream().findFirst();
    }

    List<Invoice> ofCustomer(long customerId) {
        return select("WHERE customer_id = ? ORDER BY billing_month DESC, invoice_number DESC", customerId);
    }

    Stream<Invoice> ofMonth(YearMonth month) {
        return paged("billing_month = ?", "billing_month", Columns.of(month));
    }

    Stream<Invoice> notErased() {
        return paged("erased = ?", "erased", false).filter(Invoice::stands);
    }

    /** Oldest month first. */
    List<Head> heads(long customerId) {
        return jdbc.sql(
                        "SELECT billing_month, total_cents, erased, credit_note FROM invoice WHERE customer_id = ? ORDER BY billing_month")
                .param(customerId)
                .query((row, index) -> new Head(
                        Columns.month(row.getInt(1)),
                        new Money(row.getLong(2)),
                        row.getBoolean(3),
                        row.getLong(4) == 0))
                .list();
    }

    /** What all standing invoices have billed, by month. */
    NavigableMap<YearMonth, Billed> billed(long subscriptionId) {
        var months = new TreeMap<YearMonth, Billed>();
        jdbc.sql(
                        "SELECT b.billing_month, SUM(b.taxable_cents), SUM(b.vat_free_cents) FROM billed_month b JOIN invoice i ON i.invoice_number = b.invoice_number"
                                + " WHERE b.subscription_id = ? AND i.credit_note = 0 GROUP BY b.billing_month")
                .param(subscriptionId)
                .query(row -> {
                    var month = Columns.month(row.getInt(1));
                    months.put(
                            month,
                            new Billed(subscriptionId, month, new Money(row.getLong(2)), new Money(row.getLong(3))));
                });
        return months;
    }

    /** The month's own invoice, and those with a later difference to it. */
    List<Invoice> billing(long subscriptionId, YearMonth month) {
        return select(
                        "WHERE invoice_number IN (SELECT b.invoice_number FROM billed_month b WHERE b.subscription_id = ? AND b.billing_month = ?)",
                        subscriptionId,
                        Columns.of(month))
                .stream()
                .filter(Invoice::stands)
                .toList();
    }

    /** Of the invoices that stand, newest first. */
    List<Invoices.MonthTotal> monthTotals() {
        return jdbc.sql(
                        "SELECT billing_month, COUNT(*), SUM(total_cents), COUNT(paid_on) FROM invoice WHERE credit_note = 0 GROUP BY billing_month ORDER BY billing_month DESC")
                .query((row, index) -> new Invoices.MonthTotal(
                        Columns.month(row.getInt(1)), row.getLong(2), new Money(row.getLong(3)), row.getLong(4)))
                .list();
    }

    List<YearMonth> monthsWithCreditNotes() {
        return jdbc.sql(
                        "SELECT DISTINCT i.billing_month FROM credit_note n JOIN invoice i ON i.invoice_number = n.invoice_number")
                .query((row, index) -> Columns.month(row.getInt(1)))
                .list();
    }

    /**
     * Those that ran in a month for which their customer has no invoice.
     *
     * @param oursSince one that began before this day counts only if no other system may have billed the month
     */
    long subscriptionsMissedIn(YearMonth month, LocalDate oursSince) {
        return jdbc.sql("""
                        SELECT COUNT(*) FROM subscription s WHERE s.starts_on <= :last AND (s.ends_on IS NULL OR s.ends_on >= :first)
                        AND s.number_until > 0 AND COALESCE(s.billed_from, 0) <= :month
                        AND NOT EXISTS (SELECT 1 FROM invoice i WHERE i.customer_id = s.customer_id AND i.billing_month = :month AND i.credit_note = 0)
                        AND (s.starts_on >= :since OR COALESCE(s.billed_from, s.unasked_from) <= :month
                          OR EXISTS (SELECT 1 FROM billed_month b WHERE b.subscription_id = s.id AND b.billing_month <= :month))""")
                .param("since", oursSince)
                .param("last", month.atEndOfMonth())
                .param("first", month.atDay(1))
                .param("month", Columns.of(month))
                .query(Long.class)
                .single();
    }

    /**
     * Subscriptions that did not run in the month, and yet need its cancelled invoice replaced: for a fee or a credit, or because a
     * later invoice has a difference to it.
     */
    long subscriptionsToReissueIn(YearMonth month) {
        return jdbc.sql("""
                        SELECT COUNT(DISTINCT s.id) FROM invoice c JOIN subscription s ON s.customer_id = c.customer_id
                        WHERE c.billing_month = :month AND c.credit_note <> 0 AND COALESCE(s.billed_from, 0) <= :month
                        AND (s.starts_on > :last OR s.ends_on < :first OR s.number_until = 0)
                        AND NOT EXISTS (SELECT 1 FROM invoice i WHERE i.customer_id = s.customer_id AND i.billing_month = :month AND i.credit_note = 0)
                        AND (EXISTS (SELECT 1 FROM contract_event e WHERE e.subscription_id = s.id AND e.kind IN ('FEE', 'CREDIT') AND NOT e.withdrawn
                            AND e.cents <> 0 AND e.effective_at >= :begins AND e.effective_at < :ends)
                          OR (SELECT SUM(b.taxable_cents + b.vat_free_cents) FROM billed_month b JOIN invoice l ON l.invoice_number = b.invoice_number
                            WHERE b.subscription_id = s.id AND b.billing_month = :month AND l.credit_note = 0) <> 0)""")
                .param("first", month.atDay(1))
                .param("last", month.atEndOfMonth())
                .param("begins", BillingTime.startOf(month).atOffset(ZoneOffset.UTC))
                .param("ends", BillingTime.endOf(month).atOffset(ZoneOffset.UTC))
                .param("month", Columns.of(month))
                .query(Long.class)
                .single();
    }

    void markErased(long number) {
        jdbc.sql("UPDATE invoice SET erased = TRUE WHERE invoice_number = ?")
                .param(number)
                .update();
    }

    /** Returns the image's id. */
    String keepLogo(byte[] image) {
        var id = UUID.nameUUIDFromBytes(image).toString();
        if (logo(id).isEmpty()) {
            jdbc.sql("INSERT INTO invoice_logo VALUES (?, ?)")
                    .params(id, Base64.getEncoder().encodeToString(image))
                    .update();
        }
        return id;
    }

    Optional<byte[]> logo(String id) {
        return jdbc.sql("SELECT image FROM invoice_logo WHERE id = ?")
                .param(id)
                .query(String.class)
                .optional()
                .map(Base64.getDecoder()::decode);
    }

    private Stream<Invoice> paged(String condition, String indexed, Object value) {
        LongFunction<List<Invoice>> after = number -> select(
                "WHERE " + condition + " AND invoice_number > ? ORDER BY " + indexed + ", invoice_number FETCH FIRST "
                        + PAGE + " ROWS ONLY",
                value,
                number);
        return Pages.stream(after, Invoice::number);
    }

    private List<Invoice> select(String condition, Object... values) {
        return jdbc.sql(SELECT + condition)
                .params(values)
                .query((row, index) -> new Invoice(
                        row.getLong(1),
                        row.getLong(2),
                        Columns.month(row.getInt(3)),
                        row.getObject(4, LocalDate.class),
                        row.getObject(5, LocalDate.class),
                        row.getBoolean(6),
                        JSON.readValue(row.getString(7), InvoiceDocument.class),
                        row.getLong(8) == 0
                                ? null
                                : new Invoice.CreditNote(row.getLong(8), row.getObject(9, LocalDate.class))))
                .list();
    }
}
