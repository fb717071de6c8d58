package at.tarifblick.bank;

import at.tarifblick.bank.StoredBooking.State;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Bulk;
import at.tarifblick.storage.Values;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The payments of all bank files so far. */
@Repository
class BookingStore {
    private static final int BANK_LOCK = 4;

    /** All that waits but the operator's own payments. */
    private static final String TO_ASSIGN = "state IN ('UNCERTAIN', 'PERHAPS_KNOWN', 'FOREIGN_CURRENCY', 'SUM', 'NEW')";

    /** What customers' accounts have got of the booking {@code b}, and what the payments that it lists come to. */
    private static final String ASSIGNED =
            "(SELECT COALESCE(SUM(e.cents), 0) FROM money_entry e WHERE e.booking_id = b.id AND e.withdrawn = FALSE AND e.origin <> 'RETURNED_DEBIT')";

    private static final String LISTED = "(SELECT COALESCE(SUM(p.cents), 0) FROM bank_booking p WHERE p.sum_id = b.id)";

    private static final String PARTICULARS =
            "cents, instructed_cents, payer, iban, bank_reference, message_id, batch, end_to_end, mandate, remittance, is_sum, reversal, reason";

    private static final Bulk.Table<BookingRow> TABLE = new Bulk.Table<>(
            "bank_booking",
            PARTICULARS
                    + ", booked_on, currency, id, state, file_kind, reference_hash, content_hash, statement_id, sum_id, twin_id",
            (stored, row) -> particulars(stored.booking(), row)
                    .day(stored.booking().day())
                    .text(stored.booking().currency())
                    .number(stored.id())
                    .text(stored.state().name())
                    .text(stored.fingerprint().kind().name())
                    .text(stored.fingerprint().reference())
                    .text(stored.fingerprint().content())
                    .number(stored.statement())
                    .number(stored.sum())
                    .number(stored.twin()));

    private static final String SELECT = "SELECT " + TABLE.columns() + ", of_release_2 FROM bank_booking b WHERE ";

    private final JdbcClient jdbc;
    private final Bulk bulk;

    BookingStore(JdbcClient jdbc, Bulk bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    /** Keeps every other node from booking payments and from changing debits until the transaction ends. Take it before any customer. */
    void hold() {
        jdbc.sql("UPDATE invoice_counter SET last_number = last_number WHERE id = ?")
                .param(BANK_LOCK)
                .update();
    }

    long lastId() {
        return jdbc.sql("SELECT MAX(id) FROM bank_booking")
                .query(Long.class)
                .optional()
                .orElse(0L);
    }

    void insert(List<BookingRow> rows) {
        bulk.insert(TABLE, rows);
    }

    /** Takes over what another file says about the payment, and has it matched again. */
    void describeAnew(long id, Booking booking) {
        bulk.update(
                "UPDATE bank_booking SET " + PARTICULARS.replace(",", " = ?,")
                        + " = ?, of_release_2 = FALSE, state = 'NEW' WHERE id = ?",
                List.of(booking),
                (same, row) -> particulars(same, row).number(id));
    }

    void set(long id, State state) {
        jdbc.sql("UPDATE bank_booking SET state = ? WHERE id = ?")
                .params(state.name(), id)
                .update();
    }

    /** For a payment that has turned out to repeat no other. */
    void setApartFromTwin(long id, State state) {
        jdbc.sql("UPDATE bank_booking SET state = ?, twin_id = 0 WHERE id = ?")
                .params(state.name(), id)
                .update();
    }

    /** Returns how many there were. */
    int setOutgoingAside(long newest) {
        return jdbc.sql("UPDATE bank_booking SET state = 'SET_ASIDE' WHERE state = 'OUTGOING' AND id <= ?")
                .param(newest)
                .update();
    }

    Optional<BookingRow> find(long id) {
        return rows("id = ?", id).stream().findFirst();
    }

    /** Oldest first within each day. */
    List<BookingRow> onDays(Collection<LocalDate> days) {
        return days.stream()
                .flatMap(day -> rows("booked_on = ?", day).stream().sorted(Comparator.comparingLong(BookingRow::id)))
                .filter(row -> row.state() != State.SUPERSEDED)
                .toList();
    }

    /** By day, and credits first, so that a debit is paid before it comes back. */
    List<BookingRow> inState(State state) {
        return rows("state = ?", state.name()).stream()
                .sorted(Comparator.comparing((BookingRow row) -> row.booking().day())
                        .thenComparing(row -> !row.booking().isCredit())
                        .thenComparingLong(BookingRow::id))
                .toList();
    }

    List<BookingRow> toAssign() {
        return rows(TO_ASSIGN);
    }

    /** Whether no account has ever got any of it. What staff have withdrawn is left to them. */
    boolean isUntouched(long id) {
        return count("money_entry WHERE booking_id = " + id) == 0 && !isListed(id);
    }

    /** Whether it is a sum whose payments are stored. */
    boolean isListed(long id) {
        return count("bank_booking WHERE sum_id = " + id) > 0;
    }

    /** The ids of what stands of it on customers' accounts. */
    List<Long> entriesOf(long id) {
        return jdbc.sql("SELECT id FROM money_entry WHERE booking_id = ? AND withdrawn = FALSE ORDER BY id")
                .param(id)
                .query((row, index) -> row.getLong(1))
                .list();
    }

    /** Whether it is a sum whose payments release 2 has booked from another file. */
    boolean wasListedByRelease2(BookingRow sum) {
        var own = sum.fingerprint();
        return rows("state = 'SUPERSEDED' AND booked_on = ?", sum.booking().day()).stream()
                .filter(old -> old.booking().isAnonymous())
                .map(BookingRow::fingerprint)
                .anyMatch(old -> (old.reference().isEmpty() || own.reference().isEmpty())
                        ? old.content().equals(own.content())
                        : old.reference().equals(own.reference()));
    }

    long countToAssign() {
        return count("bank_booking WHERE " + TO_ASSIGN);
    }

    long countOutgoing() {
        return count("bank_booking WHERE state = 'OUTGOING'");
    }

    Optional<StoredBooking> shown(long id) {
        return shown("id = " + id, 0, 1).stream().findFirst();
    }

    List<StoredBooking> toAssign(long skipped, int most) {
        return shown(TO_ASSIGN + " ORDER BY id", skipped, most);
    }

    List<StoredBooking> newest(State state, int most) {
        return shown("state = '" + state + "' ORDER BY id DESC", 0, most);
    }

    /** A payment that may be a repeat, or was set aside as one, is left out. */
    BankStatements.Reconciliation reconciliation() {
        var assigned = Money.ZERO;
        var left = new EnumMap<State, Money>(State.class);
        for (var sums : jdbc.sql(
                        "SELECT state, SUM(assigned), SUM(rest) FROM (SELECT state, " + ASSIGNED
                                + " AS assigned, cents - " + LISTED
                                + " AS rest FROM bank_booking b WHERE twin_id = 0 AND currency = 'EUR' AND state <> 'SUPERSEDED') t GROUP BY state")
                .query((row, index) -> Map.entry(
                        State.valueOf(row.getString(1)), List.of(new Money(row.getLong(2)), new Money(row.getLong(3)))))
                .list()) {
            assigned = assigned.plus(sums.getValue().getFirst());
            left.merge(
                    sums.getKey().waits() ? State.UNCERTAIN : sums.getKey(),
                    sums.getValue().getLast().minus(sums.getValue().getFirst()),
                    Money::plus);
        }
        return new BankStatements.Reconciliation(
                assigned,
                left.getOrDefault(State.UNCERTAIN, Money.ZERO),
                left.getOrDefault(State.SET_ASIDE, Money.ZERO),
                left.getOrDefault(State.BOOKED, Money.ZERO).negated());
    }

    private long count(String rows) {
        return jdbc.sql("SELECT COUNT(*) FROM " + rows).query(Long.class).single();
    }

    private List<StoredBooking> shown(String which, long skipped, int most) {
        return rows(which + " OFFSET " + skipped + " ROWS FETCH FIRST " + most + " ROWS ONLY").stream()
                .map(this::shown)
                .toList();
    }

    private StoredBooking shown(BookingRow stored) {
        var booking = stored.booking();
        var left = jdbc.sql("SELECT " + ASSIGNED + ", " + LISTED + " FROM bank_booking b WHERE id = ?")
                .param(stored.id())
                .query((row, index) -> (row.getLong(2) == 0 ? booking.instructed() : booking.amount())
                        .minus(new Money(row.getLong(1) + row.getLong(2))))
                .single();
        return new StoredBooking(
                stored.id(),
                stored.state(),
                booking.day(),
                left,
                booking.currency(),
                booking.party().name(),
                booking.party().iban(),
                booking.words(),
                booking.reason(),
                booking.amount(),
                stored.twin() != 0);
    }

    private List<BookingRow> rows(String which, Object... values) {
        return jdbc.sql(SELECT + which).params(values).query(BookingStore::row).list();
    }

    private static Values particulars(Booking booking, Values row) throws SQLException {
        var references = booking.references();
        return row.number(booking.amount().cents())
                .number(booking.instructed().cents())
                .text(booking.party().name())
                .text(booking.party().iban())
                .text(references.bank())
                .text(references.message())
                .text(references.batch())
                .text(references.endToEnd())
                .text(references.mandate())
                .text(booking.text())
                .flag(booking.isSum())
                .flag(booking.reversal())
                .text(booking.reason());
    }

    private static BookingRow row(ResultSet row, int index) throws SQLException {
        boolean ofRelease2 = row.getBoolean("of_release_2");
        var text = row.getString("remittance");
        // Release 2 kept the end-to-end id at the end of the text.
        var endToEnd = ofRelease2
                ? Debit.END_TO_END
                        .matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .findFirst()
                        .orElse("")
                : row.getString("end_to_end");
        return new BookingRow(
                row.getLong("id"),
                State.valueOf(row.getString("state")),
                new Booking(
                        row.getObject("booked_on", LocalDate.class),
                        new Money(row.getLong("cents")),
                        new Money(row.getLong("instructed_cents")),
                        row.getString("currency"),
                        new Booking.Party(row.getString("payer"), row.getString("iban")),
                        new Booking.References(
                                row.getString("bank_reference"),
                                row.getString("message_id"),
                                row.getString("batch"),
                                endToEnd,
                                row.getString("mandate")),
                        ofRelease2 ? text.replace(endToEnd, "").strip() : text,
                        row.getBoolean("is_sum"),
                        row.getBoolean("reversal"),
                        row.getString("reason")),
                new FingerprintedPayment.Fingerprint(
                        BankFile.Kind.valueOf(row.getString("file_kind")),
                        row.getString("reference_hash"),
                        row.getString("content_hash")),
                row.getLong("statement_id"),
                row.getLong("sum_id"),
                row.getLong("twin_id"),
                ofRelease2);
    }
}
