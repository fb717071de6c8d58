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

    public static String masked(String iban) {
        var plain = plain(iban);
        return plain.length() < 10 ? plain : plain.substring(0, 2) + " •••• " + plain.substring(plain.length() - 4);
    }

    public static String maskedIn(String text) {
        return IN_TEXT.matcher(text).replaceAll(found -> maskedBeginning(found.group()));
    }

    public static String grouped(String iban) {
        return iban.replaceAll("(.{4})(?=.)", "$1 ");
    }

    /** The pattern may have taken in a word that follows. */
    private static String maskedBeginning(String found) {
        for (int end = found.length(); end > 0; end--) {
            if (Iban.isValid(plain(found.substring(0, end))) && found.charAt(end - 1) != ' ') {
                return masked(found.substring(0, end)) + found.substring(end);
            }
        }
        return found;
    }

    private static String plain(String typed) {
        return typed.replaceAll("[\\s\\h-]", "").toUpperCase(Locale.ROOT);
    }
}
