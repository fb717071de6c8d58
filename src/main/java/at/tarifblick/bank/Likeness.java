package at.tarifblick.bank;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;

/** How a payment that arrives compares with one that an earlier file has brought, the closest first. */
enum Likeness {
    /** Its file has come again. */
    IDENTICAL,
    /** Another file describes the same payment. */
    SAME,
    /** Only a person can tell. */
    DOUBTFUL,
    DIFFERENT;

    /**
     * A payment that is known.
     *
     * @param sightings the original, and its repeats in other files
     * @param kindsOfSums the kinds of file that have shown a sum with this payment in it
     */
    record Known(BookingRow original, List<BookingRow> sightings, Set<BankFile.Kind> kindsOfSums) {}

    /** The predicate says whether two statements follow one another, so that no entry can stand in both. */
    static Likeness of(BookingRow arriving, Known known, BiPredicate<Long, Long> apart) {
        var kind = arriving.fingerprint().kind();
        var booking = arriving.booking();
        var original = known.original().booking();
        boolean sameAmount = known.original().ofRelease2()
                ? booking.isOf(original.amount())
                : booking.amount().equals(original.amount());
        if (!sameAmount || contradict(booking, original) || known.kindsOfSums().contains(kind)) {
            return DIFFERENT;
        }
        // One kind of file always gives a payment the same reference, and the same place inside or outside a sum.
        var inThisKind = known.sightings().stream()
                .filter(seen -> seen.fingerprint().kind() == kind)
                .toList();
        if (inThisKind.isEmpty()) {
            return acrossKinds(arriving, known);
        }
        return inThisKind.stream()
                .filter(seen -> !differ(
                                arriving.fingerprint().reference(),
                                seen.fingerprint().reference())
                        && (arriving.sum() == 0 || seen.ofRelease2())
                        && !apart.test(arriving.statement(), seen.statement()))
                .map(seen -> withinKind(arriving, seen, original))
                .min(Comparator.naturalOrder())
                .orElse(DIFFERENT);
    }

    private static Likeness withinKind(BookingRow arriving, BookingRow seen, Booking original) {
        var booking = arriving.booking();
        boolean sameReference =
                agree(arriving.fingerprint().reference(), seen.fingerprint().reference());
        if (arriving.fingerprint().equals(seen.fingerprint())) {
            return IDENTICAL;
        }
        if (arriving.fingerprint().content().equals(seen.fingerprint().content())) {
            return SAME;
        }
        if (!sameReference) {
            return DIFFERENT;
        }
        return booking.isSum()
                        || booking.isAnonymous() != original.isAnonymous()
                        || textOf(booking).equals(textOf(original))
                ? SAME
                : DOUBTFUL;
    }

    private static Likeness acrossKinds(BookingRow arriving, Known known) {
        var booking = arriving.booking();
        var original = known.original().booking();
        var references = known.sightings().stream()
                .map(seen -> seen.fingerprint().reference())
                .toList();
        var reference = arriving.fingerprint().reference();
        boolean sums = booking.isSum() || original.isSum();
        boolean textsOverlap =
                textOf(booking).contains(textOf(original)) || textOf(original).contains(textOf(booking));
        boolean textsDiffer = !textsOverlap && !sums && booking.isAnonymous() == original.isAnonymous();
        if (references.stream().anyMatch(other -> agree(reference, other))) {
            return textsDiffer ? DOUBTFUL : SAME;
        }
        // The payments of a sum have references of their own in one file, and none in another.
        boolean referencesDiffer = references.stream().anyMatch(other -> differ(reference, other))
                && arriving.sum() == 0
                && known.kindsOfSums().isEmpty()
                && !known.original().ofRelease2();
        boolean sameId =
                agree(booking.references().endToEnd(), original.references().endToEnd())
                        || ((booking.isAnonymous() || original.isAnonymous())
                                && agree(
                                        booking.references().batch(),
                                        original.references().batch()));
        boolean sameContent = known.sightings().stream()
                .anyMatch(seen -> seen.fingerprint()
                        .content()
                        .equals(arriving.fingerprint().content()));
        boolean ownId =
                Debit.END_TO_END.matcher(booking.references().endToEnd()).matches();
        if (!referencesDiffer
                && ((sameId && (ownId || !textsDiffer))
                        || (sameContent && references.stream().noneMatch(other -> differ(reference, other))))) {
            return SAME;
        }
        if (booking.isSum() && original.isSum()) {
            // While nothing is booked for the sum, taking its payments from the other file can book nothing twice.
            return known.original().state().waits() ? SAME : DOUBTFUL;
        }
        boolean resemble = sameId
                || agree(booking.party().iban(), original.party().iban())
                || (!booking.party().name().isEmpty()
                        && !original.party().name().isEmpty())
                || (textsOverlap
                        && !booking.text().isEmpty()
                        && !original.text().isEmpty())
                || (!referencesDiffer && !sums && (booking.isAnonymous() || original.isAnonymous()));
        return resemble ? DOUBTFUL : DIFFERENT;
    }

    private static boolean contradict(Booking one, Booking other) {
        return differ(one.party().iban(), other.party().iban())
                || differ(one.references().endToEnd(), other.references().endToEnd())
                || (one.isSum()
                        && other.isSum()
                        && differ(one.references().batch(), other.references().batch()))
                || (one.isCredit()
                        && !agree(one.party().iban(), other.party().iban())
                        && !agree(
                                one.references().endToEnd(), other.references().endToEnd())
                        && !one.party().name().equals(other.party().name())
                        && PayerName.of(one.party().name())
                                .contradicts(PayerName.of(other.party().name())));
    }

    /** An empty value neither agrees with another nor differs from it. */
    private static boolean agree(String one, String other) {
        return !one.isEmpty() && one.equals(other);
    }

    private static boolean differ(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
    }

    private static String textOf(Booking booking) {
        return booking.text().replace(" ", "").toUpperCase(Locale.ROOT);
    }
}
