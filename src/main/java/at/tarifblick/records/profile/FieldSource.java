package at.tarifblick.records.profile;

import at.tarifblick.records.table.Cells;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a field's text comes from, in the rows that meet the conditions.
 *
 * @param columns joined by the separator, without the empty ones; none for a constant
 * @param prefixes of which the first that fits is taken off
 * @param values translations, by the text in small letters; {@code *} stands for any other that is not empty
 * @param unit in seconds or bytes; absent where the profile's counts
 */
public record FieldSource(
        List<Condition> when,
        List<String> columns,
        String separator,
        String constant,
        List<String> prefixes,
        Map<String, String> values,
        @Nullable BigDecimal unit) {
    public static FieldSource of(String column) {
        return joining(List.of(column), null);
    }

    public static FieldSource constant(String text) {
        return new FieldSource(List.of(), List.of(), "", text, List.of(), Map.of(), null);
    }

    static FieldSource joining(List<String> columns, @Nullable BigDecimal unit) {
        return new FieldSource(List.of(), columns, " ", "", List.of(), Map.of(), unit);
    }

    /** As a fault names it. */
    public String name() {
        return String.join(" + ", columns);
    }

    String text(Cells row) {
        var text = switch (columns.size()) {
            case 0 -> constant;
            case 1 -> row.text(columns.getFirst());
            default ->
                columns.stream().map(row::text).filter(cell -> !cell.isEmpty()).collect(Collectors.joining(separator));
        };
        for (var prefix : prefixes) {
            if (text.startsWith(prefix)) {
                text = text.substring(prefix.length());
                break;
            }
        }
        return values.isEmpty()
                ? text
                : values.getOrDefault(
                        text.toLowerCase(Locale.ROOT), text.isEmpty() ? text : values.getOrDefault("*", text));
    }
}
