package at.tarifblick.records.table;

import at.tarifblick.cause.Causes;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Streams a sheet of an Excel workbook as CSV, each row on the line of its number. */
final class Workbook implements Closeable {
    private static final int MOST_ROWS = 1 << 20;

    /** Excel allows a cell 32,767 characters. */
    private static final int LONGEST_TEXT = 1 << 20;

    private final ReadableWorkbook book;
    private final SheetCells cells;

    private Workbook(ReadableWorkbook book) {
        this.book = book;
        cells = new SheetCells(book.isDate1904());
    }

    static Workbook of(Archive archive, FileLimits limits) {
        try {
            measure(archive, Math.min(limits.unpackedBytes(), FileLimits.WORKBOOK_BYTES));
            return new Workbook(new ReadableWorkbook(archive.file().toFile(), new ReadingOptions(true, true)));
        } catch (UnreadableFile e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw Archive.damaged(e);
        }
    }

    /** The sizes that an archive states need not be true, and the library would take whatever comes. */
    private static void measure(Archive archive, long most) throws IOException {
        var block = new byte[1 << 16];
        long all = 0;
        long held = 0;
        for (var entry : archive.files()) {
            boolean isHeld = !entry.getName().matches("xl/(worksheets|media)/.*");
            try (var in = archive.open(entry)) {
                int text = 0;
                for (int count = in.read(block); count >= 0; count = in.read(block)) {
                    all += count;
                    held += isHeld ? count : 0;
                    for (int i = 0; i < count; i++) {
                        text = block[i] == '<' ? 0 : text + 1;
                    }
                    if (all > most) {
                        throw new UnreadableFile.TooLarge(Causes.of("file.too-large-unpacked", most));
                    }
                    if (held > FileLimits.WORKBOOK_TEXT_BYTES) {
                        throw new UnreadableFile.TooLarge(
                                Causes.of("file.too-many-texts", FileLimits.WORKBOOK_TEXT_BYTES));
                    }
                    if (text > LONGEST_TEXT && entry.getName().endsWith(".xml")) {
                        throw new IOException("a cell longer than Excel allows");
                    }
                }
            }
        }
    }

    /** The visible one that is wanted, or else the first with rows. Of several that are wanted, none is left out silently. */
    Reader sheet(TextInput.Wanted wanted) throws IOException {
        var filled = new ArrayList<Sheet>();
        var fitting = new ArrayList<Sheet>();
        for (var sheet : book.getSheets()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .toList()) {
            try (var text = new SheetText(sheet)) {
                var lines = new Lines(text);
                if (lines.peek(Header.LINES_SEARCHED).stream()
                        .anyMatch(line -> !line.text().isBlank())) {
                    filled.add(sheet);
                    if (wanted.is(lines)) {
                        fitting.add(sheet);
                    }
                }
                lines.failIfBrokenOff();
            }
        }
        if (fitting.size() > 1) {
            throw new UnreadableFile(Causes.of(
                    "file.several-sheets", fitting.stream().map(Sheet::getName).collect(Collectors.joining(", "))));
        }
        return filled.isEmpty()
                ? Reader.nullReader()
                : new SheetText((fitting.isEmpty() ? filled : fitting).getFirst());
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    private final class SheetText extends Reader {
        private final Stream<Row> stream;
        private final Iterator<Row> rows;
        private CharBuffer pending = CharBuffer.allocate(0);
        private int line;

        SheetText(Sheet sheet) {
            try {
                stream = sheet.openStream();
                rows = stream.iterator();
            } catch (IOException | RuntimeException e) {
                throw Archive.damaged(e);
            }
        }

        @Override
        public int read(char[] into, int offset, int length) {
            try {
                while (!pending.hasRemaining()) {
                    if (!rows.hasNext()) {
                        return -1;
                    }
                    pending = CharBuffer.wrap(linesUpTo(rows.next()));
                }
            } catch (RuntimeException e) {
                throw Archive.damaged(e);
            }
            int count = Math.min(length, pending.remaining());
            pending.get(into, offset, count);
            return count;
        }

        private String linesUpTo(Row row) {
            int number = Math.max(line + 1, row.getRowNum());
            if (number > MOST_ROWS) {
                throw new IllegalStateException("more rows than Excel allows");
            }
            var text = new StringBuilder("\n".repeat(number - line - 1));
            line = number;
            int filled = text.length();
            for (var cell : row) {
                var value =
                        cell == null ? "" : cells.text(cell).replace('\n', ' ').replace('\r', ' ');
                text.append(CellText.quoted(value, ','));
                filled = value.isEmpty() ? filled : text.length();
                text.append(',');
            }
            text.setLength(filled);
            return text.append('\n').toString();
        }

        @Override
        public void close() {
            stream.close();
        }
    }
}
