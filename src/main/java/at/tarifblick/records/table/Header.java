package at.tarifblick.records.table;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a file's columns stand.
 *
 * @param linesBefore how many lines precede the first row
 * @param cells the header's own cells, to know it again where files were joined
 */
record Header(
        char separator,
        Map<String, Integer> positions,
        int width,
        long linesBefore,
        List<String> cells,
        List<String> ignored) {
    private static final char[] SEPARATORS = {',', ';', '\t', '|'};
    private static final int LINES_SEARCHED = 50;

    static Header read(Lines lines, Layout layout) throws IOException {
        return switch (layout) {
            case Layout.Named named -> search(lines, named);
            case Layout.Positional positional -> of(lines, positional);
        };
    }

    private static Header search(Lines lines, Layout.Named layout) throws IOException {
        boolean empty = true;
        for (var line = lines.next(); line != null && line.number() <= LINES_SEARCHED; line = lines.next()) {
            empty &= line.text().isBlank();
            for (char separator : SEPARATORS) {
                var cells = split(line.text(), separator);
                if (cells.stream()
                                .filter(cell -> columnOf(cell, layout) != null)
                                .count()
                        >= 2) {
                    return named(line.number(), separator, cells, layout);
                }
            }
        }
        throw new UnreadableFile(
                empty
                        ? "the file is empty"
                        : "no header was found; it must name the columns " + String.join(", ", layout.required()));
    }

    private static Header named(long line, char separator, List<String> cells, Layout.Named layout) {
        var positions = new HashMap<String, Integer>();
        var ignored = new ArrayList<String>();
        for (int i = 0; i < cells.size(); i++) {
            var column = columnOf(cells.get(i), layout);
            if (column != null && positions.put(column, i) != null) {
                throw new UnreadableFile("line " + line + ": the column " + column + " stands twice");
            }
            if (column == null && !cells.get(i).isBlank()) {
                ignored.add(cells.get(i).strip());
            }
        }
        for (var column : layout.guarded()) {
            if (!positions.containsKey(column)) {
                refuseIfNeeded(line, column, ignored, layout);
            }
        }
        return new Header(separator, positions, cells.size(), line, cells, ignored);
    }

    /** A misspelt "country" must not pass for an unknown column: every record would be rated as at home. */
    private static void refuseIfNeeded(long line, String missing, List<String> ignored, Layout.Named layout) {
        for (var name : ignored) {
            if ((missing.length() > 3 && isOneSlipFrom(plain(name), plain(missing)))
                    || (missing.length() > 6 && plain(name).contains(plain(missing)))) {
                throw new UnreadableFile(
                        "line " + line + ": the column \"" + name + "\" is unknown; is it " + missing + "?");
            }
        }
        if (layout.required().contains(missing)) {
            throw new UnreadableFile("line " + line + ": the column " + missing + " is missing");
        }
    }

    /** One letter is missing, added or changed, or two are swapped. */
    private static boolean isOneSlipFrom(String a, String b) {
        int same = Arrays.mismatch(a.toCharArray(), b.toCharArray());
        var restA = a.substring(same);
        var restB = b.substring(same);
        boolean swapped =
                restA.length() > 1 && restB.equals("" + restA.charAt(1) + restA.charAt(0) + restA.substring(2));
        return swapped
                || tail(restA).equals(restB)
                || restA.equals(tail(restB))
                || tail(restA).equals(tail(restB));
    }

    private static String tail(String text) {
        return text.isEmpty() ? text : text.substring(1);
    }

    private static Header of(Lines lines, Layout.Positional layout) throws IOException {
        var sample = lines.peek(LINES_SEARCHED);
        char best = SEPARATORS[0];
        long mostFitting = 0;
        for (char separator : SEPARATORS) {
            long fitting = sample.stream()
                    .filter(line -> split(line.text(), separator).size()
                            >= layout.columns().size())
                    .count();
            if (fitting > mostFitting) {
                best = separator;
                mostFitting = fitting;
            }
        }
        var positions = IntStream.range(0, layout.columns().size())
                .boxed()
                .collect(Collectors.toMap(layout.columns()::get, i -> i));
        return new Header(best, positions, positions.size() + layout.optionalColumns(), 0, layout.columns(), List.of());
    }

    static CsvReader.CsvReaderBuilder parser(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true);
    }

    private static List<String> split(String line, char separator) {
        return parser(separator).ofCsvRecord(line).stream()
                .findFirst()
                .map(row -> row.getFields())
                .orElse(List.of());
    }

    private static @Nullable String columnOf(String cell, Layout.Named layout) {
        var name = plain(cell);
        return layout.columns().stream()
                .filter(column -> plain(column).equals(name))
                .findFirst()
                .orElse(null);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }
}
