package at.tarifblick.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.zip.GZIPInputStream;
import org.hsqldb.error.ErrorCode;
import org.hsqldb.lib.tar.DbBackupMain;
import org.hsqldb.lib.tar.TarMalformatException;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.util.FileSystemUtils;

/** Writes and restores the embedded database as a .tar.gz file. Neither leaves anything behind when it fails. */
public final class Backups {
    private Backups() {}

    public interface Taker {
        void take(Path archive) throws IOException;
    }

    /** Lends a consistent copy, made while the portal goes on working. One at a time. */
    public static void lend(EmbeddedDatabase database, Taker taker) throws IOException {
        var work = freshFolder(database.folder().backupFolder());
        try {
            var archive = work.resolve("tarifblick.tar.gz");
            write(database, archive);
            taker.take(archive);
        } finally {
            FileSystemUtils.deleteRecursively(work);
        }
    }

    private static void write(EmbeddedDatabase database, Path archive) {
        var sql = "BACKUP DATABASE TO '" + archive.toString().replace("'", "''") + "' NOT BLOCKING";
        try (var connection = database.getConnection();
                var statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new UncategorizedSQLException(
                    "Backup",
                    null,
                    e.getErrorCode() == -ErrorCode.FILE_IO_ERROR
                            ? new SQLException("The backup cannot be written", Outage.DISK_FULL, e)
                            : e);
        }
    }

    /** The database appears in the folder whole, in one step, or not at all. */
    public static void restore(Path archive, Path into) {
        requireWhole(archive);
        boolean isNew = Files.notExists(into);
        try (var folder = DataFolder.open(into)) {
            if (folder.hasDatabase()) {
                throw new DataFolder.Unusable(
                        folder.path() + " already holds a database. Restore into a new folder.", null);
            }
            try {
                unpack(archive, folder);
            } catch (DataFolder.Unusable e) {
                FileSystemUtils.deleteRecursively((isNew ? folder.path() : folder.backupFolder()).toFile());
                throw e;
            }
        }
    }

    /** The unpacker stops at the last file, and so would miss a checksum that is wrong or cut off. */
    private static void requireWhole(Path archive) {
        if (archive.toString().endsWith(".tar")) {
            return;
        }
        try (var file = Files.newInputStream(archive);
                var in = new GZIPInputStream(file, 1 << 16)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new DataFolder.Unusable(archive + " is not a whole backup. Nothing was restored.", e);
        }
    }

    private static void unpack(Path archive, DataFolder folder) {
        try {
            var work = freshFolder(folder.backupFolder());
            DbBackupMain.main(new String[] {"--extract", archive.toString(), work.toString()});
            if (Files.notExists(work.resolve("tarifblick.script"))) {
                throw new DataFolder.Unusable(archive + " holds no Tarifblick database", null);
            }
            try (var files = Files.list(work)) {
                for (var file : files.toList()) {
                    DataFolder.force(file);
                }
            }
            Files.move(work, folder.databaseFolder(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | TarMalformatException | IllegalArgumentException e) {
            throw new DataFolder.Unusable(
                    archive + " cannot be unpacked (" + e.getMessage() + "). Nothing was restored.", e);
        }
        // A commit may have been under way when the backup began.
        new RedoLog(folder).keepWholeLinesWithin(Long.MAX_VALUE);
    }

    private static Path freshFolder(Path folder) throws IOException {
        FileSystemUtils.deleteRecursively(folder);
        return Files.createDirectories(folder);
    }
}
