package at.tarifblick.records.table;

import java.util.List;

/** How a file says which column is which. */
public sealed interface Layout {
    /** By a header, in any order, letter case and spacing. */
    record Named(List<String> columns, List<String> required) implements Layout {}

    /** By position. Further columns may follow, up to the given number. */
    record Positional(List<String> columns, int optionalColumns) implements Layout {}
}
