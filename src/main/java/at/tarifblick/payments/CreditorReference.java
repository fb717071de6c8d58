package at.tarifblick.payments;

import fr.marcwrobel.jbanking.checkdigit.IbanCheckDigit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** An invoice's number with the check digits of ISO 11649, so that a mistyped digit pays nobody else's invoice. Invoice 1 has RF7400000001. */
public final class CreditorReference {
    private static final Pattern IN_TEXT = Pattern.compile("(?i)RF ?\\d\\d(?: ?\\d){6,8}\\d*");

    private CreditorReference() {}

    public static String of(long invoice) {
        var number = Claim.printed(invoice);
        return "RF" + IbanCheckDigit.INSTANCE.calculate("RF00" + number) + number;
    }

    /** The invoices whose references stand in a text with the right check digits. */
    public static List<Long> invoicesIn(String text) {
        return IN_TEXT.matcher(text)
                .results()
                .map(found -> found.group().replace(" ", "").toUpperCase(Locale.ROOT))
                .filter(typed -> typed.length() == 12 && typed.equals(of(Long.parseLong(typed.substring(4)))))
                .map(typed -> Long.valueOf(typed.substring(4)))
                .distinct()
                .toList();
    }

    /** The text without all that looks like a reference, so that a mistyped one is not read as a plain number. */
    public static String removedFrom(String text) {
        return IN_TEXT.matcher(text).replaceAll("_");
    }
}
