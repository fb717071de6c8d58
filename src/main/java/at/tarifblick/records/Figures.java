package at.tarifblick.records;

import static at.tarifblick.records.CellRules.refusal;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads whole numbers, durations and prices in their usual spellings. What could mean two things is refused. */
public final class Figures {
    private static final Pattern WHOLE = Pattern.compile("(\\d{1,18})(?:[.,](?:0{1,2}|0{4,}))?");
    private static final Pattern GROUPED =
            Pattern.compile("\\d{1,3}(?:([ '’])\\d{3}(?:\\1\\d{3}){0,4}|([.,])\\d{3}(?:\\2\\d{3}){1,4})");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d):([0-5]\\d)");
    private static final Pattern PRICE =
            Pattern.compile("(?i)(?:(?:€|EUR) ?)?(\\d{1,9}(?:[.,]\\d+)?|[.,]\\d+)(?: ?(?:€|EUR))?");

    private Figures() {}

    static long whole(String text) {
        if (text.length() <= 18 && isDigits(text)) {
            return Long.parseLong(text);
        }
        var whole = WHOLE.matcher(text);
        if (whole.matches()) {
            return Long.parseLong(whole.group(1));
        }
        if (GROUPED.matcher(text).matches()) {
            return Long.parseLong(text.replaceAll("\\D", ""));
        }
        throw refusal(text, whyNotWhole(text));
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    private static String whyNotWhole(String text) {
        if (text.matches("\\d{1,3}[.,]\\d{3}")) {
            return "could be a decimal or have a thousands separator; write it with digits alone";
        }
        if (text.matches("[\\d.,]+[eE][+-]?\\d+")) {
            return "has lost digits in a spreadsheet; format the column as a number and export it again";
        }
        if (isDigits(text)) {
            return "is too large";
        }
        return text.startsWith("-") ? "is negative" : "is not a whole number";
    }

    /** A number of seconds, or hours, minutes and seconds. */
    static long seconds(String text) {
        if (text.indexOf(':') < 0) {
            return whole(text);
        }
        var clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            throw refusal(
                    text,
                    text.matches("\\d+:\\d\\d")
                            ? "could be minutes or hours; write it as h:mm:ss"
                            : "is not a duration such as 65 or 0:01:05");
        }
        return Long.parseLong(clock.group(1)) * 3600
                + Long.parseLong(clock.group(2)) * 60
                + Long.parseLong(clock.group(3));
    }

    /** A number with a decimal point or comma, and perhaps a euro sign. */
    public static BigDecimal decimal(String text) {
        var figure = PRICE.matcher(text);
        if (!figure.matches()) {
            throw refusal(text, text.startsWith("-") ? "is negative" : "is not a number such as 2.17");
        }
        return new BigDecimal(figure.group(1).replace(',', '.'));
    }
}
