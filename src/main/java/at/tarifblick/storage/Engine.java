package at.tarifblick.storage;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.hsqldb.Database;
import org.hsqldb.DatabaseManager;
import org.hsqldb.DatabaseType;
import org.hsqldb.DatabaseURL;
import org.hsqldb.HsqlException;
import org.hsqldb.persist.HsqlDatabaseProperties;
import org.hsqldb.persist.HsqlProperties;

/** One opening of HSQLDB. After its first {@link Warnings warning} it is unsound for good. */
final class Engine {

    /** These count only when the database is created, so they are verified at every start. */
    private static final Map<String, String> REQUIRED =
            Map.of("hsqldb.write_delay", "false", "hsqldb.tx", "mvcc", "hsqldb.default_table_type", "cached");

    /**
     * The data folder has a lock of its own, which a kill does not leave behind. A mapped file cannot report a full disk
     * to its writer. Without a full replay, a start drops the rest of the log after any failure. Sizes are in kB, the
     * log's in MB.
     */
    private static final String TUNING =
            "hsqldb.lock_file=false;hsqldb.nio_data_file=false;hsqldb.full_log_replay=true;"
                    + "hsqldb.cache_rows=200000;hsqldb.cache_size=40000;hsqldb.log_size=200";

    private final String url;
    private final Database database;
    private final RedoLog log;
    private final Warnings warnings;
    private volatile boolean closed;

    private Engine(String url, Database database, RedoLog log) {
        this.url = url;
        this.database = database;
        this.log = log;
        warnings = Warnings.of(database, log);
    }

    /** Replays the log, if the last opening left one. After a failure, a later attempt finds all that this one did. */
    static Engine open(DataFolder folder) throws SQLException {
        System.setProperty("hsqldb.reconfig_logging", "false");
        var url = "jdbc:hsqldb:file:" + folder.databaseFolder().resolve("tarifblick") + ";" + TUNING + ";"
                + REQUIRED.entrySet().stream().map(Object::toString).collect(Collectors.joining(";"));
        try {
            PageCopies.putBack(folder);
        } catch (IOException e) {
            throw new SQLException(e.getMessage(), e);
        }
        var log = new RedoLog(folder);
        var engine = new Engine(url, log.replayBy(() -> load(url, log)), log);
        boolean mapped;
        try {
            mapped = engine.verify();
        } catch (SQLException | RuntimeException e) {
            engine.abandon();
            throw e;
        }
        if (mapped) {
            engine.shutDown();
            return open(folder);
        }
        return engine;
    }

    /** Without a connection, as making one writes to the log already. */
    private static Database load(String url, RedoLog log) throws SQLException {
        var parsed = DatabaseURL.parseURL(url, true, false);
        var path = parsed.getProperty("database");
        var settings = new HsqlProperties(parsed.getProperties()) {
            // Asked for just before the replay, which is our only chance to listen to it.
            @Override
            public boolean isPropertyTrue(String key) {
                if (key.equals(HsqlDatabaseProperties.hsqldb_full_log_replay)) {
                    Warnings.of(DatabaseManager.lookupDatabaseObject(DatabaseType.DB_FILE, path), log);
                }
                return super.isPropertyTrue(key);
            }
        };
        try {
            return DatabaseManager.getDatabase(DatabaseURL.S_FILE, path, settings);
        } catch (HsqlException e) {
            throw new SQLException(e.getMessage(), e.getSQLState(), e.getErrorCode(), e);
        }
    }

    /** Returns whether the data file is still mapped, as release 1 had it. That ends with the next opening. */
    private boolean verify() throws SQLException {
        if (database.logger.isNewDatabase) {
            database.logger.checkpoint(null, false, false);
        }
        if (!isSound()) {
            throw new SQLException("its files cannot be written; is the disk full?", Outage.DISK_FULL);
        }
        try (var connection = connect()) {
            return verify(connection);
        }
    }

    private boolean verify(Connection connection) throws SQLException {
        for (var required : REQUIRED.entrySet()) {
            var actual = property(connection, required.getKey());
            if (!required.getValue().equalsIgnoreCase(actual)) {
                throw new DataFolder.Unusable(
                        "the database has " + required.getKey() + "=" + actual + ", and is safe only with "
                                + required.getValue(),
                        null);
            }
        }
        boolean mapped = Boolean.parseBoolean(property(connection, "hsqldb.nio_data_file"));
        if (mapped) {
            try (var statement = connection.createStatement()) {
                statement.execute("SET FILES NIO FALSE");
            }
        }
        requireSound();
        return mapped;
    }

    private static String property(Connection connection, String name) throws SQLException {
        try (var select = connection.prepareStatement(
                "SELECT property_value FROM information_schema.system_properties WHERE property_name = ?")) {
            select.setString(1, name);
            try (var row = select.executeQuery()) {
                row.next();
                return row.getString(1);
            }
        }
    }

    /** Connecting to a closed database would open it again, unwatched. */
    synchronized Connection connect() throws SQLException {
        requireSound();

        return DriverManager.getConnection(url, "SA", "");
    }

    boolean isSound() {
        return !closed && warnings.areNone();
    }

    void requireSound() throws SQLException {
        if (!isSound()) {
            throw new SQLNonTransientConnectionException("The database could not write to its disk", "08006");
        }
    }

    /** With a checkpoint, unless what is in memory cannot be trusted. */
    synchronized void shutDown() {
        if (isSound()) {
            database.close(Database.CLOSEMODE_NORMAL);
        }
        abandon();
    }

    /** Forgets what is in memory, as a kill would. Closing flushes once more, so the log is cut back to its sound part. */
    synchronized void abandon() {
        if (!closed) {
            closed = true;
            dropSessions();
            database.close(Database.CLOSEMODE_IMMEDIATELY);
            log.keepWholeLinesWithin(warnings.soundLogLength());
        }
    }

    /**
     * Undoing their rows may need the disk, and a failure there would leave the database closing for ever. Each has a thread,
     * as one that waits for another's lock cannot be closed before that one.
     */
    private void dropSessions() {
        if (database.sessionManager == null) {
            return;
        }
        try (var threads = Executors.newCachedThreadPool()) {
            for (var session : database.sessionManager.getAllSessions()) {
                threads.execute(() -> {
                    synchronized (session) {
                        session.getRowActionList().clear();
                        session.close();
                    }
                });
            }
        }
    }
}
