package at.tarifblick.outbox;

import static java.time.ZoneOffset.UTC;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The lanes' pauses. They are stored, so that they hold for every node and outlast a restart. */
@Component
class Pauses {
    private final JdbcClient jdbc;

    Pauses(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Optional<Pause> of(Lane lane, Carrier carrier, Instant now) {
        return stored(lane, carrier).filter(pause -> pause.end().isAfter(now));
    }

    /** Of two pauses, the longer holds. */
    void begin(Lane lane, Carrier carrier, Pause pause) {
        jdbc.sql(
                        stored(lane, carrier).isEmpty()
                                ? "INSERT INTO outbox_pause VALUES (:lane, :destination, :end, :cause)"
                                : "UPDATE outbox_pause SET ends_at = :end, cause = :cause"
                                        + " WHERE lane = :lane AND destination = :destination AND ends_at < :end")
                .param("lane", lane.name())
                .param("destination", carrier.destination())
                .param("end", pause.end().atOffset(UTC))
                .param("cause", pause.cause())
                .update();
    }

    void endAll() {
        jdbc.sql("DELETE FROM outbox_pause").update();
    }

    private Optional<Pause> stored(Lane lane, Carrier carrier) {
        return jdbc.sql("SELECT ends_at, cause FROM outbox_pause WHERE lane = ? AND destination = ?")
                .params(lane.name(), carrier.destination())
                .query((row, index) ->
                        new Pause(row.getObject(1, OffsetDateTime.class).toInstant(), row.getString(2)))
                .optional();
    }
}
