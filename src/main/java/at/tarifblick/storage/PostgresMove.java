package at.tarifblick.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Properties;
import java.util.SequencedMap;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Copies an embedded database into an empty PostgreSQL one, in one transaction. The source stays usable. */
public final class PostgresMove {
    private static final int BATCH = 5000;

    /** Every table, each after those it refers to. */
    static final List<String> TABLES = List.of(
            "customer",
            "subscription",
            "contract_event",
            "search_term",
            "usage_record",
            "month_balance",
            "import_run",
            "rejected_row",
            "account",
            "account_link",
            "attempt",
            "api_token",
            "audit_entry",
            "notice",
            "notice_delivery",
            "outbox",
            "outbox_pause",
            "outbox_given_up",
            "network_state",
            "fair_use_case",
            "invoice_counter",
            "invoice",
            "billed_month",
            "billed_tariff",
            "objection",
            "invoice_logo",
            "import_month",
            "replaced_record",
            "credit_note",
            "billing_start",
            "job_failure",
            "job_warning",
            "agent_lowering",
            "correction_request",
            "saved_format",
            "reservation",
            "first_answer",
            "email_change",
            "errand",
            "announced_version",
            "money_entry",
            "mandate",
            "debit_file",
            "debit",
            "bank_statement",
            "bank_booking",
            "dunning",
            "passkey",
            "authenticator",
            "recovery_code",
            "sign_in_rule",
            "open_session",
            "sign_in_code",
            "staff_access",
            "enquiry",
            "data_request");

    private PostgresMove() {}

    public record Target(String url, String user, String password) {
        private DataSource open() {
            var target = new DriverManagerDataSource(url, user, password);
            var settings = new Properties();
            settings.setProperty("reWriteBatchedInserts", "true");
            target.setConnectionProperties(settings);
            return target;
        }

        @Override
        public String toString() {
            return url;
        }
    }

    /** Returns the rows of each table, as counted in the target. */
    public static SequencedMap<String, Long> copy(EmbeddedDatabase embedded, Target into) throws SQLException {
        var postgres = into.open();
        migrate(embedded);
        migrate(postgres);
        try (var source = embedded.getConnection();
                var target = postgres.getConnection()) {
            target.setAutoCommit(false);
            execute(target, "DELETE FROM invoice_counter");
            execute(target, "DELETE FROM sign_in_rule");
            var counts = new LinkedHashMap<String, Long>();
            for (var table : TABLES) {
                if (count(target, table) > 0) {
                    throw new SQLException("the target is not empty: its table " + table + " has rows");
                }
                copyTable(source, target, table);
                counts.put(table, count(target, table));
                if (count(source, table) != count(target, table)) {
                    throw new SQLException("the table " + table + " did not arrive whole");
                }
            }
            target.commit();
            return counts;
        }
    }

    private static void migrate(DataSource database) throws SQLException {
        try {
            Flyway.configure().dataSource(database).load().migrate();
        } catch (FlywayException e) {
            throw new SQLException(e.getMessage(), e);
        }
    }

    private static void copyTable(Connection source, Connection target, String table) throws SQLException {
        try (var select = source.createStatement()) {
            // HSQLDB would otherwise hold the whole result in memory.
            select.execute("SET SESSION RESULT MEMORY ROWS " + BATCH);
            try (var rows = select.executeQuery("SELECT * FROM " + table)) {
                int width = rows.getMetaData().getColumnCount();
                try (var insert = target.prepareStatement(
                        "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(width - 1) + ")")) {
                    for (long copied = 1; rows.next(); copied++) {
                        for (int column = 1; column <= width; column++) {
                            boolean day = rows.getMetaData().getColumnType(column) == Types.DATE
                                    && rows.getObject(column) != null;
                            insert.setObject(
                                    column, day ? rows.getObject(column, LocalDate.class) : rows.getObject(column));
                        }
                        insert.addBatch();
                        if (copied % BATCH == 0) {
                            insert.executeBatch();
                        }
                    }
                    insert.executeBatch();
                }
                if (rows.getMetaData().isAutoIncrement(1)) {
                    execute(
                            target,
                            "SELECT setval(pg_get_serial_sequence('" + table
                                    + "', 'id'), COALESCE(MAX(id), 0) + 1, false) FROM " + table);
                }
            }
        }
    }

    private static long count(Connection database, String table) throws SQLException {
        try (var select = database.createStatement();
                var row = select.executeQuery("SELECT COUNT(*) FROM " + table)) {
            row.next();
            return row.getLong(1);
        }
    }

    private static void execute(Connection database, String sql) throws SQLException {
        try (var statement = database.createStatement()) {
            statement.execute(sql);
        }
    }
}
