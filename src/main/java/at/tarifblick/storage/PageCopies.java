package at.tarifblick.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.util.HashSet;

/**
 * HSQLDB copies each page of its data file before the first change after a checkpoint. Once such a copy has failed, its own
 * recovery can ruin the database in two ways: it may not have marked the file as changed, and so puts nothing back; or
 * it has copied changed pages again, and puts those back last. So we put the pages back ourselves.
 */
final class PageCopies {
    /** A copy starts with its size and its place in the data file. */
    private static final int HEAD = Integer.BYTES + Long.BYTES;

    private PageCopies() {}

    /** Returns the data file to its last checkpoint, by the first whole copy of each page. It may be repeated. */
    static void putBack(DataFolder folder) throws IOException {
        var copies = folder.databaseFile("backup");
        if (Files.notExists(copies) || isCheckpointComplete(folder)) {
            return;
        }
        try (var in = new RandomAccessFile(copies.toFile(), "r");
                var data = new RandomAccessFile(folder.databaseFile("data").toFile(), "rw")) {
            var done = new HashSet<Long>();
            while (in.getFilePointer() + HEAD <= in.length()) {
                int size = in.readInt();
                long place = in.readLong();
                if (size <= 0 || in.getFilePointer() + size > in.length()) {
                    break;
                }
                var page = new byte[size];
                in.readFully(page);
                if (done.add(place)) {
                    data.seek(place);
                    data.write(page);
                }
            }
            data.getFD().sync();
        }
        Files.delete(copies);
    }

    /** Then only its tidying up was cut off, and the copies are those of the checkpoint before. */
    private static boolean isCheckpointComplete(DataFolder folder) throws IOException {
        var state = folder.databaseFile("properties");
        return Files.exists(state) && Files.readString(state, ISO_8859_1).contains("modified=yes-new-files");
    }
}
