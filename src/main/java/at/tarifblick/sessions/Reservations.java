package at.tarifblick.sessions;

import at.tarifblick.metering.RecordKey;
import at.tarifblick.metering.Use;
import at.tarifblick.numbering.Destinations;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.storage.Bulk;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;

/** The table {@code reservation}. Writers hold the number. */
@Repository
class Reservations {
    private static final Bulk.Table<Reservation> TABLE = new Bulk.Table<>(
            "reservation",
            "subscriber, session_id, service, incoming, party_number, country, up_to, expires_ms",
            (reserved, row) -> row.number(reserved.session().subscriber().digits())
                    .text(reserved.session().id())
                    .text(reserved.use().service().name())
                    .flag(reserved.use().direction() == Direction.IN)
                    .text(reserved.use().destination().number())
                    .text(reserved.use().country().code())
                    .number(reserved.upTo())
                    .number(reserved.expires().toEpochMilli()));

    private final JdbcClient jdbc;
    private final Bulk bulk;
    private final Clock clock;

    Reservations(JdbcClient jdbc, Bulk bulk, Clock clock) {
        this.jdbc = jdbc;
        this.bulk = bulk;
        this.clock = clock;
    }

    /** With the expired ones that are still stored. */
    List<Reservation> of(List<SubscriberNumber> numbers) {
        return bulk
                .query(
                        "SELECT " + TABLE.columns() + " FROM reservation WHERE subscriber = ?",
                        numbers,
                        (number, row) -> row.number(number.digits()),
                        Reservations::read)
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    void replace(List<Reservation> outdated, List<Reservation> granted) {
        bulk.update(
                "DELETE FROM reservation WHERE subscriber = ? AND session_id = ?",
                outdated,
                (reserved, row) -> row.number(reserved.session().subscriber().digits())
                        .text(reserved.session().id()));
        bulk.insert(TABLE, granted);
    }

    /** They say whom a subscriber called, so they do not wait for the line's next question. */
    @Scheduled(cron = "0 25 * * * *")
    void eraseExpired() {
        jdbc.sql("DELETE FROM reservation WHERE expires_ms < ?")
                .param(clock.millis())
                .update();
    }

    private static Reservation read(ResultSet row, int index) throws SQLException {
        var country = new Country(row.getString(6));
        var party = row.getString(5).isEmpty() ? Destination.NONE : Destinations.parse(row.getString(5), country);
        return new Reservation(
                new RecordKey(new SubscriberNumber(row.getLong(1)), row.getString(2)),
                Use.first(
                        Service.valueOf(row.getString(3)),
                        row.getBoolean(4) ? Direction.IN : Direction.OUT,
                        party,
                        country),
                row.getLong(7),
                Instant.ofEpochMilli(row.getLong(8)));
    }
}
