package at.tarifblick.records.table;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.cause.Causes;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a file's columns stand.
 *
 * @param positions in the order of the file
 * @param linesBefore how many lines precede the first row
 * @param cells the header's own cells, to know it again where files were joined
 */
record Header(
        char separator,
        SequencedMap<String, Integer> positions,
        int width,
        long linesBefore,
        List<String> cells,
        List<String> ignored) {
    static final int LINES_SEARCHED = 50;
    static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    private record Found(long line, char separator, List<String> cells) {}

    static Header read(Lines lines, Layout layout) throws IOException {
        if (layout instanceof Layout.Positional positional) {
            return of(lines, positional);
        }
        var found = search(lines, layout);
        if (found == null) {
            lines.failIfBrokenOff();
            if (lines.peek(LINES_SEARCHED).stream().allMatch(line -> line.text().isBlank())) {
                throw new UnreadableFile(Causes.of("file.empty"));
            }
            throw new UnreadableFile.Unplaced(Causes.of(
                    "file.no-header",
                    layout instanceof Layout.Open open
                            ? open.required().get()
                            : String.join(", ", ((Layout.Named) layout).required())));
        }
        lines.skip((int) found.line());
        return layout instanceof Layout.Open open ? open(found, open) : named(found, (Layout.Named) layout);
    }

    /** Whether these lines could be a file of that layout. */
    static boolean fits(Lines lines, Layout layout) {
        return layout instanceof Layout.Positional || layout instanceof Layout.Fixed || search(lines, layout) != null;
    }

    /** The line with the most known headings. A title may have two, such as "Teilnehmer" and "Datum". */
    private static @Nullable Found search(Lines lines, Layout layout) {
        var columns = layout instanceof Layout.Open open ? open.standard() : ((Layout.Named) layout).columns();
        Found best = null;
        long most = 1;
        for (var line : lines.peek(LINES_SEARCHED)) {
            for (char separator : SEPARATORS) {
                var cells = split(line.text(), separator);
                if (cells.size() < 2) {
                    continue;
                }
                var others = cells.stream()
                        .filter(cell -> columnOf(cell, columns) == null)
                        .toList();
                long known = (long) cells.size() - others.size();
                if (known > 2 || (known == 2 && layout instanceof Layout.Named)) {
                    return new Found(line.number(), separator, cells);
                }
                known += layout instanceof Layout.Open open
                        ? others.stream().filter(open.isKnown()).count()
                        : 0;
                if (known > most) {
                    best = new Found(line.number(), separator, cells);
                    most = known;
                }
            }
        }
        return best;
    }

    private static Header named(Found found, Layout.Named layout) {
        var header = of(found, cell -> columnOf(cell, layout.columns()), column -> true);
        for (var column : layout.guarded()) {
            if (!header.positions.containsKey(column)) {
                Headings.refuseMisspelt(found.line(), column, header.ignored);
                if (layout.required().contains(column)) {
                    throw new UnreadableFile.Unplaced(found.line(), Causes.of("file.column-missing", column));
                }
            }
        }
        return header;
    }

    private static Header open(Found found, Layout.Open layout) {
        return of(
                found,
                cell -> cell.isBlank() ? null : requireNonNullElse(columnOf(cell, layout.standard()), cell.strip()),
                layout.standard()::contains);
    }

    private static Header of(Found found, Function<String, @Nullable String> naming, Predicate<String> onlyOnce) {
        var positions = new LinkedHashMap<String, Integer>();
        var ignored = new ArrayList<String>();
        for (int i = 0; i < found.cells().size(); i++) {
            var cell = found.cells().get(i);
            var column = naming.apply(cell);
            if (column != null && positions.putIfAbsent(column, i) != null) {
                if (onlyOnce.test(column)) {
                    throw new UnreadableFile.Unplaced(found.line(), Causes.of("file.column-twice", column));
                }
                positions.put(column + " #" + (i + 1), i);
            }
            if (column == null && !cell.isBlank()) {
                ignored.add(cell.strip());
                positions.putIfAbsent(cell.strip(), i);
            }
        }
        return new Header(found.separator(), positions, found.cells().size(), found.line(), found.cells(), ignored);
    }

    private static Header of(Lines lines, Layout.Positional layout) {
        var sample = lines.peek(LINES_SEARCHED);
        char best = Collections.max(
                SEPARATORS,
                Comparator.comparingLong(separator -> sample.stream()
                        .filter(line -> split(line.text(), separator).size()
                                >= layout.columns().size())
                        .count()));
        var positions = new LinkedHashMap<String, Integer>();
        layout.columns().forEach(column -> positions.put(column, positions.size()));
        return new Header(best, positions, positions.size() + layout.optionalColumns(), 0, layout.columns(), List.of());
    }

    /** One row's cells under these columns. */
    Cells cellsOf(List<String> fields) {
        return new Cells() {
            @Override
            public String text(String column) {
                var position = positions.get(column);
                return position == null || position >= fields.size()
                        ? ""
                        : CellText.clean(column, fields.get(position));
            }

            @Override
            public boolean has(String column) {
                return positions.containsKey(column);
            }
        };
    }

    static CsvReader.CsvReaderBuilder parser(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true);
    }

    static List<String> split(String line, char separator) {
        return parser(separator).ofCsvRecord(line).stream()
                .findFirst()
                .map(row -> row.getFields())
                .orElse(List.of());
    }

    private static @Nullable String columnOf(String cell, List<String> columns) {
        var name = Headings.plain(cell);
        return columns.stream()
                .filter(column -> Headings.plain(column).equals(name))
                .findFirst()
                .orElse(null);
    }
}
