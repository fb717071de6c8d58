package at.tarifblick.records.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads a CSV file row by row. A bad row is rejected by itself, and the rest are read. */
public final class CsvTable<T> {
    private final Layout layout;
    private final Header header;
    private final SoundRows text;
    private final Function<Cells, Optional<T>> conversion;
    private final RowSink<T> sink;

    private CsvTable(Lines lines, Layout layout, Function<Cells, Optional<T>> conversion, RowSink<T> sink)
            throws IOException {
        this.layout = layout;
        this.conversion = conversion;
        this.sink = sink;
        header = Header.read(lines, layout);
        text = new SoundRows(lines, header.separator(), sink::reject);
    }

    /** The conversion throws {@link BadCell} to reject a row, and gives nothing to skip it. */
    public static <T> void read(
            InputStream in,
            FileLimits limits,
            Layout layout,
            Function<Cells, Optional<T>> conversion,
            RowSink<T> sink) {
        try {
            new CsvTable<>(new Lines(TextInput.open(in, limits)), layout, conversion, sink).readRows(limits.rows());
        } catch (IOException e) {
            throw brokenOff(e);
        } catch (UncheckedIOException e) {
            throw brokenOff(e);
        } catch (CsvParseException e) {
            // The parser wraps whatever the stream throws.
            throw e.getCause() instanceof UnreadableFile cause ? cause : brokenOff(e);
        }
    }

    private static UnreadableFile brokenOff(Exception e) {
        return new UnreadableFile("the file is damaged or breaks off", e);
    }

    private void readRows(long mostRows) throws IOException {
        sink.ignoreColumns(header.ignored());
        try (var rows = Header.parser(header.separator()).ofCsvRecord(text)) {
            for (var row : rows) {
                long line = header.linesBefore() + row.getStartingLineNumber();
                if (row.getStartingLineNumber() > mostRows) {
                    throw new UnreadableFile.TooLarge(
                            "the file has more than the limit of " + mostRows + " rows; split it");
                }
                var fields = row.getFields();
                if (!isBlankFrom(0, fields) && !fields.equals(header.cells())) {
                    readRow(line, fields);
                }
            }
        }
    }

    private void readRow(long line, List<String> fields) {
        Optional<T> value;
        try {
            checkWidth(line, fields);
            value = conversion.apply(new Cells() {
                @Override
                public String text(String column) {
                    return cell(fields, column);
                }

                @Override
                public boolean has(String column) {
                    return header.positions().containsKey(column);
                }
            });
        } catch (BadCell fault) {
            sink.reject(fault.at(line, content(fields)));
            return;
        }
        if (value.isPresent()) {
            sink.accept(line, value.get());
        } else {
            sink.skip();
        }
    }

    private void checkWidth(long line, List<String> fields) {
        if (!isBlankFrom(header.width(), fields)) {
            throw new BadCell(
                    "",
                    "the row has " + fields.size() + " cells where " + header.width()
                            + " are expected; put a value with a \"" + header.separator() + "\" in quotation marks");
        }
        if (layout instanceof Layout.Positional
                && fields.size() < header.positions().size()) {
            throw new BadCell(
                    "",
                    "the row has " + fields.size() + " cells where "
                            + header.positions().size() + " are expected");
        }
        if (layout instanceof Layout.Named && fields.size() < header.width() && text.stopsIn(line)) {
            throw new BadCell("", "the file breaks off in the middle of this row");
        }
    }

    private String cell(List<String> fields, String column) {
        var position = header.positions().get(column);
        return position == null || position >= fields.size() ? "" : CellText.clean(column, fields.get(position));
    }

    private static boolean isBlankFrom(int first, List<String> fields) {
        for (int i = first; i < fields.size(); i++) {
            if (!fields.get(i).isBlank()) {
                return false;
            }
        }
        return true;
    }

    private String content(List<String> fields) {
        return fields.stream()
                .map(field -> CellText.quoted(field, header.separator()))
                .collect(Collectors.joining(String.valueOf(header.separator())));
    }
}
