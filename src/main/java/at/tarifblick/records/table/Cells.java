package at.tarifblick.records.table;

import at.tarifblick.cause.Causes;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One row's cells by column name. */
@FunctionalInterface
public interface Cells {
    /** Stripped; empty where the cell is, or the column is missing. */
    String text(String column);

    /** Whether the file has the column at all. */
    default boolean has(String column) {
        return !text(column).isEmpty();
    }

    /** An {@link IllegalArgumentException} of the conversion becomes a {@link BadCell}. */
    default <T> T required(String column, Function<String, T> conversion) {
        var value = optional(column, conversion);
        if (value == null) {
            throw new BadCell(column, Causes.of("file.value-missing"));
        }
        return value;
    }

    default <T> @Nullable T optional(String column, Function<String, T> conversion) {
        var text = text(column);
        try {
            return text.isEmpty() ? null : conversion.apply(text);
        } catch (IllegalArgumentException e) {
            throw new BadCell(column, Causes.of(e));
        }
    }
}
