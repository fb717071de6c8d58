package at.tarifblick.storage;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.transaction.CannotCreateTransactionException;

/** Why work cannot be done just now, as against a fault of ours. Each passes, and asking again is safe. */
public enum Outage {
    /** Reading goes on. */
    NO_ROOM,
    BUSY,
    DATABASE_AWAY;

    /** PostgreSQL's SQL state, which the embedded database's reserve uses too. */
    static final String DISK_FULL = "53100";

    public static boolean caused(Throwable failure) {
        return behind(failure).isPresent();
    }

    public static Optional<Outage> behind(Throwable failure) {
        return Stream.of(values())
                .filter(outage -> causes(failure).anyMatch(outage::isShownBy))
                .findFirst();
    }

    public static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20);
    }

    private boolean isShownBy(Throwable cause) {
        return switch (this) {
            case NO_ROOM -> cause instanceof SQLException sql && DISK_FULL.equals(sql.getSQLState());
            case BUSY -> cause instanceof Turns.Busy;
            case DATABASE_AWAY ->
                cause instanceof CannotCreateTransactionException
                        || cause instanceof DataAccessResourceFailureException
                        || cause instanceof SQLTransientConnectionException
                        || (cause instanceof SQLException sql && connectionIsLost(sql));
        };
    }

    /**
     * The SQL states are those of a lost connection, of a server that shuts down, and of a transaction that it ended as
     * idle. Inside a transaction, the pool closes such a connection, and its refusal to roll back, which has no state,
     * replaces the first failure.
     */
    private static boolean connectionIsLost(SQLException failure) {
        return requireNonNullElse(failure.getSQLState(), "").matches("08...|57P0.|25P03")
                || "Connection is closed".equals(failure.getMessage());
    }
}
