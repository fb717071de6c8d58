package at.tarifblick.numbering;

import static java.util.Objects.requireNonNull;

import at.tarifblick.cause.BadValue;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Brings the many spellings of a number into one: {@code 0664…}, {@code +49…}, {@code 112} or {@code *123}. The ids of
 * stored records depend on it: what is taken once must keep its spelling.
 */
final class Dialled {
    static final int LONGEST = 24;
    static final int LONGEST_SHORT_CODE = 6;
    private static final int SHORTEST_WITH_COUNTRY_CODE = 9;
    private static final String SEPARATORS = " \t/-.()'\u00a0\u202f\u2010\u2011\u2013\u202a\u202c";
    private static final Pattern SCIENTIFIC = Pattern.compile("[+]?\\d+([.,]\\d+)?[eE][+]?\\d+");

    private static final Pattern WRAPPED = Pattern.compile("(?i)<?(?:(?:tel|sips?):)?([^@;>]*?)#?(?:[@;>].*)?");
    private static final Pattern EMERGENCY_SERVICE = Pattern.compile("(?i)<?urn:service:sos\\b.*");

    private Dialled() {}

    /** Without the URI around it, and without the hash that ends the dialling. */
    static String unwrapped(String written) {
        if (EMERGENCY_SERVICE.matcher(written).matches()) {
            return "112";
        }
        var wrapped = WRAPPED.matcher(written);
        return wrapped.matches() ? wrapped.group(1) : written;
    }

    /** Throws an {@link IllegalArgumentException} that names the cause. */
    static String normalise(String typed) {
        var number = spell(typed);
        if (faultOf(number) != null) {
            throw refusalOf(typed);
        }
        return number;
    }

    /** As {@link #normalise}, but the result may be no complete number. */
    static String spell(String typed) {
        return spellSigns(isBare(typed) ? typed : withoutSeparators(typed));
    }

    /** For a number that has no separators. */
    static String spellSigns(String signs) {
        var number = signs;
        // 000 and 001 are emergency numbers in some countries.
        if (number.startsWith("00") && number.length() > 3) {
            number = "+" + number.substring(2);
        } else if (number.startsWith("43") && number.length() >= SHORTEST_WITH_COUNTRY_CODE) {
            number = "+" + number;
        }
        if ((number.startsWith("+431") && number.length() == "+43144".length()) || number.equals("+43911")) {
            return number.substring(3);
        }
        if (number.startsWith("+43")) {
            // Some write the trunk zero after the country code.
            number = number.startsWith("+430") ? number.substring(3) : "0" + number.substring(3);
        }
        if (number.startsWith("011") && number.length() <= LONGEST_SHORT_CODE + 1) {
            // No number in Vienna starts with 1: this is a short code such as 112 or 118 811 with a country code.
            number = number.substring(1);
        }
        return number;
    }

    /** Whether it has only digits, perhaps after a plus. */
    static boolean isBare(String typed) {
        return Digits.onlyFrom(typed.startsWith("+") ? 1 : 0, typed);
    }

    private static String withoutSeparators(String typed) {
        var stripped = typed.strip();
        // "+49 (0)30 …" marks a zero that is dialled only within that country.
        var spelled = stripped.startsWith("(0)") ? stripped : stripped.replace("(0)", "");
        var number = new StringBuilder(spelled.length());
        for (int i = 0; i < spelled.length(); i++) {
            char sign = spelled.charAt(i);
            boolean takesSymbols = number.isEmpty() || StarCodes.isOne(number);
            if ((sign >= '0' && sign <= '9') || (takesSymbols && (sign == '+' || sign == '*' || sign == '#'))) {
                number.append(sign);
            } else if (SEPARATORS.indexOf(sign) < 0) {
                throw new BadValue(
                        typed, SCIENTIFIC.matcher(stripped).matches() ? "file.lost-digits" : "file.not-a-phone-number");
            }
        }
        return number.toString();
    }

    /** The key of why a spelt number is none; absent for a complete one. */
    static @Nullable String faultOf(String number) {
        boolean full = number.startsWith("0") || number.startsWith("+");
        if (number.length() < (full ? 5 : 2) || number.startsWith("00") || number.startsWith("+0")) {
            return "file.number-incomplete";
        }
        if (number.length() > LONGEST) {
            return "file.number-too-long";
        }
        if (!full && number.length() > LONGEST_SHORT_CODE && !StarCodes.isOne(number) && !number.startsWith("11")) {
            return "file.home-or-foreign";
        }
        return null;
    }

    /** For a number that has a fault. */
    static IllegalArgumentException refusalOf(String typed) {
        return new BadValue(typed, requireNonNull(faultOf(spell(typed))));
    }
}
