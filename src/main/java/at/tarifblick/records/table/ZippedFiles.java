package at.tarifblick.records.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/** Reads the files of a zip archive one after the other. */
public final class ZippedFiles {
    /** Takes one file. Its stream refuses at the end what does not match its checksum. */
    public interface Taker {
        void take(String name, InputStream content) throws IOException;
    }

    private ZippedFiles() {}

    /**
     * Goes by the order of the names, and leaves out what file managers put beside the files.
     * Throws {@link UnreadableFile} for a damaged archive, and for one that unpacks to more than the limit.
     */
    public static void read(InputStream zip, long mostBytes, Taker taker) throws IOException {
        try (var archive = Archive.written(zip::transferTo)) {
            var files = archive.files().stream()
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .toList();
            long left = mostBytes;
            for (var file : files) {
                try (var whole = archive.open(file)) {
                    left -= Bounded.unpacked(whole, left).transferTo(OutputStream.nullOutputStream());
                } catch (ZipException | EOFException e) {
                    throw Archive.damaged(e);
                }
            }
            for (var file : files) {
                try (var content = archive.open(file)) {
                    taker.take(file.getName(), content);
                }
            }
        }
    }
}
