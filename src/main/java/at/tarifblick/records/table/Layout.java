package at.tarifblick.records.table;

import java.util.List;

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

    /** By position. Further columns may follow, up to the given number. */
    record Positional(List<String> columns, int optionalColumns) implements Layout {}
}
