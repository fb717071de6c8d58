package at.tarifblick.records;

import at.tarifblick.cause.BadValue;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The checks that cells of any kind share. Each refuses with the cell's text and the cause. */
final class CellRules {
    private static final Pattern ZERO_DECIMALS = Pattern.compile("(0|[1-9]\\d*)[.,]00?");

    private CellRules() {}

    /** For a code in digits, which a program may have taken for a number and written as {@code 4020.0}. */
    static String withoutZeroDecimals(String text) {
        if (!text.endsWith("0") || (text.indexOf('.') < 0 && text.indexOf(',') < 0)) {
            return text;
        }
        var number = ZERO_DECIMALS.matcher(text);
        return number.matches() ? number.group(1) : text;
    }

    /** For an identifier, which a spreadsheet may have taken for a number and rounded. */
    static void requireAllDigits(String text) {
        if (text.contains("E+") && text.matches("\\d([.,]\\d+)?E\\+\\d+")) {
            throw new BadValue(text, "file.lost-digits");
        }
    }

    static String noLongerThan(int longest, String text) {
        if (text.length() > longest) {
            throw new BadValue(text, "file.too-long", longest);
        }
        return text;
    }

    static <T> T keyword(String text, Map<String, T> keywords) {
        var meaning = keywords.get(withoutZeroDecimals(text).toLowerCase(Locale.ROOT));
        if (meaning == null) {
            throw new BadValue(text, "file.not-one-of", String.join(", ", new TreeSet<>(keywords.keySet())));
        }
        return meaning;
    }
}
