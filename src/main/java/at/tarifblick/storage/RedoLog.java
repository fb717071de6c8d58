package at.tarifblick.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hsqldb.Database;
import org.hsqldb.HsqlException;
import org.hsqldb.error.ErrorCode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** HSQLDB's log of the commits since its last checkpoint: a line for each row, then one that ends in COMMIT. */
final class RedoLog {
    private static final Logger LOG = LoggerFactory.getLogger(RedoLog.class);
    private static final Pattern LINE = Pattern.compile("line: (\\d+)");
    private static final Pattern ROW = Pattern.compile("(/\\*C\\d+\\*/)?INSERT INTO ");
    private static final Pattern COMMIT = Pattern.compile("(/\\*C\\d+\\*/)?COMMIT");

    /** A replay that fails with one of these has met a full disk or heap, and the log itself is sound. */
    private static final Set<Integer> NOT_THE_LOG = Set.of(
            -ErrorCode.FILE_IO_ERROR,
            -ErrorCode.DATA_FILE_ERROR,
            -ErrorCode.DATA_FILE_IS_FULL,
            -ErrorCode.OUT_OF_MEMORY);

    private final DataFolder folder;
    private final Path file;

    interface Opening {
        Database open() throws SQLException;
    }

    RedoLog(DataFolder folder) {
        this.folder = folder;
        file = folder.databaseFile("log");
    }

    long length() {
        return file.toFile().length();
    }

    /** Opens the database with as much of the log as can be read. Nothing is cut off without a copy of the whole. */
    Database replayBy(Opening opening) throws SQLException {
        try {
            var torn = tornLine();
            if (torn.isPresent()) {
                cutOffFrom(torn.getAsLong());
            }
            long whole = endOfWholeLines(length());
            if (whole < length()) {
                LOG.warn(
                        "The database's log is damaged at its end, as after a kill or a full disk in the middle of a"
                                + " write. All commits before that are kept. A copy of the log is in {}",
                        keepCopyAndCut(whole));
            }
            try {
                return opening.open();
            } catch (SQLException e) {
                cutOffFrom(damagedLine(e).orElseThrow(() -> e));
                return opening.open();
            }
        } catch (IOException e) {
            throw new SQLException("its log is damaged, and no copy of it can be kept: " + e.getMessage(), e);
        }
    }

    /** HSQLDB would read a row whose text breaks off as one with empty columns. The last line is left to the caller. */
    private OptionalLong tornLine() throws IOException {
        if (length() == 0) {
            return OptionalLong.empty();
        }
        try (var lines = Files.newBufferedReader(file, ISO_8859_1)) {
            var line = lines.readLine();
            long number = 1;
            for (var next = lines.readLine(); next != null; line = next, next = lines.readLine(), number++) {
                if (ROW.matcher(line).lookingAt()
                        && !(line.endsWith(")")
                                && line.chars().filter(sign -> sign == '\'').count() % 2 == 0)) {
                    return OptionalLong.of(number);
                }
            }
            return OptionalLong.empty();
        }
    }

    private OptionalLong damagedLine(SQLException failure) {
        var line = LINE.matcher(String.valueOf(failure.getMessage()));
        // A full disk can show as any other failure.
        boolean otherCause = folder.path().toFile().getUsableSpace() < 1 << 20
                || Outage.causes(failure)
                        .anyMatch(cause -> cause instanceof IOException
                                || cause instanceof VirtualMachineError
                                || (cause instanceof HsqlException hsql && NOT_THE_LOG.contains(hsql.getErrorCode())));
        return failure.getErrorCode() == -ErrorCode.ERROR_IN_LOG_FILE && !otherCause && line.find()
                ? OptionalLong.of(Long.parseLong(line.group(1)))
                : OptionalLong.empty();
    }

    private void cutOffFrom(long line) throws IOException {
        long commits;
        try (var lines = Files.lines(file, ISO_8859_1)) {
            commits = lines.skip(line - 1).filter(COMMIT.asMatchPredicate()).count();
        }
        LOG.error(
                "THE DATABASE'S LOG IS DAMAGED at line {}. The {} commits from there on are LOST, and may include"
                        + " invoices whose numbers will be given again. A copy of the log is in {}",
                line,
                commits,
                keepCopyAndCut(startOf(line)));
    }

    private long startOf(long line) throws IOException {
        long position = 0;
        try (var in = new BufferedInputStream(Files.newInputStream(file))) {
            for (long passed = 1; passed < line; position++) {
                int next = in.read();
                passed += next == '\n' || next < 0 ? 1 : 0;
            }
        }
        return position;
    }

    private Path keepCopyAndCut(long length) throws IOException {
        var copy = Stream.iterate(1, number -> number + 1)
                .map(folder::damagedLog)
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        try {
            Files.copy(file, copy);
            DataFolder.force(copy);
        } catch (IOException e) {
            Files.deleteIfExists(copy);
            throw e;
        }
        cutTo(length);
        return copy;
    }

    /** For a log whose end is known to hold no acknowledged commit. */
    void keepWholeLinesWithin(long length) {
        try {
            long whole = endOfWholeLines(Math.min(length, length()));
            if (whole < length()) {
                cutTo(whole);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private long endOfWholeLines(long length) throws IOException {
        if (length == 0) {
            return 0;
        }
        try (var in = new RandomAccessFile(file.toFile(), "r")) {
            for (long end = length; end > 0; end--) {
                in.seek(end - 1);
                if (in.read() == '\n') {
                    return end;
                }
            }
            return 0;
        }
    }

    private void cutTo(long length) throws IOException {
        try (var out = new RandomAccessFile(file.toFile(), "rw")) {
            out.setLength(Math.min(length, out.length()));
            out.getFD().sync();
        }
    }
}
