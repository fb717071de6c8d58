package at.tarifblick.records.table;

import java.util.Map;

/** A cell cannot be read, so its row is rejected. */
public final class BadCell extends RuntimeException {
    private final String column;

    public BadCell(String column, String reason) {
        super(reason, null, false, false);
        this.column = column;
    }

    public String column() {
        return column;
    }

    public Rejection at(long line, String content) {
        return new Rejection(line, column, String.valueOf(getMessage()), content);
    }

    /** Under the name that the file's own layout has for the column. */
    public BadCell renamed(Map<String, String> columns) {
        return new BadCell(columns.getOrDefault(column, column), String.valueOf(getMessage()));
    }
}
