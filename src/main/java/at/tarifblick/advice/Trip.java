package at.tarifblick.advice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Volume;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a stay in a country would cost, given what is left today.
 *
 * @param quotes a minute home, a local minute, an incoming minute, an SMS home and a MB, as far as the tariff has them
 * @param freeData the volume that costs nothing there, or {@link Quota#UNLIMITED}
 * @param stop by the limit that data meets first; absent where none ever would
 */
public record Trip(
        Country country,
        boolean inEu,
        List<Quote> quotes,
        long freeData,
        @Nullable Stop stop) {
    /** A limit, its amount, and the volume that can be used before it. */
    public record Stop(Limit limit, Money at, long volume) {}

    private static final long MEGABYTE = Volume.MB / Volume.BYTE;
    static final long TERABYTE = MEGABYTE << 20;
    static final Destination AUSTRIAN_MOBILE = Destination.anyIn(Country.HOME);

    public static Trip to(Country country, MonthStatus status) {
        var local = new Destination(Destination.Kind.FOREIGN, "+", country);
        var quotes = Quote.all(
                status,
                Stream.of(
                        Quote.minute(Direction.OUT, AUSTRIAN_MOBILE, country),
                        Quote.minute(Direction.OUT, local, country),
                        Quote.minute(Direction.IN, AUSTRIAN_MOBILE, country),
                        Quote.sms(AUSTRIAN_MOBILE, country),
                        Use.data(country, MEGABYTE)));
        var free = volumeUntil(
                status,
                country,
                true,
                charge -> !charge.amount().isZero()
                        || !charge.waived().isZero()
                        || charge.parts().stream()
                                .anyMatch(part -> part instanceof Part.Throttled
                                        || part instanceof Part.Stopped
                                        || part instanceof Part.Refilled));
        return new Trip(
                country,
                status.tariff().roaming().isEu(country),
                quotes,
                requireNonNullElse(free, Quota.UNLIMITED),
                firstStop(status, country));
    }

    /** What becomes of the first MB after the free data: its prices, a refill, a slower speed or a stop. */
    public List<Part> afterFreeData(MonthStatus status) {
        return freeData == Quota.UNLIMITED ? List.of() : partsOf(status, freeData / Volume.BYTE + MEGABYTE);
    }

    /** The speed to which data is slowed there, now or after more use. */
    public Optional<Integer> throttledKbit(MonthStatus status) {
        return partsOf(status, TERABYTE).stream()
                .filter(Part.Throttled.class::isInstance)
                .map(part -> ((Part.Throttled) part).kbit())
                .findFirst();
    }

    private List<Part> partsOf(MonthStatus status, long bytes) {
        return status.tryOut(Use.data(country, bytes)) instanceof Charge charge ? charge.parts() : List.of();
    }

    private static @Nullable Stop firstStop(MonthStatus status, Country country) {
        // What the limit abroad waives does not count towards the personal one, so that is passed only if it comes
        // first.
        var personal = volumeUntil(status, country, false, Trip::passesPersonalLimit);
        var limit = personal == null ? Limit.DATA_ABROAD : Limit.PERSONAL;
        var volume = personal == null
                ? volumeUntil(status, country, false, charge -> !charge.waived().isZero())
                : personal;
        return volume == null
                ? null
                : new Stop(limit, requireNonNull(status.terms().limit(limit, status.present())), volume);
    }

    /** The largest session for which something does not yet hold, found by rating sessions rather than by a formula. */
    private static @Nullable Long volumeUntil(
            MonthStatus status, Country country, boolean orIsHeld, Predicate<Charge> happens) {
        var bytes = Bisection.lastBefore(
                TERABYTE,
                size -> status.tryOut(Use.data(country, size)) instanceof Charge charge
                        ? happens.test(charge)
                        : orIsHeld);
        return bytes.isPresent() ? bytes.getAsLong() * Volume.BYTE : null;
    }

    private static boolean passesPersonalLimit(Charge charge) {
        return charge.isBeyondPersonalLimit()
                || charge.parts().stream()
                        .anyMatch(part -> part instanceof Part.Waived waived && waived.limit() == Limit.PERSONAL);
    }
}
