package at.tarifblick.bank;

import at.tarifblick.bank.StoredBooking.State;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Columns;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The payments of all statements so far. */
@Repository
class BookingStore {
    private static final int BOOKINGS = 4;
    private static final String WAITING = Stream.of(State.values())
            .filter(State::waits)
            .map(state -> "'" + state + "'")
            .collect(Collectors.joining(", ", "state IN (", ")"));

    /** Hashes of the bank's reference, which is empty without one, and of what the payment says. */
    record Key(String reference, String content, boolean notification) {}

    record Seen(long id, State state, Key key) {}

    private final JdbcClient jdbc;

    BookingStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Keeps every other node from booking until the transaction ends. */
    void hold() {
        jdbc.sql("UPDATE invoice_counter SET last_number = last_number WHERE id = ?")
                .param(BOOKINGS)
                .update();
    }

    List<Seen> like(Key key) {
        var columns = "SELECT id, state, reference_hash, content_hash, notification FROM bank_booking WHERE ";
        return jdbc.sql(columns + "reference_hash = ? UNION " + columns + "content_hash = ?")
                .params(key.reference().isEmpty() ? "none" : key.reference(), key.content())
                .query((row, index) -> new Seen(
                        row.getLong(1),
                        State.valueOf(row.getString(2)),
                        new Key(row.getString(3), row.getString(4), row.getBoolean(5))))
                .list();
    }

    /** Whether the other kind of file has brought the customer this amount on this day. */
    boolean hasTwin(long customerId, Booking booking, boolean notification) {
        return jdbc.sql(
                                "SELECT COUNT(*) FROM money_entry e JOIN bank_booking b ON b.id = e.booking_id WHERE e.customer_id = ? AND e.withdrawn = FALSE AND e.origin = 'TRANSFER' AND b.booked_on = ? AND b.cents = ? AND b.notification <> ?")
                        .params(customerId, booking.day(), booking.amount().cents(), notification)
                        .query(Long.class)
                        .single()
                > 0;
    }

    long add(Key key, Booking booking) {
        long id = jdbc.sql("SELECT MAX(id) FROM bank_booking")
                        .query(Long.class)
                        .optional()
                        .orElse(0L)
                + 1;
        jdbc.sql("INSERT INTO bank_booking VALUES (?, ?, ?, ?, 'UNCERTAIN', ?, ?, ?, ?, ?, ?, ?)")
                .params(
                        id,
                        key.reference(),
                        key.content(),
                        key.notification(),
                        booking.day(),
                        (booking.isCredit() ? booking.amount() : booking.instructed()).cents(),
                        booking.currency(),
                        booking.party().name(),
                        booking.party().iban(),
                        Columns.fitted(booking.words(), Leaves.LONGEST),
                        booking.reason())
                .update();
        return id;
    }

    void set(long id, State state) {
        jdbc.sql("UPDATE bank_booking SET state = ? WHERE id = ?")
                .params(state.name(), id)
                .update();
    }

    Optional<StoredBooking> find(long id) {
        return select("id = " + id).stream().findFirst();
    }

    List<StoredBooking> waiting(long skipped, int most) {
        return select(WAITING + " ORDER BY id OFFSET " + skipped + " ROWS FETCH FIRST " + most + " ROWS ONLY");
    }

    List<StoredBooking> lastSetAside(int most) {
        return select("state = 'SET_ASIDE' ORDER BY id DESC FETCH FIRST " + most + " ROWS ONLY");
    }

    long countWaiting() {
        return jdbc.sql("SELECT COUNT(*) FROM bank_booking WHERE " + WAITING)
                .query(Long.class)
                .single();
    }

    private List<StoredBooking> select(String which) {
        return jdbc.sql(
                        "SELECT id, state, booked_on, cents, currency, payer, iban, remittance, reason FROM bank_booking WHERE "
                                + which)
                .query((row, index) -> new StoredBooking(
                        row.getLong(1),
                        State.valueOf(row.getString(2)),
                        row.getObject(3, LocalDate.class),
                        new Money(row.getLong(4)),
                        row.getString(5),
                        row.getString(6),
                        row.getString(7),
                        row.getString(8),
                        row.getString(9)))
                .list();
    }
}
