package at.tarifblick.records.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.cause.Causes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Goes through a workbook's parts before the library does, which would take whatever comes. */
final class WorkbookParts {
    /** Excel allows a cell 32,767 characters. */
    private static final int LONGEST_TEXT = 1 << 20;

    private static final int BLOCK = 1 << 16;
    private static final byte[] ISO_DATE = " t=\"d".getBytes(UTF_8);
    private static final Pattern MERGED_DOWN = Pattern.compile("<(?:\\w+:)?mergeCell ref=\"(([A-Z]+)\\d+:\\2\\d+)\"");

    private final long most;
    private long all;
    private long held;
    private boolean hasIsoDates;

    private WorkbookParts(long most) {
        this.most = most;
    }

    /** Returns the archive, or a copy that the library can read. The sizes that an archive states need not be true. */
    static Archive checked(Archive archive, long mostBytes) throws IOException {
        var parts = new WorkbookParts(mostBytes);
        for (var entry : archive.files()) {
            parts.copy(archive, entry, OutputStream.nullOutputStream());
        }
        if (!parts.hasIsoDates) {
            return archive;
        }
        return Archive.written(file -> {
            try (var out = new ZipOutputStream(file)) {
                var again = new WorkbookParts(mostBytes);
                for (var entry : archive.files()) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    again.copy(archive, entry, out);
                }
            }
        });
    }

    /** The library knows no cell of the type "d", and gives one of the type "e" as the text that it holds. */
    private void copy(Archive archive, ZipEntry entry, OutputStream out) throws IOException {
        boolean isSheet = entry.getName().startsWith("xl/worksheets/");
        var block = new byte[BLOCK];
        var tail = "";
        int text = 0;
        int matched = 0;
        boolean inTag = false;
        try (var in = archive.open(entry)) {
            for (int count = in.readNBytes(block, 0, BLOCK); count > 0; count = in.readNBytes(block, 0, BLOCK)) {
                for (int i = 0; i < count; i++) {
                    text = block[i] == '<' ? 0 : text + 1;
                    inTag = block[i] == '<' || (inTag && block[i] != '>');
                    matched = isSheet && inTag && block[i] == ISO_DATE[matched] ? matched + 1 : block[i] == ' ' ? 1 : 0;
                    if (matched == ISO_DATE.length) {
                        block[i] = 'e';
                        hasIsoDates = true;
                        matched = 0;
                    }
                }
                measure(count, !isSheet && !entry.getName().startsWith("xl/media/"));
                if (text > LONGEST_TEXT && entry.getName().endsWith(".xml")) {
                    throw new IOException("a cell longer than Excel allows");
                }
                out.write(block, 0, count);
                tail = isSheet ? (count < BLOCK ? tail : "") + new String(block, 0, count, ISO_8859_1) : "";
            }
        }
        // The merges stand behind the rows, and only the first of their cells holds the value.
        var merged = MERGED_DOWN.matcher(tail);
        if (merged.find()) {
            throw new UnreadableFile(Causes.of("file.merged-cells", merged.group(1)));
        }
    }

    private void measure(int bytes, boolean inMemory) {
        all += bytes;
        held += inMemory ? bytes : 0;
        if (all > most) {
            throw new UnreadableFile.TooLarge(Causes.of("file.too-large-unpacked", most));
        }
        if (held > FileLimits.WORKBOOK_TEXT_BYTES) {
            throw new UnreadableFile.TooLarge(Causes.of("file.too-many-texts", FileLimits.WORKBOOK_TEXT_BYTES));
        }
    }
}
