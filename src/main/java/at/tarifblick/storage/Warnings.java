package at.tarifblick.storage;

import java.util.concurrent.atomic.AtomicBoolean;
import org.hsqldb.Database;
import org.hsqldb.error.ErrorCode;
import org.hsqldb.lib.SimpleLog;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * When HSQLDB cannot write a commit, a checkpoint or a row, it often only notes a warning and goes on. This takes the place
 * of its event log, runs in the thread that failed, and keeps anything further from becoming durable. Unlike a logger, no
 * setting can silence it.
 */
@SuppressWarnings("UnsynchronizedOverridesSynchronized") // It has no file to guard.
final class Warnings extends SimpleLog {
    private static final Logger LOG = LoggerFactory.getLogger(Warnings.class);

    private final Database database;
    private final RedoLog log;
    private final AtomicBoolean sound = new AtomicBoolean(true);
    private volatile long soundLogLength = Long.MAX_VALUE;

    private Warnings(Database database, RedoLog log) {
        super(null, LOG_NONE, false);
        this.database = database;
        this.log = log;
    }

    /** Listens from now on, unless it does already. */
    static Warnings of(Database database, RedoLog log) {
        if (!(database.logger.appLog instanceof Warnings)) {
            database.logger.appLog = new Warnings(database, log);
        }
        return (Warnings) database.logger.appLog;
    }

    boolean areNone() {
        return sound.get();
    }

    /** What the log held at the first warning. */
    long soundLogLength() {
        return soundLogLength;
    }

    @Override
    public void logContext(int level, String message) {
        logContext(null, message, level);
    }

    @Override
    public void logContext(@Nullable Throwable cause, String message, int level) {
        boolean first = level <= LOG_WARNING && sound.getAndSet(false);
        if (first) {
            // If space came back, a COMMIT could still follow rows that were lost.
            soundLogLength = log.length();
            database.logger.setLogData(false);
            LOG.error(
                    "The database could not write ({}: {}). Nothing is acknowledged until it has been opened again",
                    message.strip(),
                    cause == null ? "no cause" : cause.getMessage());
        }
        // A checkpoint would go on, and replace the log by a script that is not on the disk, or by indexes left
        // half-changed.
        if ((first && message.startsWith("ScriptWriter synch"))
                || (!sound.get() && message.equals("dataFileCache commit start"))) {
            throw org.hsqldb.error.Error.error(ErrorCode.FILE_IO_ERROR, cause);
        }
    }
}
