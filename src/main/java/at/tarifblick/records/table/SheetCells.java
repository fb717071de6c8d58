package at.tarifblick.records.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Spells a workbook's cells so that a file's readers cannot mistake them. To Excel, a date is a count of days. */
final class SheetCells {
    private static final MathContext EXCELS_DIGITS = new MathContext(15);
    private static final BigDecimal MILLIS_A_DAY = BigDecimal.valueOf(86_400_000);
    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_465);
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    /** What a number format shows. Its zeros are the digits that it pads to, and its unit is a word behind the figure. */
    private record Shown(boolean day, boolean time, int zeros, String unit) {
        static Shown by(String format) {
            var signs = format.toLowerCase(Locale.ROOT)
                    .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard|am/pm", "");
            boolean time = signs.matches("(?s).*[hs].*");
            return new Shown(
                    signs.matches("(?s).*[dy].*") || (!time && signs.contains("m")),
                    time,
                    signs.matches("[0 /-]+") ? signs.replaceAll("[^0]", "").length() : 0,
                    format.matches("[#0.,]+\\\\? ?\" ?\\p{Alpha}+\\.?\"")
                            ? " " + format.replaceAll("[^\\p{Alpha}]", "")
                            : "");
        }
    }

    private final LocalDateTime dayZero;
    private final Map<String, Shown> formats = new HashMap<>();

    SheetCells(boolean from1904) {
        dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    String text(Cell cell) {
        return switch (cell.getValue()) {
            case BigDecimal number -> number(number, formats.computeIfAbsent(formatOf(cell), Shown::by));
            // A formula that was never worked out must not pass for an empty cell.
            case null ->
                cell.getType() == CellType.FORMULA
                        ? "=" + cell.getFormula()
                        : requireNonNullElse(cell.getRawValue(), "");
            case Object other -> other.toString();
        };
    }

    /** A workbook does not spell out Excel's own formats. */
    private static String formatOf(Cell cell) {
        int id = requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 17) || id == 22) {
            return id == 22 ? "dh" : "d";
        }
        if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
            return "s";
        }
        return requireNonNullElse(cell.getDataFormatString(), "");
    }

    private String number(BigDecimal stored, Shown shown) {
        var number = stored.round(EXCELS_DIGITS).stripTrailingZeros();
        if (number.precision() - number.scale() > EXCELS_DIGITS.getPrecision() || number.scale() > 30) {
            // Excel has dropped its last digits, and the readers refuse this spelling for that.
            return String.format(Locale.ROOT, "%.14E", number);
        }
        if ((shown.day() || shown.time()) && number.signum() >= 0 && number.compareTo(LAST_DAY) <= 0) {
            return time(number, shown);
        }
        var plain = number.toPlainString();
        // 1.234 would be refused, as it may have a thousands mark.
        return (number.scale() == 3
                        ? plain + "0"
                        : number.scale() > 0 ? plain : "0".repeat(Math.max(0, shown.zeros() - plain.length())) + plain)
                + shown.unit();
    }

    private String time(BigDecimal days, Shown shown) {
        long millis =
                days.multiply(MILLIS_A_DAY).setScale(0, RoundingMode.HALF_UP).longValueExact();
        // A count of days with six decimals misses its second by up to 43 ms.
        long whole = Math.floorDiv(millis + 500, 1000) * 1000;
        var span = Duration.ofMillis(Math.abs(whole - millis) < 50 ? whole : millis);
        var fraction = span.toMillisPart() == 0
                ? ""
                : "." + Integer.toString(1000 + span.toMillisPart()).substring(1);
        // No record lasts that long, so it is a date whose format hides the day.
        if (span.toDays() <= 60) {
            return String.format(
                    Locale.ROOT,
                    "%02d:%02d:%02d%s",
                    span.toHours(),
                    span.toMinutesPart(),
                    span.toSecondsPart(),
                    fraction);
        }
        var moment = dayZero.plus(span);
        return !shown.time() && moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toLocalDate() + "T" + CLOCK.format(moment) + fraction;
    }
}
