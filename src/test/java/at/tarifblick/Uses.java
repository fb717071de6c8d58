package at.tarifblick;

import at.tarifblick.numbering.Destinations;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import java.time.Instant;

/** Usage records for tests, in a few words each. */
public record Uses(
        Service service,
        Direction direction,
        String number,
        String country,
        long seconds,
        long bytes,
        ProviderPrice price) {
    public static final String MOBILE = "06641234567";
    public static final long MB = 1024 * 1024;

    public static Uses call(String number, long seconds) {
        return new Uses(Service.CALL, Direction.OUT, number, "AT", seconds, 0, ProviderPrice.UNKNOWN);
    }

    public static Uses sms(String number) {
        return new Uses(Service.SMS, Direction.OUT, number, "AT", 0, 0, ProviderPrice.UNKNOWN);
    }

    public static Uses megabytes(long megabytes) {
        return new Uses(Service.DATA, Direction.OUT, "", "AT", 0, megabytes * MB, ProviderPrice.UNKNOWN);
    }

    public Uses in(String visited) {
        return new Uses(service, direction, number, visited, seconds, bytes, price);
    }

    public Uses incoming() {
        return new Uses(service, Direction.IN, number, country, seconds, bytes, price);
    }

    public Usage at(Instant start, String id) {
        var destination = number.isEmpty() ? Destination.NONE : Destinations.parse(number, new Country(country));
        return new Usage(id, start, service, direction, destination, new Country(country), seconds, 0, bytes, price);
    }
}
