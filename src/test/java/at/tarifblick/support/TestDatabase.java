package at.tarifblick.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.UUID;
import org.springframework.util.FileSystemUtils;

/** An empty database: embedded in a folder of its own, or on the PostgreSQL server that the build names. */
public record TestDatabase(Path folder, String url) implements AutoCloseable {
    private static final String POSTGRES = System.getProperty("tarifblick.test.postgres", "");

    public static TestDatabase create() {
        return on(POSTGRES);
    }

    /** Embedded where no server is named. */
    public static TestDatabase on(String server) {
        try {
            var folder = Files.createTempDirectory("tarifblick-test");
            if (server.isEmpty()) {
                return new TestDatabase(folder, "");
            }
            var name = "test_" + UUID.randomUUID().toString().replace("-", "");
            execute(server, "CREATE DATABASE " + name);
            return new TestDatabase(folder, server.replaceFirst("/\\w+\\?", "/" + name + "?"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Map<String, String> settings() {
        return Map.of("tarifblick.data", folder.resolve("data").toString(), "spring.datasource.url", url);
    }

    /** PostgreSQL only: drops every connection and refuses new ones, or takes them again. */
    public void setReachable(boolean reachable) {
        execute(maintenanceUrl(), "ALTER DATABASE " + name() + " ALLOW_CONNECTIONS " + reachable);
        if (!reachable) {
            execute(
                    maintenanceUrl(),
                    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '" + name() + "'");
        }
    }

    private String name() {
        return url.replaceFirst(".*/(\\w+)\\?.*", "$1");
    }

    private String maintenanceUrl() {
        return url.replace(name(), "postgres");
    }

    private static void execute(String url, String sql) {
        try (var connection = DriverManager.getConnection(url);
                var statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        FileSystemUtils.deleteRecursively(folder.toFile());
        if (!url.isEmpty()) {
            execute(maintenanceUrl(), "DROP DATABASE " + name() + " WITH (FORCE)");
        }
    }
}
