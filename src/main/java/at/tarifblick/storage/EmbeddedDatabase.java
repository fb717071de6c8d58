package at.tarifblick.storage;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.datasource.AbstractDataSource;
import org.springframework.util.FileSystemUtils;

/** HSQLDB in the data folder. It acknowledges only what is on the disk, and recovers by itself after a failed write. */
public final class EmbeddedDatabase extends HikariDataSource {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
    private static final Duration WATCH = Duration.ofMillis(250);

    private static final int WATCHES_BETWEEN_ATTEMPTS = 120;

    public enum State {
        SOUND,
        /** Less than the reserve is free. */
        READ_ONLY,
        /** A write failed, and the database has not been opened again yet. */
        RECOVERING
    }

    private final DataFolder folder;
    private final Reserve reserve;
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("storage-watch").daemon().factory());
    private volatile Engine engine;
    private volatile boolean keepsReserve;

    // Of the last attempt to recover; only the watch uses them.
    private long freeWhenFailed = -1;
    private int watchesSinceFailed;

    private EmbeddedDatabase(DataFolder folder, Reserve reserve, Engine engine) {
        this.folder = folder;
        this.reserve = reserve;
        this.engine = engine;
    }

    public static EmbeddedDatabase open(DataFolder folder) {
        return open(folder, 0L);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The watch ends with its executor.
    static EmbeddedDatabase open(DataFolder folder, @Nullable Long reserveBytes) {
        // What a kill in a backup left behind.
        FileSystemUtils.deleteRecursively(folder.backupFolder().toFile());
        var reserve = new Reserve(folder, reserveBytes);
        if (reserve.isLow()) {
            reserve.release();
        }
        EmbeddedDatabase database;
        try {
            database = new EmbeddedDatabase(folder, reserve, Engine.open(folder));
        } catch (SQLException e) {
            throw new DataFolder.Unusable(
                    "the database in " + folder.path() + ", which has " + (reserve.free() >> 20)
                            + " MB free, cannot be opened: " + e.getMessage(),
                    e);
        }
        folder.damagedLogs()
                .forEach(copy ->
                        LOG.warn("{} is the copy of a damaged log. Delete it once it has been looked into", copy));
        database.setDataSource(database.new Connections());
        database.setMaximumPoolSize(16);
        // Making or closing a connection writes to the log, which an idle portal on a full disk must not do.
        database.setMaxLifetime(0);
        database.watch.scheduleWithFixedDelay(database::watch, 0, WATCH.toMillis(), TimeUnit.MILLISECONDS);
        return database;
    }

    /** From now on. A migration is not refused half-way, so this comes after it. */
    void keepReserve() {
        keepsReserve = true;
    }

    public State state() {
        if (!engine.isSound()) {
            return State.RECOVERING;
        }
        return reserve.isLow() ? State.READ_ONLY : State.SOUND;
    }

    public DataFolder folder() {
        return folder;
    }

    public long freeBytes() {
        return reserve.free();
    }

    public long reserveBytes() {
        return reserve.bytes();
    }

    /** Fails at once while it recovers, where the pool would let every request wait. */
    @Override
    public Connection getConnection() throws SQLException {
        engine.requireSound();
        return super.getConnection();
    }

    private void watch() {
        if (engine.isSound()) {
            reserve.tend();
        } else if (reserve.free() > freeWhenFailed || ++watchesSinceFailed > WATCHES_BETWEEN_ATTEMPTS) {
            recover();
        }
    }

    private void recover() {
        long free = reserve.free();
        try {
            Optional.ofNullable(getHikariPoolMXBean()).ifPresent(HikariPoolMXBean::softEvictConnections);
            engine.abandon();
            reserve.release();
            engine = Engine.open(folder);
            freeWhenFailed = -1;
            LOG.warn("The database is sound again, with every commit that was acknowledged");
        } catch (SQLException | RuntimeException e) {
            LOG.error("The database cannot be opened again yet: {}", e.getMessage());
            freeWhenFailed = Math.min(free, reserve.free());
            watchesSinceFailed = 0;
        }
    }

    @Override
    public void close() {
        if (!isClosed()) {
            watch.close();
            super.close();
            if (reserve.isLow()) {
                reserve.release();
            }
            engine.shutDown();
        }
    }

    private final class Connections extends AbstractDataSource {
        @Override
        public Connection getConnection() throws SQLException {
            return GuardedConnection.to(engine, sql -> {
                if (keepsReserve) {
                    reserve.admit(sql);
                }
            });
        }

        @Override
        public Connection getConnection(String user, String password) throws SQLException {
            return getConnection();
        }
    }
}
