package at.tarifblick.bank;

import at.tarifblick.rating.money.Money;
import java.time.LocalDate;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The balances of all statements so far. */
@Repository
class StatementStore {
    private static final String COLUMNS =
            "id, account, title, first_day, last_day, opening_cents, closing_cents, entries_cents, accepted";

    private final JdbcClient jdbc;

    StatementStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns its id, or 0 for one without balances. A version that adds up takes the place of one that does not. */
    long keep(BankFile.Section section) {
        var balances = section.balances();
        if (balances == null) {
            return 0;
        }
        var bookings = section.entries().stream()
                .map(BankFile.Entry::whole)
                .filter(Booking::isInEuros)
                .toList();
        var days = Stream.concat(
                        Stream.of(balances.closedOn()), bookings.stream().map(Booking::day))
                .sorted()
                .toList();
        LongFunction<ListedStatement> withId = id -> new ListedStatement(
                id,
                section.account(),
                section.title(),
                days.getFirst(),
                balances.closedOn(),
                balances.opening(),
                balances.closing(),
                bookings.stream().map(Booking::amount).reduce(Money.ZERO, Money::plus),
                false);
        var sent = withId.apply(0);
        var earlier = select("WHERE last_day = ?", sent.lastDay()).stream()
                .filter(sent::isVersionOf)
                .findFirst();
        long id = earlier.map(ListedStatement::id)
                .orElseGet(() -> jdbc.sql("SELECT COALESCE(MAX(id), 0) + 1 FROM bank_statement")
                        .query(Long.class)
                        .single());
        if (earlier.isEmpty() || (sent.addsUp() && !earlier.get().addsUp())) {
            put(withId.apply(id));
        }
        return id;
    }

    void accept(long id) {
        jdbc.sql("UPDATE bank_statement SET accepted = TRUE WHERE id = ?")
                .param(id)
                .update();
    }

    List<ListedStatement> all() {
        return select("");
    }

    private void put(ListedStatement statement) {
        jdbc.sql("DELETE FROM bank_statement WHERE id = ?")
                .param(statement.id())
                .update();
        jdbc.sql("INSERT INTO bank_statement (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, FALSE)")
                .params(
                        statement.id(),
                        statement.account(),
                        statement.title(),
                        statement.firstDay(),
                        statement.lastDay(),
                        statement.opening().cents(),
                        statement.closing().cents(),
                        statement.entries().cents())
                .update();
    }

    private List<ListedStatement> select(String which, Object... values) {
        return jdbc.sql("SELECT " + COLUMNS + " FROM bank_statement " + which)
                .params(values)
                .query((row, index) -> new ListedStatement(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        row.getObject(4, LocalDate.class),
                        row.getObject(5, LocalDate.class),
                        new Money(row.getLong(6)),
                        new Money(row.getLong(7)),
                        new Money(row.getLong(8)),
                        row.getBoolean(9)))
                .list();
    }
}
