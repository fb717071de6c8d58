package at.tarifblick.bank;

import at.tarifblick.identity.Secrets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A payment with the key by which it is known when it comes again, in the same file or another.
 *
 * @param isListed whether it is a sum whose payments are booked one by one
 */
record Keyed(Booking booking, BookingStore.Key key, boolean isListed) {
    /** A sum stands after its payments, so that it counts as seen only once they are. */
    static List<Keyed> allOf(Statement statement, Function<Booking, List<Debit>> batches) {
        var keys = new Keys(statement.notification(), new HashMap<>());
        var all = new ArrayList<Keyed>();
        for (var entry : statement.entries()) {
            var whole = entry.whole();
            var bank = whole.references().bank();
            var parts = entry.parts().isEmpty()
                    ? batches.apply(whole).stream()
                            .map(debit -> partOf(whole, debit))
                            .toList()
                    : entry.parts();
            for (var part : parts) {
                var own = part.references().bank();
                all.add(new Keyed(
                        part,
                        keys.of(
                                part,
                                own.isEmpty() || own.equals(bank)
                                        ? bank.isEmpty() ? "" : bank + "\n" + contentOf(part)
                                        : own),
                        false));
            }
            all.add(new Keyed(whole, keys.of(whole, bank), !parts.isEmpty()));
        }
        return all;
    }

    private static Booking partOf(Booking sum, Debit debit) {
        return new Booking(
                sum.day(),
                debit.amount(),
                debit.amount(),
                sum.currency(),
                new Booking.Party("", ""),
                new Booking.References(
                        "", debit.batch(), debit.endToEnd(), debit.mandate().reference()),
                "",
                false,
                false,
                "");
    }

    private static String contentOf(Booking booking) {
        return String.join(
                "\n",
                booking.party().iban(),
                booking.references().endToEnd(),
                booking.references().mandate(),
                booking.text().replaceAll("\\s", ""));
    }

    /** Equal payments in one file are numbered, as each of them was made. One whose reference stands twice there was not. */
    private record Keys(boolean notification, Map<String, Integer> counts) {
        BookingStore.Key of(Booking booking, String reference) {
            var common = booking.day() + "\n" + booking.amount() + booking.currency() + "\n";
            var content = common + contentOf(booking);
            var byReference = reference.contains("\n")
                    ? numbered("part\n" + common + reference)
                    : Secrets.hash(common + reference);
            return new BookingStore.Key(reference.isEmpty() ? "" : byReference, numbered(content), notification);
        }

        private String numbered(String text) {
            return Secrets.hash(text + "\n" + counts.merge(Secrets.hash(text), 1, Integer::sum));
        }
    }
}
