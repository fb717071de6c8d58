package at.tarifblick.records.table;

import at.tarifblick.cause.Causes;
import at.tarifblick.rating.tariff.Label;

/**
 * A row that cannot be used.
 *
 * @param column empty when the fault lies with the whole row
 * @param content the row as the file has it, so that it can be mended and sent again
 */
public record Rejection(long line, String column, Label cause, String content) {
    public Rejection(long line, String column, String reason, String content) {
        this(line, column, Causes.asWritten(reason), content);
    }

    /** In English, as programs get it. */
    public String reason() {
        return cause.english();
    }

    @Override
    public String toString() {
        return "line " + line + (column.isEmpty() ? "" : ", column " + column) + ": " + reason();
    }
}
