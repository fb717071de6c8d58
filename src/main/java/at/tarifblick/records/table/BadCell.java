package at.tarifblick.records.table;

import at.tarifblick.cause.Causes;
import at.tarifblick.rating.tariff.Label;
import java.util.Map;

/** A cell cannot be read, so its row is rejected. */
public final class BadCell extends RuntimeException {
    private final String column;
    private final Label reason;

    public BadCell(String column, String reason) {
        this(column, Causes.asWritten(reason));
    }

    public BadCell(String column, Label reason) {
        super(reason.english(), null, false, false);
        this.column = column;
        this.reason = reason;
    }

    public String column() {
        return column;
    }

    public Rejection at(long line, String content) {
        return new Rejection(line, column, reason, content);
    }

    /** Under the name that the file's own layout has for the column. */
    public BadCell renamed(Map<String, String> columns) {
        return in(columns.getOrDefault(column, column));
    }

    public BadCell in(String otherColumn) {
        return new BadCell(otherColumn, reason);
    }
}
