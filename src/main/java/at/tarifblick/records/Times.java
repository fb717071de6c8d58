package at.tarifblick.records;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.rating.usage.BillingTime;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads dates and times in ISO and Austrian spelling. What could mean two things is refused. */
public final class Times {
    private static final String YEAR_FIRST = "(?<y>\\d{4})[-/.](?<m>\\d\\d?)[-/.](?<d>\\d\\d?)";
    private static final String COMPACT = "(?<y>\\d{4})(?<m>\\d\\d)(?<d>\\d\\d)";
    private static final String AUSTRIAN = "(?<d>\\d\\d?)\\. ?(?<m>\\d\\d?)\\. ?(?<y>\\d{4}|\\d\\d)";
    private static final String TIME =
            "(?:(?:T|,? +)(?<hour>\\d\\d?):?(?<minute>\\d\\d)(?::?(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
                    + "(?: ?(?<half>AM|PM))? ?(?<offset>Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?)?";
    private static final List<Pattern> SPELLINGS = Stream.of(YEAR_FIRST, AUSTRIAN, COMPACT)
            .map(date -> Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE))
            .toList();
    public static final int FIRST_YEAR = 1990;
    public static final int LAST_YEAR = 2099;

    private Times() {}

    /** Without an offset, the time is that of the given zone. It is kept to the millisecond. */
    public static Instant instant(String text, ZoneId zone) {
        try {
            var usual = usualIso(text, zone);
            return usual == null ? anySpelling(text, zone) : usual;
        } catch (DateTimeException e) {
            throw CellRules.refusal(text, "is a time that does not exist");
        }
    }

    /** Nearly every record is written 2025-03-31T14:05:09, with Z or +02:00 or nothing. Patterns take ten times as long. */
    private static @Nullable Instant usualIso(String text, ZoneId zone) {
        int length = text.length();
        if ((length != 19 && length != 20 && length != 25)
                || !fits(text, length == 20 ? "0000-00-00T00:00:00Z" : "0000-00-00T00:00:00+00:00")) {
            return null;
        }
        int year = digits(text, 0) * 100 + digits(text, 2);
        checkYear(text, year);
        var local = LocalDateTime.of(
                year, digits(text, 5), digits(text, 8), digits(text, 11), digits(text, 14), digits(text, 17));
        return length == 19
                ? inZone(text, local, zone)
                : local.toInstant(
                        length == 20 ? ZoneOffset.UTC : ZoneOffset.ofHoursMinutes(digits(text, 20), digits(text, 23)));
    }

    /** In the shape, 0 stands for any digit. */
    private static boolean fits(String text, String shape) {
        for (int i = 0; i < text.length(); i++) {
            char sign = text.charAt(i);
            if (shape.charAt(i) == '0' ? sign < '0' || sign > '9' : sign != shape.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private static int digits(String text, int at) {
        return (text.charAt(at) - '0') * 10 + (text.charAt(at + 1) - '0');
    }

    private static Instant anySpelling(String text, ZoneId zone) {
        var parts = match(text, "a time such as 2025-03-31T14:05:09 or 31.03.2025 14:05:09");
        if (parts.group("hour") == null) {
            throw CellRules.refusal(text, "has no time of day");
        }
        var local = date(text, parts).atTime(time(parts));
        var offset = parts.group("offset");
        if (offset == null) {
            return inZone(text, local, zone);
        }
        return local.toInstant(Character.isLetter(offset.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(offset));
    }

    static Instant instant(String text, DateTimeFormatter pattern, ZoneId zone) {
        try {
            var parsed = pattern.parseBest(text, ZonedDateTime::from, LocalDateTime::from);
            var instant = parsed instanceof ZonedDateTime zoned
                    ? zoned.toInstant()
                    : inZone(text, (LocalDateTime) parsed, zone);
            checkYear(text, BillingTime.day(instant).getYear());
            return instant.truncatedTo(ChronoUnit.MILLIS);
        } catch (DateTimeException e) {
            throw CellRules.refusal(text, "does not fit the format's date pattern");
        }
    }

    /** A spreadsheet may add midnight to a date. */
    public static LocalDate date(String text) {
        var parts = match(text, "a date such as 2025-03-31 or 31.03.2025");
        try {
            if (parts.group("hour") != null && !time(parts).equals(LocalTime.MIDNIGHT)) {
                throw CellRules.refusal(text, "has a time of day where a date is expected");
            }
            return date(text, parts);
        } catch (DateTimeException e) {
            throw CellRules.refusal(text, "is a date that does not exist");
        }
    }

    private static Matcher match(String text, String expected) {
        for (var spelling : SPELLINGS) {
            var parts = spelling.matcher(text);
            if (parts.matches()) {
                return parts;
            }
        }
        if (text.matches("\\d\\d?[/-]\\d\\d?[/-]\\d{2,4}\\b.*")) {
            throw CellRules.refusal(text, "does not say which is the day and which the month; write " + expected);
        }
        throw CellRules.refusal(
                text,
                text.matches("\\d{5}([.,]\\d+)?")
                        ? "looks like a spreadsheet's day count; write " + expected
                        : "is not " + expected);
    }

    private static LocalDate date(String text, Matcher parts) {
        int year = Integer.parseInt(parts.group("y")) + (parts.group("y").length() == 2 ? 2000 : 0);
        checkYear(text, year);
        return LocalDate.of(year, Integer.parseInt(parts.group("m")), Integer.parseInt(parts.group("d")));
    }

    public static boolean isPlausible(int year) {
        return year >= FIRST_YEAR && year <= LAST_YEAR;
    }

    private static void checkYear(String text, int year) {
        if (!isPlausible(year)) {
            throw CellRules.refusal(text, "lies outside the years " + FIRST_YEAR + " to " + LAST_YEAR);
        }
    }

    private static LocalTime time(Matcher parts) {
        int hour = Integer.parseInt(parts.group("hour"));
        var half = parts.group("half");
        if (half != null) {
            hour = ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % 12
                    + (half.equalsIgnoreCase("PM") ? 12 : 0);
        }
        int second = Integer.parseInt(requireNonNullElse(parts.group("second"), "0"));
        int millis = Integer.parseInt(requireNonNullElse(parts.group("fraction"), "") + "000", 0, 3, 10);
        return LocalTime.of(hour, Integer.parseInt(parts.group("minute")), second, millis * 1_000_000);
    }

    /** In autumn's doubled hour, the first. */
    private static Instant inZone(String text, LocalDateTime local, ZoneId zone) {
        var offsets = zone.getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw CellRules.refusal(
                    text, "does not exist in " + zone + ", where the clocks skip that hour; add an offset");
        }
        return local.toInstant(offsets.getFirst());
    }
}
