package at.tarifblick.records.table;

/**
 * A row that cannot be used.
 *
 * @param column empty when the fault lies with the whole row
 * @param content the row as the file has it, so that it can be mended and sent again
 */
public record Rejection(long line, String column, String reason, String content) {
    @Override
    public String toString() {
        return "line " + line + (column.isEmpty() ? "" : ", column " + column) + ": " + reason;
    }
}
