package at.tarifblick.storage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.RowMapperResultSetExtractor;
import org.springframework.stereotype.Component;

/** Writes many rows at once, in their order and in the caller's transaction. */
@Component
public class Bulk {
    private static final int ROWS_AT_ONCE = 5000;
    private static final int QUERIES_AT_ONCE = 32;

    /** Where things are inserted. The columns are separated by commas. */
    public record Table<T>(String name, String columns, Values.Of<T> values) {
        public String insert() {
            return "INSERT INTO " + name + " (" + columns + ") VALUES (" + columns.replaceAll("\\w+", "?") + ")";
        }
    }

    private final JdbcTemplate jdbc;

    Bulk(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** PostgreSQL takes them by {@code COPY}, which costs it and us far less than statements do. */
    public <T> void insert(Table<T> table, List<T> things) {
        inParts(things, (connection, part) -> {
            if (connection.isWrapperFor(PGConnection.class)) {
                copy(connection.unwrap(PGConnection.class), table, part);
            } else {
                batch(connection, table.insert(), part, table.values());
            }
        });
    }

    /** Runs a statement once for each thing. */
    public <T> void update(String sql, List<T> things, Values.Of<T> values) {
        inParts(things, (connection, part) -> batch(connection, sql, part, values));
    }

    /** Runs a query once for each thing, and returns the rows of each. PostgreSQL gets many in one exchange. */
    public <T, R> List<List<R>> query(String sql, List<T> things, Values.Of<T> values, RowMapper<R> mapper) {
        var results = new ArrayList<List<R>>(things.size());
        var rows = new RowMapperResultSetExtractor<>(mapper);
        inParts(things, (connection, part) -> {
            int atOnce = connection.isWrapperFor(PGConnection.class) ? QUERIES_AT_ONCE : 1;
            for (int first = 0; first < part.size(); ) {
                int count = Math.min(atOnce, part.size() - first);
                try (var statement = connection.prepareStatement(String.join(";", Collections.nCopies(count, sql)))) {
                    for (; first + count <= part.size(); first += count) {
                        var parameters = new StatementValues(statement);
                        for (var thing : part.subList(first, first + count)) {
                            values.write(thing, parameters);
                        }
                        for (boolean more = statement.execute(); more; more = count > 1 && statement.getMoreResults()) {
                            try (var result = statement.getResultSet()) {
                                results.add(rows.extractData(result));
                            }
                        }
                    }
                }
            }
        });
        return results;
    }

    /** One plain JDBC batch. */
    public static <T> void batch(Connection connection, String sql, List<T> things, Values.Of<T> values)
            throws SQLException {
        try (var statement = connection.prepareStatement(sql)) {
            for (var thing : things) {
                values.write(thing, new StatementValues(statement));
                statement.addBatch();
            }
            statement.executeBatch();
        }
    }

    private static <T> void copy(PGConnection connection, Table<T> table, List<T> things) throws SQLException {
        var rows = new CopyValues();
        for (var thing : things) {
            table.values().write(thing, rows);
            rows.endRow();
        }
        try {
            connection
                    .getCopyAPI()
                    .copyIn(
                            "COPY " + table.name() + " (" + table.columns() + ") FROM STDIN",
                            new ByteArrayInputStream(rows.bytes()));
        } catch (IOException e) {
            throw new SQLException(e);
        }
    }

    private interface Writing<T> {
        void write(Connection connection, List<T> part) throws SQLException;
    }

    private <T> void inParts(List<T> things, Writing<T> writing) {
        for (int first = 0; first < things.size(); first += ROWS_AT_ONCE) {
            var part = things.subList(first, Math.min(things.size(), first + ROWS_AT_ONCE));
            jdbc.execute((ConnectionCallback<Boolean>) connection -> {
                writing.write(connection, part);
                return true;
            });
        }
    }
}
