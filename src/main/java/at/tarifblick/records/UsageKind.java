package at.tarifblick.records;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.numbering.Countries;
import at.tarifblick.numbering.Destinations;
import at.tarifblick.numbering.Uris;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.records.profile.Words;
import at.tarifblick.records.table.BadCell;
import at.tarifblick.records.table.Cells;
import java.util.List;

/** What was used, to whom and where: a record without its time and quantities. */
public record UsageKind(Service service, Direction direction, Destination destination, Country country) {

    /** Throws {@link BadCell}. */
    public static UsageKind read(Cells cells) {
        var service = service(cells);
        var direction = direction(cells);
        var visited = visited(cells);
        return new UsageKind(service, direction, destination(cells, service, direction, visited), visited);
    }

    /** As {@link #read}, but no spelling of its number or country stands against an emergency call. */
    public static UsageKind readIntended(Cells cells) {
        try {
            return read(cells);
        } catch (BadCell unreadable) {
            var service = service(cells);
            if (service == Service.DATA || direction(cells) == Direction.IN) {
                throw unreadable;
            }
            var to = Destinations.emergency(cells.text("number"), whereabouts(cells))
                    .orElseThrow(() -> unreadable);
            return new UsageKind(service, Direction.OUT, to, requireNonNullElse(to.country(), Country.HOME));
        }
    }

    /** A phone whose country cannot be read may be in any. */
    private static List<Country> whereabouts(Cells cells) {
        try {
            return List.of(visited(cells));
        } catch (BadCell unreadable) {
            return Country.all();
        }
    }

    private static Service service(Cells cells) {
        return cells.required("service", Words::service);
    }

    private static Direction direction(Cells cells) {
        var direction = cells.optional("direction", Words::direction);
        return direction != null ? direction : Words.isTerminated(cells.text("service")) ? Direction.IN : Direction.OUT;
    }

    private static Country visited(Cells cells) {
        var country = cells.optional("country", text -> Countries.parse(CellRules.withoutZeroDecimals(text)));
        return requireNonNullElse(country, Country.HOME);
    }

    /** Only what was sent needs a number: a caller may withhold it, and an SMS may come from a name. */
    private static Destination destination(Cells cells, Service service, Direction direction, Country visited) {
        if (service == Service.DATA) {
            return Destination.NONE;
        }
        if (direction == Direction.IN || service == Service.REPORT) {
            var number = cells.text("number");
            if (Uris.isOne(number)) {
                return caller(number, visited);
            }
            if (number.isEmpty() || isName(number)) {
                return Destination.NONE;
            }
        }
        return cells.required(
                "number", number -> Destinations.parse(Uris.number(CellRules.withoutZeroDecimals(number)), visited));
    }

    /** Such as sip:anonymous@anonymous.invalid. */
    private static Destination caller(String uri, Country visited) {
        try {
            return Destinations.parse(Uris.number(uri), visited);
        } catch (IllegalArgumentException noNumber) {
            return Destination.NONE;
        }
    }

    /** The E of a spreadsheet's 4.3664E+11 makes no name. */
    private static boolean isName(String sender) {
        return sender.chars().anyMatch(sign -> Character.isLetter(sign) && sign != 'E' && sign != 'e')
                && !sender.equalsIgnoreCase("mailbox");
    }
}
