package at.tarifblick.records;

import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/** The checks that cells of any kind share. Each refuses with the cell's text and the cause. */
final class CellRules {
    private CellRules() {}

    static IllegalArgumentException refusal(String text, String cause) {
        return new IllegalArgumentException(
                "\"" + (text.length() > 60 ? text.substring(0, 60) + "…" : text) + "\" " + cause);
    }

    /** For an identifier, which a spreadsheet may have taken for a number and rounded. */
    static void requireAllDigits(String text) {
        if (text.contains("E+") && text.matches("\\d([.,]\\d+)?E\\+\\d+")) {
            throw refusal(text, "has lost digits in a spreadsheet; format the column as text and export it again");
        }
    }

    static String noLongerThan(int longest, String text) {
        if (text.length() > longest) {
            throw refusal(text, "is longer than the limit of " + longest + " characters");
        }
        return text;
    }

    static <T> T keyword(String text, Map<String, T> keywords) {
        var meaning = keywords.get(text.toLowerCase(Locale.ROOT));
        if (meaning == null) {
            throw refusal(text, "is not one of " + String.join(", ", new TreeSet<>(keywords.keySet())));
        }
        return meaning;
    }
}
