package at.tarifblick.bank;

import java.util.List;
import java.util.Set;

/**
 * What a camt.053 or camt.054 file has booked.
 *
 * @param notification whether it is a camt.054
 * @param pending how many entries are not booked yet
 */
record Statement(boolean notification, Set<String> accounts, List<Entry> entries, int pending) {
    /** A line of the statement, and the payments in it where it lists several. */
    record Entry(Booking whole, List<Booking> parts) {}
}
