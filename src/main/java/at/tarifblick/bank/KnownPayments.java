package at.tarifblick.bank;

import static java.util.Objects.requireNonNull;

import at.tarifblick.rating.money.Money;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The stored payments of some days, among which the payments of one arriving file are looked for. Each known payment
 * answers for at most one of them, so two entries of one file are never taken for each other.
 */
final class KnownPayments {
    record Match(BookingRow original, Likeness likeness) {}

    private final Map<Long, Likeness.Known> byId = new HashMap<>();
    private final Map<List<Object>, Set<Long>> index = new HashMap<>();
    private final Map<Long, List<BookingRow>> partsBySum;
    private final Map<Long, List<BookingRow>> sightings;
    private final BiPredicate<Long, Long> apart;

    /** The predicate says whether two statements follow one another. */
    KnownPayments(List<BookingRow> rows, BiPredicate<Long, Long> apart) {
        this.apart = apart;
        partsBySum = rows.stream().collect(Collectors.groupingBy(BookingRow::sum));
        sightings = rows.stream().collect(Collectors.groupingBy(BookingRow::payment));
        for (var row : rows) {
            if (row.payment() == row.id()) {
                var own = sightings.getOrDefault(row.id(), List.of());
                var kindsOfSums = own.stream()
                        .flatMap(seen -> sightings.getOrDefault(seen.sum(), List.of()).stream())
                        .map(sum -> sum.fingerprint().kind())
                        .collect(Collectors.toSet());
                var known = new Likeness.Known(row, own, kindsOfSums);
                byId.put(row.id(), known);
                keysOf(known)
                        .forEach(key -> index.computeIfAbsent(key, none -> new LinkedHashSet<>())
                                .add(row.id()));
            }
        }
    }

    /** By the id of the arriving row. The closest matches of the whole file are made first. */
    Map<Long, Match> match(List<BookingRow> arriving) {
        var matches = new HashMap<Long, Match>();
        var knownReferencesFirst = arriving.stream()
                .sorted(Comparator.comparing(
                        row -> !index.containsKey(key(row.fingerprint().reference()))))
                .toList();
        for (var wanted : List.of(Likeness.IDENTICAL, Likeness.SAME, Likeness.DOUBTFUL)) {
            for (var row : knownReferencesFirst) {
                if (!matches.containsKey(row.id())) {
                    find(row, wanted).ifPresent(known -> {
                        matches.put(row.id(), new Match(known.original(), wanted));
                        takeOut(known);
                        takeOutPartsOf(known.original());
                    });
                }
            }
        }
        return matches;
    }

    /** Whether a payment that waits in doubt has turned out to differ from its twin, by what other files have said since. */
    boolean isCleared(BookingRow inDoubt) {
        var twin = byId.get(inDoubt.twin());
        return twin != null && Likeness.of(inDoubt, twin, apart) == Likeness.DIFFERENT;
    }

    long partsOf(BookingRow sum) {
        return partsBySum.getOrDefault(sum.id(), List.of()).size();
    }

    /** A sum that has come again brings its payments with it, so they cannot answer for any other entry. */
    private void takeOutPartsOf(BookingRow sum) {
        partsBySum.getOrDefault(sum.id(), List.of()).stream()
                .flatMap(part -> Stream.ofNullable(byId.get(part.payment())))
                .forEach(this::takeOut);
    }

    private void takeOut(Likeness.Known known) {
        keysOf(known)
                .forEach(key ->
                        requireNonNull(index.get(key)).remove(known.original().id()));
    }

    private Optional<Likeness.Known> find(BookingRow row, Likeness wanted) {
        var keys = new ArrayList<>(List.of(key(row.fingerprint().content())));
        if (wanted != Likeness.IDENTICAL) {
            var booking = row.booking();
            keys.add(key(row.fingerprint().reference()));
            var id = booking.references().endToEnd();
            // Release 2 stored a return without the bank's fee.
            for (var amount : List.of(booking.amount(), booking.instructed())) {
                // Two different end-to-end ids are never one payment, which spares comparing a large batch with itself.
                keys.addAll(
                        id.isEmpty()
                                ? List.of(key(booking, amount))
                                : List.of(key(booking, amount, id), key(booking, amount, "")));
            }
        }
        return keys.stream()
                .flatMap(key -> index.getOrDefault(key, Set.of()).stream())
                .map(id -> requireNonNull(byId.get(id)))
                .filter(known -> Likeness.of(row, known, apart) == wanted && !standsBesideItsSum(row, known))
                .findFirst();
    }

    /** Where another kind of file shows both a sum and, outside it, a payment, that payment is no part of the sum. */
    private boolean standsBesideItsSum(BookingRow part, Likeness.Known known) {
        var ofTheSum = sightings.getOrDefault(part.sum(), List.of());
        var kinds = ofTheSum.stream()
                .map(sum -> sum.fingerprint().kind())
                .filter(kind -> kind != part.fingerprint().kind())
                .collect(Collectors.toSet());
        boolean inside = known.original().id() == part.sum()
                || known.sightings().stream().anyMatch(seen -> seen.sum() == part.sum());
        return !inside
                && known.sightings().stream()
                        .anyMatch(seen -> !seen.ofRelease2()
                                && kinds.contains(seen.fingerprint().kind()));
    }

    private static Stream<List<Object>> keysOf(Likeness.Known known) {
        var booking = known.original().booking();
        return Stream.concat(
                known.sightings().stream()
                        .flatMap(seen -> Stream.of(
                                seen.fingerprint().content(), seen.fingerprint().reference()))
                        .filter(hash -> !hash.isEmpty())
                        .map(KnownPayments::key),
                Stream.of(
                        key(booking, booking.amount()),
                        key(booking, booking.amount(), booking.references().endToEnd())));
    }

    private static List<Object> key(String hash) {
        return List.of(hash);
    }

    private static List<Object> key(Booking booking, Money amount) {
        return List.of(booking.day(), amount, booking.currency());
    }

    private static List<Object> key(Booking booking, Money amount, String endToEnd) {
        return List.of(booking.day(), amount, booking.currency(), endToEnd);
    }
}
