package at.tarifblick.records;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.cause.BadValue;
import at.tarifblick.cause.Causes;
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
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads dates and times in ISO and Austrian spelling. What could mean two things is refused. */
public final class Times {
    private static final String YEAR_FIRST = "(?<y>\\d{4})[-/.](?<m>\\d\\d?)[-/.](?<d>\\d\\d?)";
    private static final String COMPACT = "(?<y>\\d{4})(?<m>\\d\\d)(?<d>\\d\\d)";
    private static final String AUSTRIAN = "(?<d>\\d\\d?)\\. ?(?<m>\\d\\d?)\\. ?(?<y>\\d{4}|\\d\\d)";
    private static final String ZONE = "Z|UTC|GMT|CES?T|MES?Z|[A-Z]+/[A-Z_]+|[+-]\\d\\d(?::?\\d\\d)?";
    private static final String TIME =
            "(?:(?:T|,? +)(?<hour>\\d\\d?):?(?<minute>\\d\\d)(?::?(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
                    + "(?: ?(?<half>AM|PM)| ?Uhr)? ?(?<offset>" + ZONE + ")?)?";

    /** As a spreadsheet gives a date, before the time of day from another column. */
    private static final Pattern MIDNIGHT_BEFORE_A_TIME = Pattern.compile("[T ]0?0:00(?::00)?(?= \\d)");

    private static final Pattern DIGITS_ALONE =
            Pattern.compile("((?:19|20)\\d{6})(\\d{4}|\\d{6}(?:[.,]\\d+)?)(?=$|[ Z+-])");
    private static final Pattern EPOCH_SECONDS = Pattern.compile("(1\\d{9}|[6-9]\\d{8})(?:[.,](\\d{1,9}))?");
    private static final Pattern EPOCH_MILLIS = Pattern.compile("1\\d{12}");
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?i)\\d\\d?:\\d\\d.*|\\d{3,6}");
    private static final Map<String, ZoneOffset> OFFSETS = Map.of(
            "CET",
            ZoneOffset.ofHours(1),
            "MEZ",
            ZoneOffset.ofHours(1),
            "CEST",
            ZoneOffset.ofHours(2),
            "MESZ",
            ZoneOffset.ofHours(2));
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
            throw new BadValue(text, "file.no-such-time");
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
        var epoch = epoch(text);
        if (epoch != null) {
            return epoch;
        }
        var parts = match(text, "file.a-time");
        if (parts.group("hour") == null) {
            throw new BadValue(text, "file.no-time-of-day");
        }
        var local = date(text, parts).atTime(time(parts));
        var offset = parts.group("offset");
        if (offset == null || offset.contains("/")) {
            return inZone(text, local, offset == null ? zone : zone(offset));
        }
        return local.toInstant(
                Character.isLetter(offset.charAt(0))
                        ? OFFSETS.getOrDefault(offset.toUpperCase(Locale.ROOT), ZoneOffset.UTC)
                        : ZoneOffset.of(offset));
    }

    /** Up to 2033. Later ones start with a 2, as 2025031010 and 2503101000 do. */
    private static @Nullable Instant epoch(String text) {
        var seconds = EPOCH_SECONDS.matcher(text);
        if (seconds.matches()) {
            return Instant.ofEpochSecond(Long.parseLong(seconds.group(1))).plusMillis(millis(seconds.group(2)));
        }
        return EPOCH_MILLIS.matcher(text).matches() ? Instant.ofEpochMilli(Long.parseLong(text)) : null;
    }

    private static int millis(@Nullable String fraction) {
        return Integer.parseInt(requireNonNullElse(fraction, "") + "000", 0, 3, 10);
    }

    static boolean isZone(String text) {
        return text.matches("(?i)" + ZONE);
    }

    static boolean isTimeOfDay(String text) {
        return TIME_OF_DAY.matcher(text).matches();
    }

    /** Also where it does not say which is the day and which the month. */
    static boolean isDay(String text) {
        return text.matches("(\\d{1,4}[-/.] ?\\d\\d?[-/.] ?\\d{1,4}|\\d{8})([T ]0?0:00(:00)?)?");
    }

    /** A workbook's dates come year first, whatever pattern its texts have. */
    private static boolean isYearFirst(String text) {
        return text.matches("\\d{4}-\\d\\d-\\d\\d.*");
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
            if (isYearFirst(text)) {
                return instant(text, zone);
            }
            throw new BadValue(text, "file.not-the-pattern");
        }
    }

    static LocalDate date(String text, DateTimeFormatter pattern) {
        try {
            var day = LocalDate.parse(text, pattern);
            checkYear(text, day.getYear());
            return day;
        } catch (DateTimeException e) {
            if (isYearFirst(text)) {
                return date(text);
            }
            throw new BadValue(text, "file.not-the-pattern");
        }
    }

    /** Throws an {@link IllegalArgumentException} that names the cause. */
    public static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new BadValue(name, "file.not-a-zone");
        }
    }

    /** A spreadsheet may add midnight to a date. Seconds since 1970 name the day that they fall on in Vienna. */
    public static LocalDate date(String text) {
        var epoch = epoch(text);
        if (epoch != null) {
            return BillingTime.day(epoch);
        }
        var parts = match(text, "file.a-date");
        try {
            if (parts.group("hour") != null && !time(parts).equals(LocalTime.MIDNIGHT)) {
                throw new BadValue(text, "file.time-for-date");
            }
            return date(text, parts);
        } catch (DateTimeException e) {
            throw new BadValue(text, "file.no-such-date");
        }
    }

    private static Matcher match(String text, String expected) {
        var spaced = MIDNIGHT_BEFORE_A_TIME.matcher(text).replaceFirst("");
        var digits = DIGITS_ALONE.matcher(spaced);
        spaced = digits.lookingAt() ? digits.replaceFirst("$1T$2") : spaced;
        for (var spelling : SPELLINGS) {
            var parts = spelling.matcher(spaced);
            if (parts.matches()) {
                return parts;
            }
        }
        if (text.matches("\\d\\d?[/-]\\d\\d?[/-]\\d{2,4}\\b.*")) {
            throw new BadValue(text, "file.day-or-month", Causes.of(expected));
        }
        throw new BadValue(
                text, text.matches("\\d{5}([.,]\\d+)?") ? "file.day-count" : "file.is-not", Causes.of(expected));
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
            throw new BadValue(text, "file.outside-years", FIRST_YEAR, LAST_YEAR);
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

        return LocalTime.of(
                hour, Integer.parseInt(parts.group("minute")), second, millis(parts.group("fraction")) * 1_000_000);
    }

    /** In autumn's doubled hour, the first. */
    private static Instant inZone(String text, LocalDateTime local, ZoneId zone) {
        var offsets = zone.getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw new BadValue(text, "file.skipped-hour", zone);
        }
        return local.toInstant(offsets.getFirst());
    }
}
