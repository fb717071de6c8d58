package at.tarifblick.records;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.cause.BadValue;
import at.tarifblick.numbering.Digits;
import at.tarifblick.records.profile.Units;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads whole numbers, durations and prices in their usual spellings. What could mean two things is refused. */
public final class Figures {
    private static final Pattern WHOLE = Pattern.compile("(\\d{1,18})(?:[.,](?:0{1,2}|0{4,}))?");
    private static final Pattern GROUPED =
            Pattern.compile("\\d{1,3}(?:([ '’])\\d{3}(?:\\1\\d{3}){0,4}|([.,])\\d{3}(?:\\2\\d{3}){1,4})");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d):([0-5]\\d)(?:[.,]0*(\\d*))?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{Alpha}+)\\.?");
    private static final Pattern SHARE_OF_A_DAY = Pattern.compile("0[.,]\\d{7,}");
    private static final Pattern FRACTION = Pattern.compile("\\d{0,18}[.,]\\d{1,18}");
    private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern PRICE =
            Pattern.compile("(?i)(?:(?:€|EUR) ?)?(\\d{1,9}(?:[.,]\\d+)?|[.,]\\d+)(?: ?(?:€|EUR))?");

    private Figures() {}

    static long whole(String text) {
        if (text.length() <= 18 && Digits.onlyFrom(0, text)) {
            return Long.parseLong(text);
        }
        var whole = WHOLE.matcher(text);
        if (whole.matches()) {
            return Long.parseLong(whole.group(1));
        }
        if (GROUPED.matcher(text).matches()) {
            return Long.parseLong(text.replaceAll("\\D", ""));
        }
        throw new BadValue(text, whyNotWhole(text));
    }

    private static String whyNotWhole(String text) {
        if (THOUSANDS_OR_DECIMAL.matcher(text).matches()) {
            return "file.thousands-or-decimal";
        }
        if (text.matches("[\\d.,]+[eE][+-]?\\d+")) {
            return "file.lost-figures";
        }
        if (Digits.onlyFrom(0, text)) {
            return "file.number-too-large";
        }
        return text.startsWith("-") ? "file.negative" : "file.not-whole";
    }

    /** The seconds or bytes of a field's cell. A unit in the cell wins over its column's. */
    static long quantity(String field, String text, BigDecimal unit, boolean refusesThousands) {
        boolean time = field.equals("seconds");
        if (Character.isLetter(text.charAt(text.length() - 1)) || text.endsWith(".")) {
            var parts = WITH_UNIT.matcher(text);
            var own = parts.matches() ? Units.byWord(field).get(parts.group(2).toLowerCase(Locale.ROOT)) : null;
            if (own != null) {
                return quantity(field, parts.group(1), own, true);
            }
        }
        boolean plain = unit.compareTo(BigDecimal.ONE) == 0;
        return time && (plain || text.contains(":"))
                ? seconds(text, refusesThousands)
                : plain ? whole(text) : scaled(text, unit, refusesThousands);
    }

    /** How many seconds or bytes a figure of some unit is. A started one counts. */
    private static long scaled(String text, BigDecimal unit, boolean refusesThousands) {
        if (refusesThousands && THOUSANDS_OR_DECIMAL.matcher(text).matches()) {
            throw new BadValue(text, "file.thousands-or-decimal");
        }
        var figure = FRACTION.matcher(text).matches()
                ? new BigDecimal(text.replace(',', '.'))
                : BigDecimal.valueOf(whole(text));
        return figure.multiply(unit)
                .setScale(0, RoundingMode.UP)
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .longValueExact();
    }

    /** A number of seconds, or hours, minutes and seconds. A started second counts. */
    private static long seconds(String text, boolean refusesThousands) {
        if (text.length() <= 18 && Digits.onlyFrom(0, text)) {
            return Long.parseLong(text);
        }
        if (SHARE_OF_A_DAY.matcher(text).matches()) {
            throw new BadValue(text, "file.share-of-a-day");
        }
        if (text.indexOf(':') < 0) {
            return scaled(text, BigDecimal.ONE, refusesThousands);
        }
        var clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            throw new BadValue(text, text.matches("\\d+:\\d\\d") ? "file.minutes-or-hours" : "file.not-a-duration");
        }
        return Long.parseLong(clock.group(1)) * 3600
                + Long.parseLong(clock.group(2)) * 60
                + Long.parseLong(clock.group(3))
                + (requireNonNullElse(clock.group(4), "").isEmpty() ? 0 : 1);
    }

    /** A number with a decimal point or comma, and perhaps a euro sign. */
    public static BigDecimal decimal(String text) {
        var figure = PRICE.matcher(text);
        if (!figure.matches()) {
            throw new BadValue(text, text.startsWith("-") ? "file.negative" : "file.not-a-number");
        }
        return new BigDecimal(figure.group(1).replace(',', '.'));
    }
}
