package at.tarifblick.records.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns of a file, and its first rows. */
public final class Sample {
    static final int ROWS = 200;

    private final Header header;
    private final Lines lines;
    private @Nullable List<Cells> rows;

    Sample(Header header, Lines lines) {
        this.header = header;
        this.lines = lines;
    }

    /** The header's. */
    public long line() {
        return header.linesBefore();
    }

    /** A heading that stands again has {@code #} and its place behind it. */
    public List<String> columns() {
        return List.copyOf(header.positions().keySet());
    }

    /** A cell that cannot be read is empty here. Ask before any row is read. */
    public List<Cells> rows() {
        if (rows == null) {
            rows = lines.peek(ROWS).stream()
                    .map(line -> Header.split(line.text(), header.separator()))
                    .filter(fields ->
                            !fields.equals(header.cells()) && fields.stream().anyMatch(field -> !field.isBlank()))
                    .map(fields -> lenient(header.cellsOf(fields)))
                    .toList();
        }
        return rows;
    }

    /** Those that are not empty. */
    public List<String> cells(String column) {
        return rows().stream()
                .map(row -> row.text(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** For cells that are only looked at. */
    public static Cells lenient(Cells row) {
        return column -> {
            try {
                return row.text(column);
            } catch (BadCell unreadable) {
                return "";
            }
        };
    }
}
