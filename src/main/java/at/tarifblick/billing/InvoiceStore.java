package at.tarifblick.billing;

import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Columns;
import at.tarifblick.storage.Pages;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Base64;
import java.util.List;
import java.util.Map;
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
            "SELECT invoice_number, customer_id, billing_month, issued_on, paid_on, erased, document FROM invoice ";
    private static final int PAGE = 200;
    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(MapperFeature.USE_GETTERS_AS_SETTERS)
            .changeDefaultVisibility(visible -> visible.withIsGetterVisibility(JsonAutoDetect.Visibility.NONE))
            .build();

    /** What is or was billed for a subscription's month, by tax class. */
    record Billed(long subscriptionId, YearMonth month, Money taxable, Money vatFree) {}

    private final JdbcClient jdbc;

    InvoiceStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Holds the counter until the transaction ends, so a rollback gives the number back. */
    long nextNumber() {
        jdbc.sql("UPDATE invoice_counter SET last_number = last_number + 1 WHERE id = 1")
                .update();
        return jdbc.sql("SELECT last_number FROM invoice_counter WHERE id = 1")
                .query(Long.class)
                .single();
    }

    void insert(Invoice invoice, List<Billed> billed) {
        jdbc.sql("INSERT INTO invoice VALUES (?, ?, ?, ?, ?, NULL, FALSE, ?)")
                .params(
                        invoice.number(),
                        invoice.customerId(),
                        Columns.of(invoice.month()),
                        invoice.issuedOn(),
                        invoice.total().cents(),
                        JSON.writeValueAsString(invoice.document()))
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
        return select("WHERE customer_id = ? ORDER BY billing_month DESC", customerId);
    }

    Stream<Invoice> ofMonth(YearMonth month) {
        return paged("billing_month = ?", "billing_month", Columns.of(month));
    }

    Stream<Invoice> notErased() {
        return paged("erased = ?", "erased", false);
    }

    /** The customer's invoiced months, each with whether it is erased. */
    Map<YearMonth, Boolean> invoicedMonths(long customerId) {
        var months = new TreeMap<YearMonth, Boolean>();
        jdbc.sql("SELECT billing_month, erased FROM invoice WHERE customer_id = ?")
                .param(customerId)
                .query(row -> {
                    months.put(Columns.month(row.getInt(1)), row.getBoolean(2));
                });
        return months;
    }

    /** Over all invoices. */
    Billed billed(long subscriptionId, YearMonth month) {
        return jdbc.sql(
                        "SELECT SUM(taxable_cents), SUM(vat_free_cents) FROM billed_month WHERE subscription_id = ? AND billing_month = ?")
                .params(subscriptionId, Columns.of(month))
                .query((row, index) ->
                        new Billed(subscriptionId, month, new Money(row.getLong(1)), new Money(row.getLong(2))))
                .single();
    }

    /** The month's own invoice, and those with a later difference to it. */
    List<Invoice> billing(long subscriptionId, YearMonth month) {
        return select(
                "WHERE invoice_number IN (SELECT b.invoice_number FROM billed_month b WHERE b.subscription_id = ? AND b.billing_month = ?)",
                subscriptionId,
                Columns.of(month));
    }

    List<Invoices.MonthTotal> monthTotals() {
        return jdbc.sql(
                        "SELECT billing_month, COUNT(*), SUM(total_cents), COUNT(paid_on) FROM invoice GROUP BY billing_month ORDER BY billing_month DESC")
                .query((row, index) -> new Invoices.MonthTotal(
                        Columns.month(row.getInt(1)), row.getLong(2), new Money(row.getLong(3)), row.getLong(4)))
                .list();
    }

    /** Those that ran in a month for which their customer has no invoice. */
    long subscriptionsMissedIn(YearMonth month) {
        return jdbc.sql("""
                        SELECT COUNT(*) FROM subscription s WHERE s.starts_on <= ? AND (s.ends_on IS NULL OR s.ends_on >= ?)
                        AND NOT EXISTS (SELECT 1 FROM invoice i WHERE i.customer_id = s.customer_id AND i.billing_month = ?)""")
                .params(month.atEndOfMonth(), month.atDay(1), Columns.of(month))
                .query(Long.class)
                .single();
    }

    boolean markPaid(long number, LocalDate day) {
        return jdbc.sql("UPDATE invoice SET paid_on = ? WHERE invoice_number = ? AND paid_on IS NULL")
                        .params(day, number)
                        .update()
                == 1;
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
                        JSON.readValue(row.getString(7), InvoiceDocument.class)))
                .list();
    }
}
