package at.tarifblick.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder that this process alone uses, for as long as it is open. The system frees the lock when a process dies. */
public final class DataFolder implements AutoCloseable {
    private final Path path;
    private final FileChannel lock;

    /** The folder cannot be used; the message says why. */
    public static final class Unusable extends RuntimeException {
        Unusable(String message, @Nullable Exception cause) {
            super(message, cause);
        }
    }

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    public static DataFolder open(Path folder) {
        var path = folder.toAbsolutePath().normalize();
        if (path.toString().contains(";") || path.toString().contains("?")) {
            throw new Unusable("the data folder's path cannot contain ; or ?: " + path, null);
        }
        try {
            create(path);
            var channel = FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(channel)) {
                channel.close();
                throw new Unusable(
                        "the data folder " + path
                                + " is in use by another Tarifblick process. Stop that one, or choose another folder with --data.",
                        null);
            }
            return new DataFolder(path, channel);
        } catch (IOException e) {
            throw new Unusable("the data folder " + path + " cannot be created or written to", e);
        }
    }

    /** It holds personal data, so a new one is for its owner alone. */
    private static void create(Path path) throws IOException {
        if (Files.notExists(path)) {
            Files.createDirectories(path);
            if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
            }
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    /** The demo's passwords are public, so its data and real data never share a folder. */
    public void checkUse(boolean forDemo) {
        var marker = path.resolve("demo");
        if (forDemo != Files.exists(marker) && (hasDatabase() || !forDemo)) {
            throw new Unusable(
                    "the data folder " + path + (forDemo ? " holds real data" : " belongs to the demo")
                            + ". Choose another folder with --data.",
                    null);
        }
        try {
            if (forDemo && Files.notExists(marker)) {
                Files.writeString(marker, "This folder holds sample data. Delete it to start the demo afresh.\n");
            }
        } catch (IOException e) {
            throw new Unusable("the data folder " + path + " cannot be written to", e);
        }
    }

    public Path path() {
        return path;
    }

    public Path databaseFolder() {
        return path.resolve("database");
    }

    Path databaseFile(String ending) {
        return databaseFolder().resolve("tarifblick." + ending);
    }

    /** Where a backup lies while it is written or unpacked. */
    Path backupFolder() {
        return path.resolve("backup-in-progress");
    }

    /** A checkpoint replaces these files one after the other. */
    public boolean hasDatabase() {
        return Stream.of("properties", "script", "data").anyMatch(kind -> Files.exists(databaseFile(kind)));
    }

    Path damagedLog(int number) {
        return path.resolve("damaged-" + number + ".log");
    }

    /** The copies that starts have kept. */
    public List<Path> damagedLogs() {
        try (var files = Files.list(path)) {
            return files.filter(file -> file.getFileName().toString().matches("damaged-\\d+\\.log"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void force(Path file) throws IOException {
        try (var channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
