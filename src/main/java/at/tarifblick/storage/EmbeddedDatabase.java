package at.tarifblick.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.stream.Collectors;
import org.hsqldb.lib.tar.DbBackupMain;
import org.hsqldb.lib.tar.TarMalformatException;
import org.springframework.jdbc.core.JdbcTemplate;

/** HSQLDB in the data folder. Its own defaults would lose committed work on a kill and keep every row in memory. */
public final class EmbeddedDatabase extends HikariDataSource {
    /** These count only when the database is created, so they are verified at every start. */
    private static final Map<String, String> REQUIRED =
            Map.of("hsqldb.write_delay", "false", "hsqldb.tx", "mvcc", "hsqldb.default_table_type", "cached");

    /** The data folder has a lock of its own, which a kill does not leave behind. Sizes are in kB, the log's in MB. */
    private static final String TUNING =
            "hsqldb.lock_file=false;hsqldb.cache_rows=200000;hsqldb.cache_size=40000;hsqldb.log_size=200;hsqldb.nio_max_size=16384";

    private EmbeddedDatabase() {}

    public static EmbeddedDatabase open(DataFolder folder) {
        System.setProperty("hsqldb.reconfig_logging", "false");
        var database = new EmbeddedDatabase();
        var required = REQUIRED.entrySet().stream().map(Object::toString).collect(Collectors.joining(";"));
        database.setJdbcUrl(
                "jdbc:hsqldb:file:" + folder.databaseFolder().resolve("tarifblick") + ";" + required + ";" + TUNING);
        database.setUsername("SA");
        database.verify();
        return database;
    }

    private void verify() {
        REQUIRED.forEach((name, expected) -> {
            var actual = new JdbcTemplate(this)
                    .queryForObject(
                            "SELECT property_value FROM information_schema.system_properties WHERE property_name = ?",
                            String.class,
                            name);
            if (!expected.equalsIgnoreCase(actual)) {
                close();
                throw new DataFolder.Unusable(
                        "the database has " + name + "=" + actual + ", and is safe only with " + expected, null);
            }
        });
    }

    /** Writes a consistent copy as a .tar.gz file, while the portal goes on working. */
    public void backUpTo(Path archive) {
        new JdbcTemplate(this)
                .execute("BACKUP DATABASE TO '"
                        + archive.toAbsolutePath().toString().replace("'", "''") + "' NOT BLOCKING");
    }

    public static void restore(Path archive, DataFolder folder) {
        if (folder.hasDatabase()) {
            throw new DataFolder.Unusable(
                    folder.path() + " already holds a database. Restore into a new folder.", null);
        }
        try {
            Files.createDirectories(folder.databaseFolder());
            DbBackupMain.main(new String[] {
                "--extract", archive.toString(), folder.databaseFolder().toString()
            });
        } catch (IOException | TarMalformatException | IllegalArgumentException e) {
            throw new DataFolder.Unusable(archive + " is not a whole backup", e);
        }
        if (!Files.exists(folder.databaseFolder().resolve("tarifblick.script"))) {
            throw new DataFolder.Unusable(archive + " holds no Tarifblick database", null);
        }
    }

    @Override
    public void close() {
        if (!isClosed()) {
            super.close();
            try (var connection = DriverManager.getConnection(getJdbcUrl(), getUsername(), "");
                    var statement = connection.createStatement()) {
                statement.execute("SHUTDOWN");
            } catch (SQLException e) {
                throw new IllegalStateException(
                        "The database did not shut down cleanly; it recovers at the next start", e);
            }
        }
    }
}
