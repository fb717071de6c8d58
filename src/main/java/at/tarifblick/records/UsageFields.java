package at.tarifblick.records;

import at.tarifblick.numbering.Countries;
import at.tarifblick.numbering.Destinations;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.numbering.Uris;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.records.profile.FieldSet;
import at.tarifblick.records.profile.FieldSource;
import at.tarifblick.records.profile.Units;
import at.tarifblick.records.profile.Vocabulary;
import at.tarifblick.records.profile.Words;
import at.tarifblick.records.table.Cells;
import at.tarifblick.records.table.Headings;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The fields of a usage file, for a guess at its columns. */
final class UsageFields implements FieldSet {
    static final UsageFields KIND = new UsageFields();

    private static final Pattern CALLER =
            Pattern.compile("a(ruf)?nummer|ateilnehmer|anrufer|quellrufnummer|anumber|caller|calling.*");
    private static final Pattern TOTAL =
            Pattern.compile("((daten|data)?(volumen?|menge)|bytes)(in)?([kmg]i?b.*|b|bytes?|[a-z]{4}bytes?)?");
    private static final Pattern ABROAD = Pattern.compile("(?i)ausland|abroad|eu|roaming");

    private static final Pattern YES = Pattern.compile("(?i)1|x|j|y|ja|yes|true|wahr");

    // No fields, but what a file may have beside a quantity to change its meaning.
    private static final String COUNT = "count";
    private static final String UNIT = "unit";

    private static final class Lazy {
        static final Vocabulary VOCABULARY = new Vocabulary("usage");
    }

    private UsageFields() {}

    /** Whether a heading names whoever called, which is the subscriber only where the call went out. */
    static boolean isCaller(String heading) {
        return CALLER.matcher(Headings.plain(heading)).matches();
    }

    /** At home, or outgoing. */
    static boolean saysTheUsual(String cell) {
        return KIND.meaningOf("country", cell).equals(Optional.of(Country.HOME))
                || KIND.meaningOf("direction", cell).equals(Optional.of(Direction.OUT));
    }

    /** Whether a heading names the bytes of both ways together. */
    static boolean isTotal(FieldSource bytes) {
        return TOTAL.matcher(Headings.plain(bytes.name())).matches();
    }

    @Override
    public List<String> fields() {
        return UsageFormat.ALL_FIELDS;
    }

    @Override
    public List<String> required() {
        return UsageFormat.REQUIRED;
    }

    @Override
    public List<String> guarded() {
        return UsageFormat.FIELDS;
    }

    @Override
    public Vocabulary vocabulary() {
        return Lazy.VOCABULARY;
    }

    @Override
    public Object meaning(String field, String cell) {
        return switch (field) {
            case "subscriber" -> UsageRows.isImsi(cell) ? cell : SubscriberNumber.parse(Uris.number(cell));
            case "start" -> Times.isDay(cell) || Times.isTimeOfDay(cell) ? cell : Times.instant(cell, BillingTime.ZONE);
            case "service" -> Words.service(cell);
            case "direction" -> Words.direction(cell);
            case "number" -> Destinations.parse(Uris.number(cell));
            case "country" -> Countries.parse(cell);
            // Whatever its unit is, it may allow fractions.
            case "seconds", "bytes_up", "bytes_down" -> Figures.quantity(field, cell, BigDecimal.TEN, false);
            case "service_price" -> Figures.decimal(cell);
            default -> cell;
        };
    }

    @Override
    public boolean completes(String field, String cell, String part) {
        if (field.equals("country")) {
            return cell.matches("\\d{3}") && part.matches("\\d{1,3}");
        }
        return (Times.isDay(cell) && Times.isTimeOfDay(part))
                || (Times.isTimeOfDay(cell) && Times.isDay(part))
                || (Times.isZone(part) && cell.matches("[^+]*[T ]\\d\\d?:?\\d\\d[\\d:.,]*"));
    }

    /** A file of data alone has no other party, and a service such as MTC says the direction too. */
    @Override
    public List<String> settle(List<String> candidates, Set<String> placed) {
        boolean dataAlone =
                !placed.contains("direction") && (placed.contains("bytes_up") || placed.contains("bytes_down"));
        if (candidates.contains("service")) {
            return List.of("service");
        }
        return dataAlone && candidates.contains("subscriber") ? List.of("subscriber") : candidates;
    }

    @Override
    public List<String> missed(Map<String, FieldSource> placed) {
        var down = placed.get("bytes_down");
        return Stream.of("direction", "country", "bytes_up", "bytes_down", "service_price", "service_per", COUNT, UNIT)
                .filter(field -> !placed.containsKey(field))
                .filter(field -> switch (field) {
                    case "bytes_up" -> down != null && !isTotal(down);
                    case "bytes_down" -> placed.containsKey("bytes_up");
                    case "service_per" -> placed.containsKey("service_price");
                    default -> true;
                })
                .toList();
    }

    @Override
    public boolean looksLike(String field, String heading, String cell, Cells row) {
        var name = Headings.plain(heading);
        boolean saysYes = YES.matcher(cell).matches();
        try {
            return switch (field) {
                case "direction" ->
                    Words.isDirection(cell)
                            || (cell.equals("I") && name.matches("io|inout|dir"))
                            || (saysYes && Words.isDirection(name.replaceFirst("^is", "")));
                case "country" ->
                    !isOfTheOtherParty(heading)
                            && (isAPlace(cell)
                                    || (saysYes
                                            && ABROAD.matcher(name.replaceFirst("^is", ""))
                                                    .matches()));
                case COUNT -> name.matches("anzahl|count|stueck|segmente|segments") && Figures.whole(cell) > 1;
                case UNIT ->
                    name.matches("(mengen)?einheit|unit")
                            && Stream.of("seconds", "bytes_down")
                                    .map(each -> Units.byWord(each).get(Headings.plain(cell)))
                                    .anyMatch(size -> size != null && size.compareTo(BigDecimal.ONE) != 0);
                case "bytes_up", "bytes_down" ->
                    Words.service(row.text("service")) == Service.DATA
                            && Figures.whole(cell) > 0
                            && cell.length() <= 12;
                case "service_price" ->
                    cell.matches(".*\\d[.,]\\d.*") && Figures.decimal(cell).signum() > 0 && hasAProvider(row);
                default -> UsageRows.isPerCall(cell) && hasAProvider(row);
            };
        } catch (IllegalArgumentException unreadable) {
            return false;
        }
    }

    /** Also a network that is named after its country. A single letter is too often something else. */
    private static boolean isAPlace(String cell) {
        var last = cell.substring(cell.lastIndexOf(' ') + 1);
        return ABROAD.matcher(cell).matches()
                || (!cell.matches(".|no|No|FINAL") && Countries.find(cell).isPresent())
                || (last.matches("USA|\\p{Lu}\\p{Ll}{4,}")
                        && Countries.find(last)
                                .filter(country -> !country.isHome())
                                .isPresent());
    }

    static boolean isOfTheOtherParty(String heading) {
        return Headings.plain(heading).matches("(ziel|dest|called|bland|tocountry).*");
    }

    private static boolean hasAProvider(Cells row) {
        var kind = Destinations.parse(Uris.number(row.text("number"))).kind();
        return kind == Destination.Kind.PREMIUM || kind == Destination.Kind.SERVICE;
    }
}
