package at.tarifblick.storage;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** One row as the parameters of a statement. */
final class StatementValues implements Values {
    private final PreparedStatement statement;
    private int column;

    StatementValues(PreparedStatement statement) {
        this.statement = statement;
    }

    @Override
    public Values text(@Nullable String value) throws SQLException {
        statement.setString(++column, value);
        return this;
    }

    @Override
    public Values number(long value) throws SQLException {
        statement.setLong(++column, value);
        return this;
    }

    @Override
    public Values numberOrNull(@Nullable Long value) throws SQLException {
        statement.setObject(++column, value, Types.BIGINT);
        return this;
    }

    @Override
    public Values flag(boolean value) throws SQLException {
        statement.setBoolean(++column, value);
        return this;
    }

    @Override
    public Values time(Instant value) throws SQLException {
        statement.setObject(++column, value.atOffset(ZoneOffset.UTC));
        return this;
    }

    @Override
    public Values day(@Nullable LocalDate value) throws SQLException {
        statement.setObject(++column, value, Types.DATE);
        return this;
    }
}
