package at.tarifblick.rating.usage;

import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One call, message or data session of one subscriber.
 *
 * @param id unique for the subscriber
 * @param country where the phone was
 * @param piece absent for a record that stands alone
 */
public record Usage(
        String id,
        Instant start,
        Service service,
        Direction direction,
        Destination destination,
        Country country,
        long seconds,
        long bytesUp,
        long bytesDown,
        ProviderPrice providerPrice,
        @Nullable Piece piece) {

    /** Records are rated in this order, so the order of their arrival never changes a bill. */
    public static final Comparator<Usage> RATING_ORDER = Comparator.comparing(Usage::start)
            .thenComparing(Usage::session)
            .thenComparingLong(Usage::before)
            .thenComparing(Usage::id);

    public Usage {
        if (seconds < 0 || bytesUp < 0 || bytesDown < 0) {
            throw new IllegalArgumentException("A record's quantities cannot be negative");
        }
    }

    public Usage(
            String id,
            Instant start,
            Service service,
            Direction direction,
            Destination destination,
            Country country,
            long seconds,
            long bytesUp,
            long bytesDown,
            ProviderPrice providerPrice) {
        this(id, start, service, direction, destination, country, seconds, bytesUp, bytesDown, providerPrice, null);
    }

    /** This record as a session's state so far. */
    public Usage running() {
        return sentAs(0, true);
    }

    /** This record as a part of a call, counted from 1. */
    public Usage asPart(int part) {
        return sentAs(part, false);
    }

    /** This report, running or last, as a {@link RadiusReport}. */
    public Usage fromRadius(boolean stamped, boolean timed, boolean counted) {
        var sent = asSent();
        var report = new Piece(
                sent.id,
                0,
                piece != null && piece.running(),
                sent.start.truncatedTo(ChronoUnit.SECONDS),
                sent.seconds,
                sent.bytesUp,
                sent.bytesDown,
                0,
                new RadiusReport(sent.country, stamped, timed, counted, null));
        return sent.in(report, sent.id);
    }

    Usage usedIn(Country other) {
        return new Usage(
                id, start, service, direction, destination, other, seconds, bytesUp, bytesDown, providerPrice, piece);
    }

    /** This record as what a session uses next. */
    public Usage after(long used) {
        return used == 0 ? this : holding(Session.pieceOf(this).after(used), start, seconds, bytesUp, bytesDown);
    }

    private Usage sentAs(int part, boolean running) {
        return holding(
                new Piece(id, part, running, start, seconds, bytesUp, bytesDown, 0), seconds, bytesUp, bytesDown);
    }

    Usage holding(Piece of, long addedSeconds, long addedUp, long addedDown) {
        return holding(of, of.time(), addedSeconds, addedUp, addedDown);
    }

    private Usage holding(Piece of, Instant at, long addedSeconds, long addedUp, long addedDown) {
        return new Usage(
                id, at, service, direction, destination, country, addedSeconds, addedUp, addedDown, providerPrice, of);
    }

    /** This record as that piece, under an id of its own. */
    public Usage in(Piece of, String ownId) {
        return as(ownId, start).holding(of, of.seconds(), of.bytesUp(), of.bytesDown());
    }

    /** The row as it was sent, without the word on which piece it is. */
    public Usage asSent() {
        return piece == null
                ? this
                : new Usage(
                        piece.session(),
                        piece.began(),
                        service,
                        direction,
                        destination,
                        piece.radius() == null ? country : piece.radius().location(),
                        piece.seconds(),
                        piece.bytesUp(),
                        piece.bytesDown(),
                        providerPrice);
    }

    /** This record together with a later piece of its session. */
    public Usage plus(Usage later) {
        return new Usage(
                id,
                start,
                service,
                direction,
                destination,
                country,
                seconds + later.seconds,
                bytesUp + later.bytesUp,
                bytesDown + later.bytesDown,
                providerPrice,
                piece);
    }

    /** The id that it was sent with. */
    public String session() {
        return piece == null ? id : piece.session();
    }

    /** What its session had used before it, in the unit of {@link #quantity}. */
    public long before() {
        return piece == null ? 0 : piece.before();
    }

    /** How much was used, in the unit of the service's measure. */
    public long quantity() {
        return switch (service.measure()) {
            case TIME -> seconds;
            case COUNT -> 1;
            case VOLUME -> Math.multiplyExact(Math.addExact(bytesUp, bytesDown), Volume.BYTE);
        };
    }

    public boolean isIncoming() {
        return direction == Direction.IN;
    }

    public YearMonth month() {
        return BillingTime.month(start);
    }

    public Usage to(Destination other) {
        return new Usage(
                id, start, service, direction, other, country, seconds, bytesUp, bytesDown, providerPrice, piece);
    }

    /** With a provider's price, if it came without one. */
    public Usage unlessPriced(ProviderPrice price) {
        return providerPrice.amount() != null
                ? this
                : new Usage(
                        id, start, service, direction, destination, country, seconds, bytesUp, bytesDown, price, piece);
    }

    /** A report is rated at the end of the time that it covers. This is it from that time's beginning, or from midnight. */
    public Usage fromItsBeginning() {
        if (piece == null || piece.isPart()) {
            return this;
        }
        long today = Math.min(
                seconds,
                Duration.between(BillingTime.startOf(BillingTime.day(start)), start)
                        .toSeconds());
        return holding(piece, start.minusSeconds(today), service == Service.DATA ? today : seconds, bytesUp, bytesDown);
    }

    /** The same use under another id, at another time. */
    public Usage as(String otherId, Instant otherStart) {
        return new Usage(
                otherId,
                otherStart,
                service,
                direction,
                destination,
                country,
                seconds,
                bytesUp,
                bytesDown,
                providerPrice,
                piece);
    }

    /** Groups things by the month of their record. Neighbours mostly share it, which spares the time zone's rules. */
    public static <T> SortedMap<YearMonth, List<T>> byMonth(Collection<T> items, Function<T, Usage> recordOf) {
        var months = new TreeMap<YearMonth, List<T>>();
        List<T> group = new ArrayList<>();
        var from = Instant.MAX;
        var until = Instant.MIN;
        for (var item : items) {
            var start = recordOf.apply(item).start;
            if (start.isBefore(from) || !start.isBefore(until)) {
                var month = BillingTime.month(start);
                group = months.computeIfAbsent(month, first -> new ArrayList<>());
                from = BillingTime.startOf(month);
                until = BillingTime.endOf(month);
            }
            group.add(item);
        }
        return months;
    }
}
