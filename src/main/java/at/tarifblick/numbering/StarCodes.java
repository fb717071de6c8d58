package at.tarifblick.numbering;

import at.tarifblick.rating.usage.Country;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is dialled with a star or a hash first: a service of the network, or a prefix to another number. */
final class StarCodes {
    /** Shows or withholds the caller's own number for one call. */
    private static final Pattern PREFIX = Pattern.compile("[*#]31#(?=.)");

    /** The same in North America. Nothing marks its end, so what follows must be too long for a plain code. */
    private static final Pattern NORTH_AMERICAN_PREFIX = Pattern.compile("\\*(?:67|82)(?=911$|[+\\d]{4})");

    /** Up to five digits as the sheets have it, and arguments that are too short for a number with a price. */
    private static final Pattern PLAIN = Pattern.compile("[*#]+\\d{0,5}(?:\\*\\d{0,4})*#*");

    private StarCodes() {}

    static boolean isOne(CharSequence number) {
        return !number.isEmpty() && (number.charAt(0) == '*' || number.charAt(0) == '#');
    }

    /** Whether no other number can be hidden in it. */
    static boolean isPlain(String code) {
        return PLAIN.matcher(code).matches();
    }

    /** The number or further code behind a known prefix, in its one spelling. */
    static @Nullable String behindPrefix(String code, Country visited) {
        var prefix = PREFIX.matcher(code);
        if (!prefix.lookingAt()
                && !(prefix.usePattern(NORTH_AMERICAN_PREFIX).lookingAt()
                        && ForeignNumbers.isInNorthAmerica(visited))) {
            return null;
        }
        var rest = code.substring(prefix.end());
        if (isOne(rest)) {
            return rest;
        }
        // A last hash only says that the number is complete.
        var number = rest.endsWith("#") ? rest.substring(0, rest.length() - 1) : rest;
        return Dialled.isBare(number) ? Dialled.spellSigns(number) : null;
    }
}
