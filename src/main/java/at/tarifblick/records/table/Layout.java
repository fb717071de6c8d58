package at.tarifblick.records.table;

import at.tarifblick.rating.tariff.Label;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a file says which column is which. */
public sealed interface Layout {
    /**
     * By a header, in any order, letter case and spacing.
     *
     * @param guarded the columns whose look-alikes make a file unreadable, where the column itself is missing
     */
    record Named(List<String> columns, List<String> required, List<String> guarded) implements Layout {
        public Named(List<String> columns, List<String> required) {
            this(columns, required, columns);
        }
    }

    /**
     * By a header whose every column can be read: those of the standard under their standard name, and others under their heading.
     *
     * @param isKnown whether another heading may belong to the header, rather than to a title above it
     */
    record Open(List<String> standard, Supplier<Label> required, Predicate<String> isKnown) implements Layout {}

    /**
     * By the places of their characters.
     *
     * @param headerLines how many lines come before the rows
     * @param header what the header starts with; empty where it has no mark
     * @param trailer what the last line starts with; empty for a file without a trailer
     * @param count where the trailer says how many rows there are
     */
    record Fixed(
            Map<String, Span> columns,
            int headerLines,
            String header,
            String trailer,
            @Nullable Span count) implements Layout {}

    /** From a first character to a last one, counted from 1. */
    record Span(int first, int last) {
        String of(String line) {
            return line.substring(Math.min(first - 1, line.length()), Math.min(last, line.length()));
        }
    }

    /** By position. Further columns may follow, up to the given number. */
    record Positional(List<String> columns, int optionalColumns) implements Layout {}
}
