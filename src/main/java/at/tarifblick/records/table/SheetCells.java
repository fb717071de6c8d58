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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Spells a workbook's cells so that a file's readers cannot mistake them. To Excel, a date is a count of days. */
final class SheetCells {
    private static final MathContext EXCELS_DIGITS = new MathContext(15);
    private static final BigDecimal MILLIS_A_DAY = BigDecimal.valueOf(86_400_000);
    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_465);
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern LINE_BREAKS = Pattern.compile("[\\r\\n]+");
    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    /** What a number format shows. Its zeros are the digits that it pads to, and its unit is a word behind the figure. */
    private record Shown(boolean day, boolean time, boolean seconds, int zeros, String unit) {
        static Shown by(String format) {
            var signs = format.toLowerCase(Locale.ROOT)
                    .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard|am/pm", "");
            boolean time = signs.matches("(?s).*[hs].*");
            return new Shown(
                    signs.matches("(?s).*[dy].*") || (!time && signs.contains("m")),
                    time,
                    signs.contains("s"),
                    signs.matches("[0 /-]+") ? signs.replaceAll("[^0]", "").length() : 0,
                    format.matches("[#0.,]+\\\\? ?\" ?\\p{Alpha}+\\.?\"")
                            ? " " + format.replaceAll("[^\\p{Alpha}]", "")
                            : "");
        }
    }

    private final LocalDateTime dayZero;
    private final Map<String, Shown> formats = new HashMap<>();

    private final WorkbookParts.Results results;

    SheetCells(boolean from1904, WorkbookParts.Results results) {
        this.results = results;
        dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    /** On one line. */
    String text(Cell cell) {
        var formula = cell.getFormula();
        if (formula != null && !hasResult(cell)) {
            // ="0664…" only keeps a leading zero, and needs no working out.
            return oneLine((formula.matches("\"[^\"]*\"") ? "=" : CellText.NO_RESULT + "=") + formula);
        }
        return switch (cell.getValue()) {
            case BigDecimal number -> number(number, shown(cell));
            case null -> oneLine(requireNonNullElse(cell.getRawValue(), ""));
            case String text
            when cell.getType() != CellType.STRING ->
                IsoMoments.sinceDayZero(text, dayZero.toLocalDate())
                        .map(span ->
                                time(span, shown(cell).day() || shown(cell).time() ? shown(cell) : Shown.by("dhs")))
                        .orElseGet(() -> oneLine(unescaped(text)));
            case Object other -> oneLine(unescaped(other.toString()));
        };
    }

    private boolean hasResult(Cell cell) {
        return switch (results) {
            case OUTDATED -> false;
            case STORED -> cell.getValue() != null;
            case STORED_WITH_TEXTS -> cell.getRawValue() != null;
        };
    }

    /** XML cannot hold every character, so Excel writes a carriage return as {@code _x000D_}, and that text as {@code _x005F_x000D_}. */
    private static String unescaped(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        var plain = ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        return LONE_SURROGATE.matcher(plain).replaceAll("\ufffd");
    }

    private static String oneLine(String text) {
        return text.indexOf('\n') < 0 && text.indexOf('\r') < 0
                ? text
                : LINE_BREAKS.matcher(text).replaceAll(" ");
    }

    private Shown shown(Cell cell) {
        return formats.computeIfAbsent(formatOf(cell), Shown::by);
    }

    /** A workbook does not spell out Excel's own formats. */
    private static String formatOf(Cell cell) {
        int id = requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 17) || id == 22) {
            return id == 22 ? "dh" : "d";
        }
        if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
            return id == 18 || id == 20 ? "h" : "s";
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
            return time(
                    Duration.ofMillis(number.multiply(MILLIS_A_DAY)
                            .setScale(0, RoundingMode.HALF_UP)
                            .longValueExact()),
                    shown);
        }
        var plain = number.toPlainString();
        // 1.234 would be refused, as it may have a thousands mark.
        return (number.scale() == 3
                        ? plain + "0"
                        : number.scale() > 0 ? plain : "0".repeat(Math.max(0, shown.zeros() - plain.length())) + plain)
                + shown.unit();
    }

    private String time(Duration sinceDayZero, Shown shown) {
        long millis = sinceDayZero.toMillis();
        // A count of days with six decimals misses its second by up to 43 ms.
        long whole = Math.floorDiv(millis + 500, 1000) * 1000;
        var span = Duration.ofMillis(Math.abs(whole - millis) < 50 ? whole : millis);
        var fraction = span.toMillisPart() == 0
                ? ""
                : "." + Integer.toString(1000 + span.toMillisPart()).substring(1);
        // No record lasts that long, so it is a date whose format hides the day.
        if (span.toDays() <= 60) {
            // Excel takes a typed 1:05 for hours. Spelt as it is shown, it serves as a time of day, and is refused as a
            // duration.
            if (shown.time() && !shown.seconds() && span.toMillis() % 60_000 == 0 && !span.isZero()) {
                return String.format(Locale.ROOT, "%02d:%02d", span.toHours(), span.toMinutesPart());
            }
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
