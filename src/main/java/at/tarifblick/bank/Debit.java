package at.tarifblick.bank;

import at.tarifblick.contract.Mandate;
import at.tarifblick.payments.Claim;
import at.tarifblick.rating.money.Money;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.regex.Pattern;

/**
 * One invoice in a direct debit file, with the mandate as it stood.
 *
 * @param amended whether the mandate's last debit was from another account
 * @param announced whether the customer knows its amount and day
 */
record Debit(
        long invoice,
        long file,
        LocalDate collectOn,
        Money amount,
        Mandate mandate,
        boolean amended,
        boolean announced) {
    static final Pattern END_TO_END = Pattern.compile("RE-(?<invoice>\\d{8,12})-F\\d+");
    static final Pattern BATCH = Pattern.compile("F(?<file>\\d{1,12})-\\d{8}");

    String endToEnd() {
        return "RE-" + Claim.printed(invoice) + "-F" + file;
    }

    /** A file has one for each day of collection. */
    String batch() {
        return "F" + file + "-" + DateTimeFormatter.BASIC_ISO_DATE.format(collectOn);
    }

    long customerId() {
        return mandate.customerId();
    }
}
