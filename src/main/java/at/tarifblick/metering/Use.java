package at.tarifblick.metering;

import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import java.time.Instant;

/** A use that has not happened, for asking what it would cost. */
public record Use(
        Service service, Direction direction, Destination destination, Country country, long seconds, long bytes) {
    /** The least that can be used, which costs its first increment. */
    public static Use first(Service service, Direction direction, Destination destination, Country country) {
        return new Use(service, direction, destination, country, 1, service == Service.DATA ? 1 : 0);
    }

    public static Use data(Country country, long bytes) {
        return new Use(Service.DATA, Direction.OUT, Destination.NONE, country, 0, bytes);
    }

    /** So many seconds or bytes of it, or one message. */
    public Use of(long units) {
        return switch (service.measure()) {
            case TIME -> new Use(service, direction, destination, country, units, 0);
            case VOLUME -> new Use(service, direction, destination, country, 0, units);
            case COUNT -> this;
        };
    }

    /** Its first increment alone, which is what decides whether it may start. */
    public Use beginning() {
        return first(service, direction, destination, country);
    }

    public Usage at(Instant start) {
        return at(start, "");
    }

    public Usage at(Instant start, String id) {
        return new Usage(id, start, service, direction, destination, country, seconds, 0, bytes, ProviderPrice.UNKNOWN);
    }
}
