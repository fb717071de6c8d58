package at.tarifblick.bank;

import at.tarifblick.contract.Mandate;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Bulk;
import at.tarifblick.storage.Columns;
import at.tarifblick.storage.Values;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Direct debit files and their rows. */
@Repository
class DebitStore {
    private static final Bulk.Table<Debit> TABLE = new Bulk.Table<>(
            "debit",
            "invoice_number, file_id, collect_on, cents, reference, customer_id, holder, iban, signed_on, bic,"
                    + " amended, former_creditor, former_creditor_id, announced, state, rejected, reason, fee_charged, in_review",
            (debit, row) -> course(
                    debit.course(),
                    row.number(debit.invoice())
                            .number(debit.file())
                            .day(debit.collectOn())
                            .number(debit.amount().cents())
                            .text(debit.mandate().reference())
                            .number(debit.customerId())
                            .text(debit.mandate().holder())
                            .text(debit.mandate().iban())
                            .day(debit.mandate().signedOn())
                            .text(debit.mandate().bic())
                            .flag(debit.amendment().newAccount())
                            .text(debit.amendment().formerCreditor())
                            .text(debit.amendment().formerCreditorId())
                            .flag(debit.announced())));

    private static final String SELECT = "SELECT " + TABLE.columns() + " FROM debit WHERE ";

    private final JdbcClient jdbc;
    private final Bulk bulk;

    DebitStore(JdbcClient jdbc, Bulk bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    long nextFile() {
        return jdbc.sql("SELECT COALESCE(MAX(id), 0) + 1 FROM debit_file")
                .query(Long.class)
                .single();
    }

    /** The mandates of those with an open invoice that no debit under way covers, and that no failed debit has reopened. */
    List<Mandate> mandatesWithOpenInvoices() {
        return jdbc.sql("""
                SELECT DISTINCT m.reference, m.customer_id, m.holder, m.iban, m.signed_on, m.bic
                FROM invoice i JOIN mandate m ON m.customer_id = i.customer_id
                WHERE i.open_cents > 0 AND i.failed_file = 0 AND m.ended = FALSE AND i.open_cents >
                (SELECT COALESCE(SUM(d.cents), 0) FROM debit d WHERE d.invoice_number = i.invoice_number AND d.state = 'DRAWN')""").query((row, index) -> mandate(row)).list();
    }

    /** Oldest first, for each of the customers. */
    List<List<Debit>> ofCustomers(List<Long> customerIds) {
        return bulk.query(
                SELECT + "customer_id = ? ORDER BY file_id",
                customerIds,
                (id, row) -> row.number(id),
                DebitStore::debit);
    }

    List<Debit> ofCustomer(long customerId) {
        return ofCustomers(List.of(customerId)).getFirst();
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
        jdbc.sql("UPDATE debit SET state = 'TAKEN_BACK', announced = TRUE WHERE file_id = ? AND state = 'DRAWN'")
                .param(file)
                .update();
    }

    void set(Debit debit, Debit.Course course) {
        bulk.update(
                "UPDATE debit SET state = ?, rejected = ?, reason = ?, fee_charged = ?, in_review = ? WHERE invoice_number = ? AND file_id = ?",
                List.of(course),
                (same, row) -> course(same, row).number(debit.invoice()).number(debit.file()));
    }

    /** Returns whether it had not been. */
    boolean markAnnounced(Debit debit) {
        return jdbc.sql(
                                "UPDATE debit SET announced = TRUE WHERE invoice_number = ? AND file_id = ? AND announced = FALSE")
                        .params(debit.invoice(), debit.file())
                        .update()
                > 0;
    }

    Optional<Debit> find(long invoice, long file) {
        return ofInvoice(invoice).stream().filter(debit -> debit.file() == file).findFirst();
    }

    /** Oldest first. */
    List<Debit> ofInvoice(long invoice) {
        return debits("invoice_number = ? ORDER BY file_id", invoice);
    }

    List<Debit> inFile(long file) {
        return debits("file_id = ? ORDER BY collect_on, invoice_number", file);
    }

    List<Debit> unannounced() {
        return debits("announced = ?", false);
    }

    List<Debit> inReview() {
        return debits("in_review = ? ORDER BY file_id, invoice_number", true);
    }

    /** Those of which the bank has said nothing, and whose day is at the latest the given one. */
    List<Debit> unansweredSince(LocalDate day) {
        return debits("state = 'DRAWN' AND collect_on <= ? ORDER BY file_id, invoice_number", day);
    }

    List<Long> filesUnderWayFor(YearMonth month) {
        return jdbc.sql("""
                SELECT DISTINCT d.file_id FROM debit d JOIN invoice i ON i.invoice_number = d.invoice_number
                WHERE d.state = 'DRAWN' AND i.billing_month = ? ORDER BY d.file_id""")
                .param(Columns.of(month))
                .query((row, index) -> row.getLong(1))
                .list();
    }

    /** How many of a file's debits are in each state. */
    Map<Debit.State, Long> statesIn(long file) {
        var counts = new EnumMap<Debit.State, Long>(Debit.State.class);
        jdbc.sql("SELECT state, COUNT(*) FROM debit WHERE file_id = ? GROUP BY state")
                .param(file)
                .query(row -> {
                    counts.put(Debit.State.valueOf(row.getString(1)), row.getLong(2));
                });
        return counts;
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
        return jdbc.sql(SELECT + condition)
                .param(value)
                .query(DebitStore::debit)
                .list();
    }

    private static Values course(Debit.Course course, Values row) throws SQLException {
        return row.text(course.state().name())
                .flag(course.rejected())
                .text(course.reason())
                .flag(course.feeCharged())
                .flag(course.inReview());
    }

    private static Debit debit(ResultSet row, int index) throws SQLException {
        return new Debit(
                row.getLong("invoice_number"),
                row.getLong("file_id"),
                row.getObject("collect_on", LocalDate.class),
                new Money(row.getLong("cents")),
                mandate(row),
                new Debit.Amendment(
                        row.getBoolean("amended"),
                        row.getString("former_creditor"),
                        row.getString("former_creditor_id")),
                row.getBoolean("announced"),
                new Debit.Course(
                        Debit.State.valueOf(row.getString("state")),
                        row.getBoolean("rejected"),
                        row.getString("reason"),
                        row.getBoolean("fee_charged"),
                        row.getBoolean("in_review")));
    }

    private static Mandate mandate(ResultSet row) throws SQLException {
        return new Mandate(
                row.getString("reference"),
                row.getLong("customer_id"),
                row.getString("holder"),
                row.getString("iban"),
                row.getObject("signed_on", LocalDate.class),
                false,
                row.getString("bic"));
    }
}
