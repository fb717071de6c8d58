package at.tarifblick.bank;

import at.tarifblick.identity.Secrets;
import java.util.HashMap;
import java.util.Map;

/** A payment with the fingerprint by which it is known when its file comes again. How the hashes are made is a stored format. */
record FingerprintedPayment(Booking booking, Fingerprint fingerprint) {
    /** Hashes of the bank's reference, which is empty without one, and of what the payment says. Both take in the day and the amount. */
    record Fingerprint(BankFile.Kind kind, String reference, String content) {}

    /** Makes the fingerprints of one file. Equal payments in it are numbered, as each of them was made. */
    static final class Maker {
        private final BankFile.Kind kind;
        private final Map<String, Integer> counts = new HashMap<>();

        Maker(BankFile.Kind kind) {
            this.kind = kind;
        }

        FingerprintedPayment ofEntry(Booking entry) {
            return of(entry, entry.references().bank());
        }

        /** One without a reference of its own goes by its sum's reference and its own content. */
        FingerprintedPayment ofPart(Booking part, Booking sum) {
            var own = part.references().bank();
            var shared = sum.references().bank();
            if (!own.isEmpty() && !own.equals(shared)) {
                return of(part, own);
            }
            return of(part, shared.isEmpty() ? "" : shared + "\n" + contentOf(part));
        }

        private FingerprintedPayment of(Booking booking, String reference) {
            var common = booking.day() + "\n" + booking.amount() + booking.currency() + "\n";
            var byReference = reference.contains("\n")
                    ? numbered("part\n" + common + reference)
                    : Secrets.hash(common + reference);
            return new FingerprintedPayment(
                    booking,
                    new Fingerprint(
                            kind, reference.isEmpty() ? "" : byReference, numbered(common + contentOf(booking))));
        }

        private String numbered(String text) {
            return Secrets.hash(text + "\n" + counts.merge(Secrets.hash(text), 1, Integer::sum));
        }

        private static String contentOf(Booking booking) {
            return String.join(
                    "\n",
                    booking.party().iban(),
                    booking.references().endToEnd(),
                    booking.references().mandate(),
                    booking.text().replaceAll("\\s", ""));
        }
    }
}
