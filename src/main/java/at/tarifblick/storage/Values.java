package at.tarifblick.storage;

import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Takes a row's values, in the order of its columns. */
public interface Values {
    Values text(@Nullable String value) throws SQLException;

    Values number(long value) throws SQLException;

    Values numberOrNull(@Nullable Long value) throws SQLException;

    Values flag(boolean value) throws SQLException;

    Values time(Instant value) throws SQLException;

    Values day(@Nullable LocalDate value) throws SQLException;

    /** Gives the values of a thing. */
    @FunctionalInterface
    interface Of<T> {
        void write(T thing, Values row) throws SQLException;
    }
}
