package at.tarifblick.storage;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.transaction.CannotCreateTransactionException;

/** Tells a database that is away from a fault of ours. */
public final class Outage {
    private Outage() {}

    public static boolean caused(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .anyMatch(cause -> cause instanceof CannotCreateTransactionException
                        || cause instanceof DataAccessResourceFailureException
                        || cause instanceof SQLTransientConnectionException
                        || (cause instanceof SQLException sql && connectionIsLost(sql)));
    }

    /**
     * The SQL states are those of a lost connection and of a server that shuts down. Inside a transaction, the pool
     * closes such a connection, and its refusal to roll back, which has no state, replaces the first failure.
     */
    private static boolean connectionIsLost(SQLException failure) {
        return requireNonNullElse(failure.getSQLState(), "").matches("08...|57P0.")
                || "Connection is closed".equals(failure.getMessage());
    }
}
