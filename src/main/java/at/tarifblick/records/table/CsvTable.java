package at.tarifblick.records.table;

import at.tarifblick.cause.Causes;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a file row by row. A bad row is rejected by itself, and the rest are read. */
public final class CsvTable<T> {
    private final Header header;
    private final SoundRows text;
    private final Function<Cells, Optional<T>> conversion;
    private final RowSink<T> sink;
    private final boolean byPosition;

    private CsvTable(
            Header header, Lines lines, boolean byPosition, Function<Cells, Optional<T>> conversion, RowSink<T> sink) {
        this.header = header;
        this.byPosition = byPosition;
        this.conversion = conversion;
        this.sink = sink;
        text = new SoundRows(lines, header.separator(), sink::reject);
    }

    /** The conversion throws {@link BadCell} to reject a row, and gives nothing to skip it. */
    public static <T> void read(
            InputStream in,
            FileLimits limits,
            Layout layout,
            Function<Cells, Optional<T>> conversion,
            RowSink<T> sink) {
        readAs(in, limits, layout, sample -> conversion, sink);
    }

    /** As {@link #read}, with a conversion that is made for the file at hand. Lines of fixed width have no sample. */
    public static <T> void readAs(
            InputStream in,
            FileLimits limits,
            Layout layout,
            Function<@Nullable Sample, Function<Cells, Optional<T>>> conversion,
            RowSink<T> sink) {
        try (var input = TextInput.open(in, limits, sheet -> Header.fits(sheet, layout))) {
            var lines = new Lines(input);
            if (layout instanceof Layout.Fixed fixed) {
                new FixedTable<>(fixed, conversion.apply(null), sink).read(lines, limits.rows());
                return;
            }
            var header = Header.read(lines, layout);
            if (!(layout instanceof Layout.Open)) {
                sink.ignoreColumns(header.ignored());
            }
            new CsvTable<>(
                            header,
                            lines,
                            layout instanceof Layout.Positional && !input.isSheet(),
                            conversion.apply(new Sample(header, lines)),
                            sink)
                    .readRows(limits.rows());
        } catch (IOException | UncheckedIOException e) {
            throw UnreadableFile.brokenOff(e);
        } catch (CsvParseException e) {
            // The parser wraps whatever the stream throws.
            throw e.getCause() instanceof UnreadableFile cause ? cause : UnreadableFile.brokenOff(e);
        }
    }

    static <T> void hand(long line, Supplier<Optional<T>> reading, Supplier<String> content, RowSink<T> sink) {
        Optional<T> value;
        try {
            value = reading.get();
        } catch (BadCell fault) {
            sink.reject(fault.at(line, content.get()));
            return;
        }
        if (value.isPresent()) {
            sink.accept(line, value.get());
        } else {
            sink.skip();
        }
    }

    private void readRows(long mostRows) throws IOException {
        try (var rows = Header.parser(header.separator()).ofCsvRecord(text)) {
            for (var row : rows) {
                long line = header.linesBefore() + row.getStartingLineNumber();
                if (row.getStartingLineNumber() > mostRows) {
                    throw new UnreadableFile.TooLarge(Causes.of("file.too-many-rows", mostRows));
                }
                var fields = row.getFields();
                if (!isBlankFrom(0, fields) && !fields.equals(header.cells())) {
                    hand(line, () -> convert(line, fields), () -> content(fields), sink);
                }
            }
        }
    }

    private Optional<T> convert(long line, List<String> fields) {
        if (!isBlankFrom(header.width(), fields)) {
            throw new BadCell("", Causes.of("file.too-many-cells", fields.size(), header.width(), header.separator()));
        }
        if (byPosition && fields.size() < header.positions().size()) {
            throw new BadCell(
                    "",
                    Causes.of(
                            "file.too-few-cells",
                            fields.size(),
                            header.positions().size()));
        }
        if (!byPosition && fields.size() < header.width() && text.stopsIn(line)) {
            throw new BadCell("", Causes.of("file.row-breaks-off"));
        }
        return conversion.apply(header.cellsOf(fields));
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
                .map(field -> CellText.quoted(field.replace(CellText.NO_RESULT, ""), header.separator()))
                .collect(Collectors.joining(String.valueOf(header.separator())));
    }
}
