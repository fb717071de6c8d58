package at.tarifblick.bank;

import at.tarifblick.contract.Mandate;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Bulk;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Direct debit files and their rows. */
@Repository
class DebitStore {
    private static final int FILES = 3;
    private static final Bulk.Table<Debit> TABLE = new Bulk.Table<>(
            "debit",
            "invoice_number, file_id, collect_on, cents, reference, customer_id, holder, iban, signed_on, amended, announced",
            (debit, row) -> row.number(debit.invoice())
                    .number(debit.file())
                    .day(debit.collectOn())
                    .number(debit.amount().cents())
                    .text(debit.mandate().reference())
                    .number(debit.customerId())
                    .text(debit.mandate().holder())
                    .text(debit.mandate().iban())
                    .day(debit.mandate().signedOn())
                    .flag(debit.amended())
                    .flag(debit.announced()));

    /** The bank has said nothing of the debit {@code d} yet. */
    private static final String UNDER_WAY =
            "NOT EXISTS (SELECT 1 FROM money_entry e WHERE e.invoice_number = d.invoice_number AND e.origin IN ('DEBIT', 'RETURNED_DEBIT') AND e.withdrawn = FALSE)";

    /** An open invoice that is in no file, of a customer with a mandate. */
    record Drawable(long invoice, LocalDate dueOn, Money open, Money announced, Mandate mandate) {}

    private final JdbcClient jdbc;
    private final Bulk bulk;

    DebitStore(JdbcClient jdbc, Bulk bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    /** Keeps every other node from drawing until the transaction ends. */
    long holdAndNumberFile() {
        jdbc.sql("UPDATE invoice_counter SET last_number = last_number WHERE id = ?")
                .param(FILES)
                .update();
        return jdbc.sql("SELECT COALESCE(MAX(id), 0) + 1 FROM debit_file")
                .query(Long.class)
                .single();
    }

    /** Oldest first. */
    List<Drawable> drawable() {
        return jdbc.sql("""
                SELECT i.invoice_number, i.due_on, i.open_cents, i.announced_cents, m.reference, m.customer_id, m.holder, m.iban, m.signed_on
                FROM invoice i JOIN mandate m ON m.customer_id = i.customer_id WHERE i.open_cents > 0 AND m.ended = FALSE
                AND NOT EXISTS (SELECT 1 FROM debit d WHERE d.invoice_number = i.invoice_number) ORDER BY i.invoice_number""")
                .query((row, index) -> new Drawable(
                        row.getLong(1),
                        row.getObject(2, LocalDate.class),
                        new Money(row.getLong(3)),
                        new Money(row.getLong(4)),
                        mandate(row)))
                .list();
    }

    /** By customer, the cents that are being drawn for invoices which no longer ask for them. */
    Map<Long, Long> surplusUnderWay() {
        var surplus = new HashMap<Long, Long>();
        jdbc.sql(
                        "SELECT d.customer_id, d.cents - i.open_cents FROM debit d JOIN invoice i ON i.invoice_number = d.invoice_number WHERE d.cents > i.open_cents AND "
                                + UNDER_WAY)
                .query(row -> {
                    surplus.merge(row.getLong(1), row.getLong(2), Long::sum);
                });
        return surplus;
    }

    /** Oldest first, for each of the mandates. */
    List<List<Debit>> under(List<String> references) {
        return bulk.query(
                "SELECT " + TABLE.columns() + " FROM debit WHERE reference = ? ORDER BY file_id",
                references,
                (reference, row) -> row.text(reference),
                DebitStore::debit);
    }

    void insert(DebitFile file, List<Debit> debits) {
        jdbc.sql("INSERT INTO debit_file VALUES (?, ?, ?, ?, ?, ?, ?, ?, FALSE)")
                .params(
                        file.id(),
                        file.created().toEpochMilli(),
                        file.count(),
                        file.total().cents(),
                        file.creditor(),
                        file.creditorId(),
                        file.iban(),
                        file.bic())
                .update();
        bulk.insert(TABLE, debits);
    }

    void takeBack(long file) {
        jdbc.sql("UPDATE debit_file SET taken_back = TRUE WHERE id = ?")
                .param(file)
                .update();
        jdbc.sql("DELETE FROM debit WHERE file_id = ?").param(file).update();
    }

    /** Returns whether it had not been. */
    boolean markAnnounced(Debit debit) {
        return jdbc.sql(
                                "UPDATE debit SET announced = TRUE WHERE invoice_number = ? AND file_id = ? AND announced = FALSE")
                        .params(debit.invoice(), debit.file())
                        .update()
                > 0;
    }

    Optional<Debit> of(long invoice) {
        return debits("invoice_number = ?", invoice).stream().findFirst();
    }

    List<Debit> inFile(long file) {
        return debits("file_id = ? ORDER BY collect_on, invoice_number", file);
    }

    List<Debit> unannounced() {
        return debits("announced = ?", false);
    }

    boolean isUnderWay(long invoice) {
        return !debits("invoice_number = ? AND " + UNDER_WAY, invoice).isEmpty();
    }

    boolean isAnswered(long file) {
        return !debits("file_id = ? AND NOT (" + UNDER_WAY + ") FETCH FIRST 1 ROWS ONLY", file)
                .isEmpty();
    }

    Optional<DebitFile> file(long id) {
        return files("WHERE id = " + id).stream().findFirst();
    }

    List<DebitFile> newestFiles(int most) {
        return files("ORDER BY id DESC FETCH FIRST " + most + " ROWS ONLY");
    }

    private List<DebitFile> files(String which) {
        return jdbc.sql("SELECT * FROM debit_file " + which)
                .query((row, index) -> new DebitFile(
                        row.getLong(1),
                        Instant.ofEpochMilli(row.getLong(2)),
                        row.getLong(3),
                        new Money(row.getLong(4)),
                        row.getString(5),
                        row.getString(6),
                        row.getString(7),
                        row.getString(8),
                        row.getBoolean(9)))
                .list();
    }

    private List<Debit> debits(String condition, Object value) {
        return jdbc.sql("SELECT " + TABLE.columns() + " FROM debit d WHERE " + condition)
                .param(value)
                .query(DebitStore::debit)
                .list();
    }

    private static Debit debit(ResultSet row, int index) throws SQLException {
        return new Debit(
                row.getLong(1),
                row.getLong(2),
                row.getObject(3, LocalDate.class),
                new Money(row.getLong(4)),
                mandate(row),
                row.getBoolean(10),
                row.getBoolean(11));
    }

    private static Mandate mandate(ResultSet row) throws SQLException {
        return new Mandate(
                row.getString(5),
                row.getLong(6),
                row.getString(7),
                row.getString(8),
                row.getObject(9, LocalDate.class),
                false);
    }
}
