package at.tarifblick.records.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first rows of a file whose layout is not known, for a person to say what its columns are. */
public final class Glance {
    private final List<Lines.Line> lines;
    private final char separator;

    private Glance(List<Lines.Line> lines) {
        this.lines = lines;
        separator = Collections.max(Header.SEPARATORS, Comparator.comparingInt(each -> usualWidth(each)));
    }

    /** Throws {@link UnreadableFile}. */
    public static Glance at(InputStream in, FileLimits limits) {
        try (var text = TextInput.open(in, limits, sheet -> false)) {
            return new Glance(new Lines(text)
                    .peek(Sample.ROWS).stream()
                            .filter(line -> !line.text().isBlank())
                            .toList());
        } catch (IOException e) {
            throw UnreadableFile.brokenOff(e);
        }
    }

    /** Whether it is a table at all. */
    public boolean hasColumns() {
        return usualWidth(separator) > 1;
    }

    /** A header has words, where every row has a number or a date. */
    public boolean seemsHeaded() {
        return tableLines().findFirst().stream()
                .flatMap(line -> Header.split(line.text(), separator).stream())
                .noneMatch(cell -> cell.matches(".*\\d{4}.*"));
    }

    /** Without a header, the columns are called 1, 2 and so on. */
    public Sample sample(boolean headed) {
        var first = tableLines().findFirst().orElseThrow();
        var cells = headed
                ? Header.split(first.text(), separator)
                : IntStream.rangeClosed(1, usualWidth(separator))
                        .mapToObj(Integer::toString)
                        .toList();
        var positions = new LinkedHashMap<String, Integer>();
        IntStream.range(0, cells.size())
                .filter(i -> !Headings.plain(cells.get(i)).isEmpty())
                .forEach(i -> positions.putIfAbsent(cells.get(i).strip(), i));
        var rows = tableLines().skip(headed ? 1 : 0).map(Lines.Line::text).collect(Collectors.joining("\n"));
        return new Sample(
                new Header(separator, positions, cells.size(), first.number(), cells, List.of()),
                new Lines(new StringReader(rows)));
    }

    /** From the first line on that is not a title. */
    private Stream<Lines.Line> tableLines() {
        int width = usualWidth(separator);
        var start = lines.stream()
                .filter(line -> Header.split(line.text(), separator).stream()
                                        .filter(cell -> !cell.isBlank())
                                        .count()
                                * 2
                        > width)
                .findFirst();
        return lines.stream().skip(start.map(lines::indexOf).orElse(0));
    }

    private int usualWidth(char sign) {
        var widths = lines.stream()
                .map(line -> Header.split(line.text(), sign).size())
                .sorted()
                .toList();
        return widths.isEmpty() ? 0 : widths.get(widths.size() / 2);
    }
}
