package at.tarifblick.bank;

import at.tarifblick.contract.Mandates;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Says which of our debits an entry is about, and only where that is certain. */
@Component
class DebitMatcher {
    private static final int WEEKS_TO_RETURN = 9;

    private final DebitStore debits;
    private final Mandates mandates;

    DebitMatcher(DebitStore debits, Mandates mandates) {
        this.debits = debits;
        this.mandates = mandates;
    }

    /** By its end-to-end id or, for a return without one, by its mandate. */
    Optional<Debit> debitOf(Booking booking) {
        var endToEnd = booking.references().endToEnd();
        if (!endToEnd.isEmpty() || booking.isCredit()) {
            return withId(endToEnd);
        }
        var named = InvoiceNumbers.printedIn(booking.text());
        var left = under(booking.references().mandate()).stream()
                .filter(debit -> named.isEmpty() || named.contains(debit.invoice()))
                .filter(debit -> booking.isOf(debit.amount().negated()))
                .toList();
        if (left.size() > 1) {
            left = left.stream()
                    .filter(debit -> debit.state() != Debit.State.TAKEN_BACK
                            && !debit.collectOn().isAfter(booking.day())
                            && debit.collectOn().plusWeeks(WEEKS_TO_RETURN).isAfter(booking.day()))
                    .toList();
        }
        return left.size() == 1 ? Optional.of(left.getFirst()) : Optional.empty();
    }

    Optional<Debit> withId(String endToEnd) {
        var id = Debit.END_TO_END.matcher(endToEnd);
        return id.matches()
                ? debits.find(Long.parseLong(id.group("invoice")), Long.parseLong(id.group("file")))
                : Optional.empty();
    }

    /** Oldest first. */
    List<Debit> under(String mandate) {
        return mandate.isEmpty()
                ? List.of()
                : mandates.withReference(mandate).stream()
                        .flatMap(given -> debits.ofCustomer(given.customerId()).stream())
                        .filter(debit -> debit.mandate().reference().equalsIgnoreCase(mandate))
                        .toList();
    }

    List<Debit> inBatch(String batchId) {
        var id = Debit.BATCH.matcher(batchId);
        return id.matches()
                ? debits.inFile(Long.parseLong(id.group("file"))).stream()
                        .filter(debit -> debit.batch().equals(batchId))
                        .toList()
                : List.of();
    }

    List<Debit> inFile(String messageId) {
        var id = DebitFile.MESSAGE_ID.matcher(messageId);
        return id.matches()
                ? debits.file(Long.parseLong(id.group("file")))
                        .filter(file -> file.messageId().equals(messageId))
                        .map(file -> debits.inFile(file.id()))
                        .orElse(List.of())
                : List.of();
    }

    /**
     * The payments in a credit that names our batch or file, if it is the sum of its debits, with or without those that
     * were rejected. Of a file with several days of collection, the credit is for one day or for all.
     */
    List<Booking> partsOf(Booking credit) {
        var batch = inBatch(credit.references().batch());
        var named = batch.isEmpty() ? inFile(credit.references().message()) : batch;
        var fitting = Stream.concat(
                        named.stream().collect(Collectors.groupingBy(Debit::collectOn)).values().stream(),
                        Stream.of(named))
                .flatMap(all -> Stream.of(
                        all,
                        all.stream().filter(debit -> !debit.course().rejected()).toList()))
                .filter(some -> credit.isOf(Debit.sum(some)))
                .distinct()
                .toList();
        if (fitting.size() > 1) {
            fitting = fitting.stream()
                    .filter(some ->
                            some.stream().allMatch(debit -> debit.collectOn().equals(credit.day())))
                    .toList();
        }
        return fitting.size() == 1
                ? fitting.getFirst().stream()
                        .map(debit -> partOf(credit, debit))
                        .toList()
                : List.of();
    }

    private static Booking partOf(Booking sum, Debit debit) {
        return new Booking(
                sum.day(),
                debit.amount(),
                debit.amount(),
                sum.currency(),
                Booking.Party.NONE,
                new Booking.References(
                        "", "", debit.batch(), debit.endToEnd(), debit.mandate().reference()),
                "",
                false,
                false,
                "");
    }
}
