package at.tarifblick.records;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.numbering.Destinations;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.records.table.BadCell;
import at.tarifblick.records.table.Cells;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What was used, to whom and where: a record without its time and quantities. */
public record UsageKind(Service service, Direction direction, Destination destination, Country country) {
    private static final Map<String, Service> SERVICES = Keywords.all(Service.class);
    private static final Map<String, Direction> DIRECTIONS = Keywords.all(Direction.class);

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
        return cells.required("service", text -> CellRules.keyword(text, SERVICES));
    }

    private static Direction direction(Cells cells) {
        return requireNonNullElse(
                cells.optional("direction", text -> CellRules.keyword(text, DIRECTIONS)), Direction.OUT);
    }

    private static Country visited(Cells cells) {
        var country = cells.optional(
                "country",
                text -> text.equals(Country.HOME.code()) ? Country.HOME : new Country(text.toUpperCase(Locale.ROOT)));
        return requireNonNullElse(country, Country.HOME);
    }

    /** Only what was sent needs a number: a caller may withhold it, and an SMS may come from a name. */
    private static Destination destination(Cells cells, Service service, Direction direction, Country visited) {
        if (service == Service.DATA) {
            return Destination.NONE;
        }
        if (direction == Direction.IN || service == Service.REPORT) {
            var number = cells.text("number");
            if (number.isEmpty() || isName(number)) {
                return Destination.NONE;
            }
        }
        return cells.required("number", number -> Destinations.parse(number, visited));
    }

    /** The E of a spreadsheet's 4.3664E+11 makes no name. */
    private static boolean isName(String sender) {
        return sender.chars().anyMatch(sign -> Character.isLetter(sign) && sign != 'E' && sign != 'e')
                && !sender.equalsIgnoreCase("mailbox");
    }
}
