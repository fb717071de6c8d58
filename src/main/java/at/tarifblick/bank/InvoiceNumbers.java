package at.tarifblick.bank;

import at.tarifblick.numbering.Ibans;
import at.tarifblick.payments.CreditorReference;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what could be an invoice's number in what a payer has typed. */
final class InvoiceNumbers {
    private static final int MOST = 24;
    private static final Pattern PRINTED = Pattern.compile("(?<![\\dG])0\\d{7}(?!\\d)");

    /** As a bank breaks a line, or a payer groups digits. */
    private static final Pattern BROKEN =
            Pattern.compile("(?<![\\dG])0(?=\\d{0,6}[ .-]\\d)(?:[ .-]?\\d){7}(?![\\d]|[.-]\\d)");

    private static final Pattern DATE = Pattern.compile("0\\d[ .-]\\d\\d[ .-]20\\d\\d");

    /** Neither part of a date nor of an amount. */
    private static final Pattern ANY = Pattern.compile("(?<!\\d|\\d[.,/-])\\d{1,12}(?!\\d|[.,/-]\\d)");

    /** An IBAN, sound or not, and a number that is called a customer's. */
    private static final Pattern OTHER = Pattern.compile(
            "(?i)\\b[A-Z]{2}\\d\\d(?: \\d{4}){4,7}|\\b(?:kunden?|kd|customer)[ .-]*(?:nummer|nr|number|no)?[ .:#]*\\d+");

    private InvoiceNumbers() {}

    /** With all eight digits. */
    static List<Long> printedIn(String text) {
        return numbers(Stream.concat(
                found(PRINTED, text),
                found(BROKEN, text).filter(digits -> !DATE.matcher(digits).matches())));
    }

    /** Also with fewer or more leading zeros. */
    static List<Long> anyIn(String text) {
        return numbers(found(ANY, text));
    }

    private static Stream<String> found(Pattern pattern, String text) {
        return pattern.matcher(OTHER.matcher(Ibans.maskedIn(CreditorReference.removedFrom(text)))
                        .replaceAll("_"))
                .results()
                .map(MatchResult::group);
    }

    private static List<Long> numbers(Stream<String> found) {
        return found.map(digits -> Long.valueOf(digits.replaceAll("\\D", "")))
                .distinct()
                .limit(MOST)
                .toList();
    }
}
