package at.tarifblick.bank;

/**
 * A payment of a bank file with all that is stored about it. An id of 0 is none.
 *
 * @param statement the camt.053 statement that listed it
 * @param sum the entry that it is a part of
 * @param twin the payment that it repeats, or may repeat while it waits
 * @param ofRelease2 whether it was stored without its references and its sum
 */
record BookingRow(
        long id,
        StoredBooking.State state,
        Booking booking,
        FingerprintedPayment.Fingerprint fingerprint,
        long statement,
        long sum,
        long twin,
        boolean ofRelease2) {
    /** One that is yet to be compared with those that are known. */
    static BookingRow arriving(long id, FingerprintedPayment payment, long statement, long sum) {
        return new BookingRow(
                id, StoredBooking.State.NEW, payment.booking(), payment.fingerprint(), statement, sum, 0, false);
    }

    /** Only its fingerprint is kept, as the payer's details stand with the original. */
    BookingRow repeating(BookingRow original) {
        var bare = new Booking(
                booking.day(),
                booking.amount(),
                booking.amount(),
                booking.currency(),
                Booking.Party.NONE,
                Booking.References.NONE,
                "",
                booking.isSum(),
                false,
                "");
        return new BookingRow(id, StoredBooking.State.REPEAT, bare, fingerprint, statement, sum, original.id(), false);
    }

    BookingRow perhapsRepeating(BookingRow original) {
        return new BookingRow(
                id, StoredBooking.State.PERHAPS_KNOWN, booking, fingerprint, statement, sum, original.id(), false);
    }

    boolean isInDoubt() {
        return twin != 0 && state.waits();
    }

    /** The id of the row that stands for the payment itself. */
    long payment() {
        return twin == 0 || isInDoubt() ? id : twin;
    }

    /** The state in which it waits when nothing has matched it, or when staff have put it back. */
    StoredBooking.State waitingState() {
        if (twin != 0) {
            return StoredBooking.State.PERHAPS_KNOWN;
        }
        if (booking.isOutgoing() && !ofRelease2) {
            return StoredBooking.State.OUTGOING;
        }
        if (!booking.isInEuros()) {
            return StoredBooking.State.FOREIGN_CURRENCY;
        }
        // A batch of which one debit is left has a single payment, and is a sum all the same.
        return booking.isSum() || (booking.mayBeBatch() && booking.isAnonymous())
                ? StoredBooking.State.SUM
                : StoredBooking.State.UNCERTAIN;
    }
}
