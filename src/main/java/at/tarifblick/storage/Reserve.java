package at.tarifblick.storage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The free space that ordinary writes must leave on the data folder's disk. Another program may take that too, so a
 * quarter as much is held in a file, and given up when signing in or a recovery needs it.
 */
final class Reserve {
    private static final Logger LOG = LoggerFactory.getLogger(Reserve.class);
    private static final long USUAL = 256L << 20;
    private static final Pattern WRITE =
            Pattern.compile("(?i)\\s*(?:(?:insert\\s+into|merge\\s+into|update|delete\\s+from)\\s+(\\w+)|backup\\b)");

    /** Reading needs these written: to sign in, to audit who looked, and to deliver what is waiting, which raises
     * its subscription's revision. A change of a contract writes other tables too. */
    private static final Set<String> MAY_USE_IT = Set.of(
            "account",
            "account_link",
            "attempt",
            "audit_entry",
            "authenticator",
            "notice",
            "open_session",
            "outbox",
            "outbox_given_up",
            "outbox_pause",
            "passkey",
            "recovery_code",
            "staff_access",
            "subscription");

    private final File folder;
    private final Path ballast;
    private final long bytes;
    private boolean wasLow;

    /** Without a size: 256 MB, or a tenth of a smaller disk. */
    Reserve(DataFolder data, @Nullable Long size) {
        folder = data.path().toFile();
        ballast = data.path().resolve("reserve");
        bytes = size != null ? size : Math.min(USUAL, folder.getTotalSpace() / 10);
    }

    long bytes() {
        return bytes;
    }

    long free() {
        return folder.getUsableSpace();
    }

    boolean isLow() {
        return free() < bytes;
    }

    void admit(String sql) throws SQLException {
        var write = WRITE.matcher(sql);
        if (!write.lookingAt()) {
            return;
        }
        boolean favoured =
                write.group(1) != null && MAY_USE_IT.contains(write.group(1).toLowerCase(Locale.ROOT));
        if (free() < (favoured ? bytes / 16 : bytes)) {
            throw new SQLException("The data folder's disk is nearly full", Outage.DISK_FULL);
        }
    }

    /** Follows the free space. */
    void tend() {
        long free = free();
        if (free < bytes / 4) {
            release();
        } else if (free > 2 * bytes && ballast.toFile().length() != bytes / 4) {
            hold();
        }
        if (wasLow != (free < bytes)) {
            wasLow = !wasLow;
            LOG.warn(
                    wasLow
                            ? "The data folder's disk has {} MB free, of a reserve of {} MB. Writes are refused until there is room"
                            : "The data folder's disk has {} MB free again, above its reserve of {} MB. Writes are taken",
                    free >> 20,
                    bytes >> 20);
        }
    }

    private void hold() {
        var block = new byte[1 << 16];
        // A file system that compresses would give zeros no room.
        new SplittableRandom().nextBytes(block);
        try (var out = Files.newOutputStream(ballast)) {
            for (long left = bytes / 4; left > 0; left -= block.length) {
                out.write(block, 0, (int) Math.min(left, block.length));
            }
        } catch (IOException e) {
            release();
        }
    }

    void release() {
        try {
            Files.deleteIfExists(ballast);
        } catch (IOException e) {
            LOG.warn("The reserve file cannot be deleted", e);
        }
    }
}
