package at.tarifblick.numbering;

import fr.marcwrobel.jbanking.Agreement;
import fr.marcwrobel.jbanking.IsoCountry;
import fr.marcwrobel.jbanking.iban.Iban;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a customer's IBAN and BIC, and hides most of an IBAN that is shown. */
public final class Ibans {
    private static final Pattern IN_TEXT =
            Pattern.compile("(?i)\\b[A-Z]{2}\\d\\d(?: ?[A-Z\\d]{4}){2,7}(?: ?[A-Z\\d]{1,3})?\\b");

    private static final Pattern BIC = Pattern.compile("[A-Z\\d]{4}[A-Z]{2}[A-Z\\d]{2}([A-Z\\d]{3})?");

    /** These have joined SEPA since the library's list was made. None of them is in the EEA. */
    private static final Set<String> NEW_IN_SEPA = Set.of("AL", "MD", "ME", "MK", "RS");

    private Ibans() {}

    /** Without spaces. Absent unless it is sound, and of a SEPA country. */
    public static Optional<String> parse(String typed) {
        return Optional.of(plain(typed))
                .filter(Iban::isValid)
                .filter(iban -> NEW_IN_SEPA.contains(iban.substring(0, 2))
                        || IsoCountry.fromAlpha2Code(iban.substring(0, 2))
                                .filter(country -> country.isParticipatingTo(Agreement.SINGLE_EURO_PAYMENTS_AREA))
                                .isPresent());
    }

    /** In capitals and without spaces. Absent unless it has the form of ISO 9362; that the bank exists is not checked. */
    public static Optional<String> parseBic(String typed) {
        return Optional.of(plain(typed)).filter(BIC.asMatchPredicate());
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
