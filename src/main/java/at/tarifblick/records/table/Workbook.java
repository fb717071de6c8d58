package at.tarifblick.records.table;

import at.tarifblick.cause.Causes;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.regex.Pattern;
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

    /** A number and a date, in a line of several cells. */
    private static final Pattern LIKE_A_RECORD =
            Pattern.compile("(?=(.*,){2})(?=.*\\d{7})(?=.*(\\d{4}-\\d\\d-\\d\\d|\\d\\.\\d\\d?\\.\\d{4})).*");

    private final Archive archive;
    private final ReadableWorkbook book;
    private final SheetCells cells;

    private Workbook(WorkbookParts.Checked checked) throws IOException {
        archive = checked.archive();
        try {
            book = new ReadableWorkbook(archive.file().toFile(), new ReadingOptions(true, true));
        } catch (IOException | RuntimeException e) {
            archive.close();
            throw e;
        }
        cells = new SheetCells(book.isDate1904(), checked.results());
    }

    static Workbook of(Archive archive, FileLimits limits) {
        try {
            return new Workbook(
                    WorkbookParts.checked(archive, Math.min(limits.unpackedBytes(), FileLimits.WORKBOOK_BYTES)));
        } catch (UnreadableFile e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw Archive.damaged(e);
        }
    }

    /** The visible one that is wanted, or else the first with rows. Of several with such rows, none is left out silently. */
    Reader sheet(TextInput.Wanted wanted) throws IOException {
        var filled = new ArrayList<Sheet>();
        var withRecords = new ArrayList<Sheet>();
        for (var sheet : book.getSheets()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .toList()) {
            try (var text = new SheetText(sheet)) {
                var lines = new Lines(text);
                if (lines.peek(Header.LINES_SEARCHED).stream()
                        .anyMatch(line -> !line.text().isBlank())) {
                    filled.add(sheet);

                    if (wanted.is(lines)
                            || lines.peek(Header.LINES_SEARCHED).stream()
                                    .anyMatch(line ->
                                            LIKE_A_RECORD.matcher(line.text()).matches())) {
                        withRecords.add(sheet);
                    }
                }
                lines.failIfBrokenOff();
            }
        }
        if (withRecords.size() > 1) {
            throw new UnreadableFile(Causes.of(
                    "file.several-sheets",
                    withRecords.stream().map(Sheet::getName).collect(Collectors.joining(", "))));
        }
        return filled.isEmpty()
                ? Reader.nullReader()
                : new SheetText((withRecords.isEmpty() ? filled : withRecords).getFirst());
    }

    @Override
    public void close() throws IOException {
        try (archive) {
            book.close();
        }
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
                var value = cell == null ? "" : cells.text(cell);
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
