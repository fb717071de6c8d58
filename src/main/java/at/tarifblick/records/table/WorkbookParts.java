package at.tarifblick.records.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.cause.Causes;
import java.io.ByteArrayOutputStream;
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

    private static final Pattern TO_RECALCULATE =
            Pattern.compile("<(?:\\w+:)?calcPr [^>]*(?:fullCalcOnLoad=[\"'](?:1|true)|calcCompleted=[\"'](?:0|false))");
    private static final String STRICT_RELATIONS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String USUAL_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /** What the results that are stored with a workbook's formulas are worth. */
    enum Results {
        /** The workbook asks to be worked out when it is opened. Programs that cannot calculate store a 0 meanwhile. */
        OUTDATED,
        /** An empty one is no result. */
        STORED,
        /** The workbook marks the results that are texts, so an empty one is an empty text. */
        STORED_WITH_TEXTS
    }

    /** The archive itself, or a copy that the library can read. */
    record Checked(Archive archive, Results results) {}

    private final long most;
    private long all;
    private long held;
    private boolean rewritten;
    private boolean outdated;
    private boolean hasTextResults;

    private WorkbookParts(long most) {
        this.most = most;
    }

    /** The sizes that an archive states need not be true. */
    static Checked checked(Archive archive, long mostBytes) throws IOException {
        var parts = new WorkbookParts(mostBytes);
        for (var entry : archive.files()) {
            parts.copy(archive, entry, OutputStream.nullOutputStream());
        }
        var results =
                parts.outdated ? Results.OUTDATED : parts.hasTextResults ? Results.STORED_WITH_TEXTS : Results.STORED;
        return new Checked(parts.rewritten ? rewrite(archive, mostBytes) : archive, results);
    }

    private static Archive rewrite(Archive archive, long mostBytes) throws IOException {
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

    private void copy(Archive archive, ZipEntry entry, OutputStream out) throws IOException {
        if (!entry.getName().matches("(?i)(.*/)?workbook\\d*\\.xml")) {
            stream(archive, entry, out);
            return;
        }
        var bytes = new ByteArrayOutputStream();
        stream(archive, entry, bytes);
        var book = bytes.toString(ISO_8859_1);
        outdated |= TO_RECALCULATE.matcher(book).find();
        // All that the library lacks for Strict OOXML is the namespace by which it finds the sheets.
        rewritten |= book.contains(STRICT_RELATIONS);
        out.write(book.replace(STRICT_RELATIONS, USUAL_RELATIONS).getBytes(ISO_8859_1));
    }

    /** The library knows no cell of the type "d", and gives one of the type "e" as the text that it holds. */
    private void stream(Archive archive, ZipEntry entry, OutputStream out) throws IOException {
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
                        rewritten = true;
                        matched = 0;
                    }
                }
                measure(count, !isSheet && !entry.getName().startsWith("xl/media/"));
                if (text > LONGEST_TEXT && entry.getName().endsWith(".xml")) {
                    throw new IOException("a cell longer than Excel allows");
                }
                out.write(block, 0, count);
                // With the end of the block before, in which a tag may begin.
                tail = isSheet
                        ? tail.substring(count < BLOCK ? 0 : Math.max(0, tail.length() - 16))
                                + new String(block, 0, count, ISO_8859_1)
                        : "";
                hasTextResults = hasTextResults || tail.contains(" t=\"str\"");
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
