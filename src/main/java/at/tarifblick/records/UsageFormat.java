package at.tarifblick.records;

import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.table.Cells;
import at.tarifblick.records.table.Layout;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a usage file, and how its columns give a record's fields.
 *
 * @param columnOfField for each field of the standard file that this layout has, its column
 * @param constants fields that are the same in every row
 * @param only a row counts only if these columns have one of these values, in any letter case
 * @param skipIfEmpty a row does not count if one of these columns is empty
 * @param secondsPerUnit what the column for seconds counts in
 * @param bytesPerUnit what the columns for bytes count in
 */
public record UsageFormat(
        Layout layout,
        Map<String, String> columnOfField,
        Map<String, String> constants,
        Map<String, List<String>> only,
        List<String> skipIfEmpty,
        ZoneId zone,
        @Nullable DateTimeFormatter datePattern,
        BigDecimal secondsPerUnit,
        BigDecimal bytesPerUnit) {

    public static final List<String> FIELDS = List.of(
            "id",
            "subscriber",
            "start",
            "service",
            "direction",
            "number",
            "country",
            "seconds",
            "bytes_up",
            "bytes_down",
            "service_price",
            "service_per");
    static final List<String> REQUIRED = List.of("subscriber", "start", "service");

    public static final UsageFormat STANDARD = new UsageFormat(
            new Layout.Named(FIELDS, REQUIRED),
            FIELDS.stream().collect(Collectors.toMap(field -> field, field -> field)),
            Map.of(),
            Map.of(),
            List.of(),
            BillingTime.ZONE,
            null,
            BigDecimal.ONE,
            BigDecimal.ONE);

    boolean counts(Cells row) {
        for (var column : skipIfEmpty) {
            if (row.text(column).isEmpty()) {
                return false;
            }
        }
        for (var rule : only.entrySet()) {
            if (rule.getValue().stream().noneMatch(row.text(rule.getKey())::equalsIgnoreCase)) {
                return false;
            }
        }
        return true;
    }

    /** The row as the standard file would name its cells. */
    Cells fieldsOf(Cells row) {

        return field -> {
            var column = columnOfField.get(field);
            return column == null ? constants.getOrDefault(field, "") : row.text(column);
        };
    }

    Instant start(String text) {
        return datePattern == null ? Times.instant(text, zone) : Times.instant(text, datePattern, zone);
    }

    long seconds(String text) {
        return secondsPerUnit.compareTo(BigDecimal.ONE) == 0 ? Figures.seconds(text) : scaled(text, secondsPerUnit);
    }

    long bytes(String text) {
        return bytesPerUnit.compareTo(BigDecimal.ONE) == 0 ? Figures.whole(text) : scaled(text, bytesPerUnit);
    }

    /** A started second or byte counts. */
    private static long scaled(String text, BigDecimal factor) {
        return Figures.decimal(text)
                .multiply(factor)
                .setScale(0, RoundingMode.UP)
                .longValueExact();
    }
}
