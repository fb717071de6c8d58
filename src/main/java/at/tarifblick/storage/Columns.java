package at.tarifblick.storage;

import java.time.YearMonth;

/** How values that SQL has no type for are stored. */
public final class Columns {
    private Columns() {}

    /** As yyyyMM. */
    public static int of(YearMonth month) {
        return month.getYear() * 100 + month.getMonthValue();
    }

    public static YearMonth month(int column) {
        return YearMonth.of(column / 100, column % 100);
    }

    /** For a text that only describes something, and may lose its end. PostgreSQL stores no NUL. */
    public static String fitted(String text, int width) {
        var storable = text.replace('\0', ' ');
        return storable.length() <= width
                ? storable
                : storable.substring(0, storable.offsetByCodePoints(width, -2)) + "…";
    }
}
