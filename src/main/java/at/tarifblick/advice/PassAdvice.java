package at.tarifblick.advice;

import at.tarifblick.control.PackOffer;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A pass that is cheaper in a country than going without, from some use on.
 *
 * @param paysOffAfter the quantity up to which the ordinary price costs no more than the pass; 0 where nothing works without it
 */
public record PassAdvice(PackOffer offer, long paysOffAfter) {
    private static final long MOST_BYTES = 1L << 40;
    private static final long MOST_SECONDS = Duration.ofDays(31).toSeconds();

    /** The cheapest first. */
    public static List<PassAdvice> forTripTo(Country country, MonthStatus status) {
        return among(PackOffer.all(status), country, status);
    }

    /** As {@link #forTripTo}, of the given offers. */
    public static List<PassAdvice> among(List<PackOffer> offers, Country country, MonthStatus status) {
        return offers.stream()
                .filter(offer -> offer.pack().isPass()
                        && offer.pack().quota().scope().in().contains(country))
                .flatMap(offer -> of(offer, country, status).stream())
                .sorted(Comparator.comparing(advice -> advice.offer().due()))
                .toList();
    }

    private static Optional<PassAdvice> of(PackOffer offer, Country country, MonthStatus status) {
        var measure = offer.pack().quota().allowance().measure();
        long unit = measure == Measure.VOLUME ? Volume.BYTE : 1;
        long most = Math.min(offer.quantity() / unit, measure == Measure.VOLUME ? MOST_BYTES : MOST_SECONDS);
        var before = Bisection.lastBefore(most, quantity -> {
            var use = switch (measure) {
                case VOLUME -> Use.data(country, quantity);
                case TIME -> new Use(Service.CALL, Direction.OUT, Trip.AUSTRIAN_MOBILE, country, quantity, 0);
                case COUNT -> Quote.sms(Trip.AUSTRIAN_MOBILE, country);
            };
            return !(status.tryOut(use) instanceof Charge charge)
                    || charge.part(Part.Stopped.class).isPresent()
                    || charge.amount().plus(charge.waived()).micros() * (measure == Measure.COUNT ? quantity : 1)
                            > offer.due().precise().micros();
        });
        return before.isPresent() ? Optional.of(new PassAdvice(offer, before.getAsLong() * unit)) : Optional.empty();
    }
}
