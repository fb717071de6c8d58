package at.tarifblick.records.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import at.tarifblick.cause.Causes;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip archive in a temporary file, as its table of contents stands at its end. */
final class Archive implements Closeable {
    /** What file managers put beside the files. */
    private static final Pattern LITTER =
            Pattern.compile("(?i)__MACOSX/.*|(.*/)?(\\.DS_Store|Thumbs\\.db|desktop\\.ini)");

    private final Path file;
    private final ZipFile zip;

    private Archive(Path file) throws IOException {
        this.file = file;
        try {
            // Windows writes names in a code page, and every byte is a letter of this one.
            zip = new ZipFile(file.toFile(), ISO_8859_1);
        } catch (ZipException | EOFException e) {
            throw damaged(e);
        }
    }

    interface Content {
        void writeTo(OutputStream file) throws IOException;
    }

    static Archive written(Content content) throws IOException {
        var file = Files.createTempFile("tarifblick-archive", null);
        try (var out = Files.newOutputStream(file)) {
            content.writeTo(out);
            return new Archive(file);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    static UnreadableFile damaged(Exception e) {
        return new UnreadableFile(Causes.of("file.bad-archive"), e);
    }

    Path file() {
        return file;
    }

    boolean isWorkbook() {
        if (zip.getEntry("mimetype") != null || zip.getEntry("xl/workbook.bin") != null) {
            throw new UnreadableFile(Causes.of("file.old-workbook"));
        }
        return zip.getEntry("[Content_Types].xml") != null;
    }

    List<? extends ZipEntry> files() {
        return zip.stream()
                .filter(entry ->
                        !entry.isDirectory() && !LITTER.matcher(entry.getName()).matches())
                .toList();
    }

    InputStream onlyFile(long mostBytes) throws IOException {
        var files = files();
        if (files.size() != 1) {
            throw new UnreadableFile(Causes.of("file.several-files", files.size()));
        }
        // Before any row is stored: a damaged digit would read as another one.
        try (var whole = open(files.getFirst())) {
            Bounded.unpacked(whole, mostBytes).transferTo(OutputStream.nullOutputStream());
        }
        return open(files.getFirst());
    }

    /** Refuses at its end what does not match its checksum, which {@link ZipFile} leaves unchecked. */
    InputStream open(ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw damaged(new ZipException("wrong checksum"));
                }
                return count;
            }
        };
    }

    @Override
    public void close() throws IOException {
        try {
            zip.close();
        } finally {
            Files.deleteIfExists(file);
        }
    }
}
