package at.tarifblick.numbering;

import java.util.regex.Pattern;

/** Brings the many spellings of a number into one: {@code 0664…}, {@code +49…}, {@code 112} or {@code *123}. */
final class Dialled {
    private static final int LONGEST = 24;
    private static final int LONGEST_SHORT_CODE = 6;
    private static final int SHORTEST_WITH_COUNTRY_CODE = 9;
    private static final String SEPARATORS = " \t/-.()'\u00a0\u202f\u2010\u2011\u2013\u202a\u202c";
    private static final Pattern SCIENTIFIC = Pattern.compile("[+]?\\d+([.,]\\d+)?[eE][+]?\\d+");

    private Dialled() {}

    /** Throws an {@link IllegalArgumentException} that names the cause. */
    static String normalise(String typed) {
        var number = isBare(typed) ? typed : withoutSeparators(typed);
        if (number.startsWith("00")) {
            number = "+" + number.substring(2);
        } else if (number.startsWith("43") && number.length() >= SHORTEST_WITH_COUNTRY_CODE) {
            number = "+" + number;
        }
        if (number.startsWith("+43")) {
            // Some write the trunk zero after the country code.
            number = number.startsWith("+430") ? number.substring(3) : "0" + number.substring(3);
        }
        if (number.startsWith("011") && number.length() <= LONGEST_SHORT_CODE + 1) {
            // No number in Vienna starts with 1: this is a short code such as 112 or 118 811 with a country code.
            number = number.substring(1);
        }
        check(typed, number);
        return number;
    }

    /** Whether it has only digits, perhaps after a plus. */
    static boolean isBare(String typed) {
        for (int i = typed.startsWith("+") ? 1 : 0; i < typed.length(); i++) {
            if (typed.charAt(i) < '0' || typed.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    private static String withoutSeparators(String typed) {
        var stripped = typed.strip();
        // "+49 (0)30 …" marks a zero that is dialled only within that country.
        var spelled = stripped.startsWith("(0)") ? stripped : stripped.replace("(0)", "");
        var number = new StringBuilder(spelled.length());
        for (int i = 0; i < spelled.length(); i++) {
            char sign = spelled.charAt(i);
            boolean starCode = !number.isEmpty() && number.charAt(0) == '*' && (sign == '*' || sign == '#');
            if ((sign >= '0' && sign <= '9') || (number.isEmpty() && (sign == '+' || sign == '*')) || starCode) {
                number.append(sign);
            } else if (SEPARATORS.indexOf(sign) < 0) {
                throw refusal(
                        typed,
                        SCIENTIFIC.matcher(stripped).matches()
                                ? "has lost digits in a spreadsheet; format the column as text and export it again"
                                : "is not a phone number");
            }
        }
        return number.toString();
    }

    private static void check(String typed, String number) {
        boolean full = number.startsWith("0") || number.startsWith("+");
        if (number.length() < (full ? 5 : 2) || number.startsWith("00") || number.startsWith("+0")) {
            throw refusal(typed, "is not a complete phone number");
        }
        if (number.length() > LONGEST) {
            throw refusal(typed, "is too long for a phone number");
        }
        if (!full && number.length() > LONGEST_SHORT_CODE && !number.startsWith("*") && !number.startsWith("11")) {
            throw refusal(typed, "could be Austrian or foreign; start it with 0, or with + and the country code");
        }
    }

    private static IllegalArgumentException refusal(String typed, String cause) {
        return new IllegalArgumentException("\"" + typed + "\" " + cause);
    }
}
