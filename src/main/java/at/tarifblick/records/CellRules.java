package at.tarifblick.records;

import at.tarifblick.cause.BadValue;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/** The checks that cells of any kind share. Each refuses with the cell's text and the cause. */
final class CellRules {
    private CellRules() {}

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
        var meaning = keywords.get(text.toLowerCase(Locale.ROOT));
        if (meaning == null) {
            throw new BadValue(text, "file.not-one-of", String.join(", ", new TreeSet<>(keywords.keySet())));
        }
        return meaning;
    }
}
