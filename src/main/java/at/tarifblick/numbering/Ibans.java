package at.tarifblick.numbering;

import fr.marcwrobel.jbanking.Agreement;
import fr.marcwrobel.jbanking.IsoCountry;
import fr.marcwrobel.jbanking.iban.Iban;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a customer's IBAN, and hides most of one that is shown. */
public final class Ibans {
    private static final Pattern IN_TEXT =
            Pattern.compile("(?i)\\b[A-Z]{2}\\d\\d(?: ?[A-Z\\d]{4}){2,7}(?: ?[A-Z\\d]{1,3})?\\b");

    private Ibans() {}

    /** Without spaces. Absent unless it is sound, and of a SEPA country. */
    public static Optional<String> parse(String typed) {
        return Optional.of(plain(typed))
                .filter(Iban::isValid)
                .filter(iban -> IsoCountry.fromAlpha2Code(iban.substring(0, 2))
                        .filter(country -> country.isParticipatingTo(Agreement.SINGLE_EURO_PAYMENTS_AREA))
                        .isPresent());
    }

    /** The library counts Switzerland in, which is no member. */
    public static boolean isInEea(String iban) {
        return IsoCountry.fromAlpha2Code(iban.substring(0, 2))
                .filter(country -> country.isParticipatingTo(Agreement.EUROPEAN_ECONOMIC_AREA))
                .filter(country -> country != IsoCountry.CH)
                .isPresent();
    }

    public static String masked(String iban) {
        var plain = plain(iban);
        return plain.length() < 10 ? plain : plain.substring(0, 2) + " •••• " + plain.substring(plain.length() - 4);
    }

    public static String maskedIn(String text) {
        var found = IN_TEXT.matcher(text);
        for (int from = 0; found.find(from); from = found.start() + 1) {
            // The pattern may have taken in the words that follow.
            for (int end = found.end(); end > found.start(); end--) {
                var candidate = text.substring(found.start(), end);
                if (!candidate.endsWith(" ") && Iban.isValid(plain(candidate))) {
                    return text.substring(0, found.start()) + masked(candidate) + maskedIn(text.substring(end));
                }
            }
        }
        return text;
    }

    public static String grouped(String iban) {
        return iban.replaceAll("(.{4})(?=.)", "$1 ");
    }

    private static String plain(String typed) {
        return typed.replaceAll("[\\s\\h-]", "").toUpperCase(Locale.ROOT);
    }
}
