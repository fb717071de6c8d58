package at.tarifblick.bank;

import at.tarifblick.rating.money.Money;
import java.time.LocalDate;

/**
 * A camt.053 statement with its balances.
 *
 * @param title the bank's id for it
 * @param firstDay of its first entry; without entries, that of its closing balance
 * @param entries what its booked entries come to
 * @param accepted whether an administrator has let reminders go on in spite of its fault
 */
public record ListedStatement(
        long id,
        String account,
        String title,
        LocalDate firstDay,
        LocalDate lastDay,
        Money opening,
        Money closing,
        Money entries,
        boolean accepted) {
    public boolean addsUp() {
        return opening.plus(entries).equals(closing);
    }

    /** Whether the other is this statement sent again, or the bank's correction of one that did not add up. */
    boolean isVersionOf(ListedStatement other) {
        return account.equals(other.account)
                && lastDay.equals(other.lastDay)
                && ((opening.equals(other.opening)
                                && closing.equals(other.closing)
                                && (firstDay.equals(other.firstDay) || !addsUp() || !other.addsUp()))
                        || (title.equals(other.title)
                                && (!addsUp() || !other.addsUp())
                                && (opening.equals(other.opening) || closing.equals(other.closing))));
    }
}
