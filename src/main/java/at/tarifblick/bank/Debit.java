package at.tarifblick.bank;

import at.tarifblick.contract.Mandate;
import at.tarifblick.payments.Claim;
import at.tarifblick.rating.money.Money;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One invoice in a direct debit file, with the mandate as it stood.
 *
 * @param announced whether the customer knows its amount and day
 */
record Debit(
        long invoice,
        long file,
        LocalDate collectOn,
        Money amount,
        Mandate mandate,
        Amendment amendment,
        boolean announced,
        Course course) {
    static final Pattern END_TO_END = Pattern.compile("RE-(?<invoice>\\d{8,12})-F(?<file>\\d{1,12})");
    static final Pattern BATCH = Pattern.compile("F(?<file>\\d{1,12})-\\d{8}");

    /** Every debit begins as drawn, and ends in one of the others. The names are stored. */
    enum State {
        DRAWN,
        COLLECTED,
        /** It failed before any money moved. */
        REJECTED,
        RETURNED,
        TAKEN_BACK
    }

    /** What has changed since the mandate's last debit. The creditor's former name and id are empty where they have not. */
    record Amendment(boolean newAccount, String formerCreditor, String formerCreditorId) {
        static final Amendment NONE = new Amendment(false, "", "");
    }

    /**
     * What has become of a debit.
     *
     * @param rejected whether the bank or staff have said that it was not made. A credit for it counts all the same.
     * @param reason the bank's last code for a failure, or empty
     * @param inReview whether staff have yet to say how its invoice is paid
     */
    record Course(State state, boolean rejected, String reason, boolean feeCharged, boolean inReview) {
        static final Course DRAWN = new Course(State.DRAWN, false, "", false, false);

        Course in(State next) {
            return new Course(
                    next, rejected, reason, feeCharged, inReview && next != State.COLLECTED && next != State.DRAWN);
        }

        Course rejectedFor(String code) {
            return new Course(state, true, code, feeCharged, inReview);
        }

        Course failedFor(String code, boolean withFee, boolean review) {
            return new Course(state, rejected, code, feeCharged || withFee, review);
        }

        boolean hasFailed() {
            return state == State.REJECTED || state == State.RETURNED;
        }
    }

    static Money sum(List<Debit> debits) {
        return debits.stream().map(Debit::amount).reduce(Money.ZERO, Money::plus);
    }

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

    State state() {
        return course.state();
    }

    /** Whether the debtor's bank has seen it, as far as we know. */
    boolean wasPresented() {
        return state() != State.TAKEN_BACK && state() != State.REJECTED;
    }
}
