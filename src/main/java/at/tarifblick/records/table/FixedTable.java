package at.tarifblick.records.table;

import at.tarifblick.cause.Causes;
import at.tarifblick.rating.tariff.Label;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;

/** Reads lines whose columns have fixed places, between a header and a trailer. Files that were joined have several of each. */
final class FixedTable<T> {
    private final Layout.Fixed layout;
    private final Function<Cells, Optional<T>> conversion;
    private final RowSink<T> sink;
    private final int width;
    private long rows;
    private int headerLinesLeft;
    private boolean closed = true;

    FixedTable(Layout.Fixed layout, Function<Cells, Optional<T>> conversion, RowSink<T> sink) {
        this.layout = layout;
        this.conversion = conversion;
        this.sink = sink;
        width = layout.columns().values().stream()
                .mapToInt(Layout.Span::last)
                .max()
                .orElse(0);
    }

    void read(Lines lines, long mostRows) throws IOException {
        boolean empty = true;
        for (var line = lines.next(); line != null; line = lines.next()) {
            if (line.number() > mostRows) {
                throw new UnreadableFile.TooLarge(Causes.of("file.too-many-rows", mostRows));
            }
            if (!line.text().isBlank()) {
                empty = false;
                take(line);
            }
        }
        if (empty) {
            throw new UnreadableFile(Causes.of("file.empty"));
        }
        if (!closed && !layout.trailer().isEmpty()) {
            throw new UnreadableFile(Causes.of("file.trailer-missing", layout.trailer()));
        }
    }

    private void take(Lines.Line line) {
        if (closed) {
            if (!line.text().startsWith(layout.header())) {
                throw fault(line, Causes.of("file.header-line-missing", layout.header()));
            }
            closed = false;
            rows = 0;
            headerLinesLeft = layout.headerLines();
        }
        if (headerLinesLeft > 0) {
            headerLinesLeft--;
        } else if (!layout.trailer().isEmpty() && line.text().startsWith(layout.trailer())) {
            checkCount(line);
            closed = true;
        } else {
            rows++;
            CsvTable.hand(line.number(), () -> conversion.apply(cellsOf(line)), line::text, sink);
        }
    }

    private void checkCount(Lines.Line trailer) {
        if (layout.count() != null) {
            var stated = layout.count().of(trailer.text()).strip();
            if (!stated.matches("0*" + rows)) {
                throw fault(trailer, Causes.of("file.trailer-count", stated, rows));
            }
        }
    }

    /** Editors take the spaces off a line's end, so a line may lack its last columns. One that stops within a figure is cut. */
    private Cells cellsOf(Lines.Line line) {
        var text = line.text();
        if (line.tooLong()) {
            throw new BadCell("", Causes.of("file.line-too-long", FileLimits.LINE_LENGTH));
        }
        boolean cut = text.length() < width
                && (!line.ended()
                        || layout.columns().values().stream()
                                .anyMatch(span -> span.last() > text.length()
                                        && span.of(text).matches(" +\\d+|0{3,}\\d*")));
        if (cut) {
            throw new BadCell("", Causes.of("file.line-short", text.length(), width));
        }
        return column -> {
            var span = layout.columns().get(column);
            return span == null ? "" : CellText.clean(column, span.of(text));
        };
    }

    private static UnreadableFile fault(Lines.Line line, Label cause) {
        return new UnreadableFile(Causes.of("file.in-line", line.number(), cause));
    }
}
