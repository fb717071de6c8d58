package at.tarifblick.records;

import at.tarifblick.numbering.Countries;
import at.tarifblick.numbering.Destinations;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.numbering.Uris;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.records.profile.FieldSet;
import at.tarifblick.records.profile.FieldSource;
import at.tarifblick.records.profile.Vocabulary;
import at.tarifblick.records.profile.Words;
import at.tarifblick.records.table.Cells;
import at.tarifblick.records.table.Headings;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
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

    private static final class Lazy {
        static final Vocabulary VOCABULARY = new Vocabulary("usage");
    }

    private UsageFields() {}

    /** Whether a heading names whoever called, which is the subscriber only where the call went out. */
    static boolean isCaller(String heading) {
        return CALLER.matcher(Headings.plain(heading)).matches();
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
            case "seconds" -> Figures.seconds(cell, false);
            case "bytes_up", "bytes_down", "service_price" -> Figures.scaled(cell, BigDecimal.ONE, false);
            default -> cell;
        };
    }

    @Override
    public boolean completes(String field, String cell, String part) {
        return (Times.isDay(cell) && Times.isTimeOfDay(part)) || (Times.isTimeOfDay(cell) && Times.isDay(part));
    }

    /** A file of data alone has no other party. */
    @Override
    public List<String> settle(List<String> candidates, Set<String> placed) {
        boolean dataAlone =
                !placed.contains("direction") && (placed.contains("bytes_up") || placed.contains("bytes_down"));
        return dataAlone && candidates.contains("subscriber") ? List.of("subscriber") : candidates;
    }

    @Override
    public List<String> missed(Map<String, FieldSource> placed) {
        var down = placed.get("bytes_down");
        return Stream.of("direction", "country", "bytes_up", "bytes_down", "service_price", "service_per")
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
    public boolean looksLike(String field, String cell, Cells row) {
        try {
            return switch (field) {
                case "direction" -> Words.isDirection(cell);
                case "country" ->
                    ABROAD.matcher(cell).matches()
                            || (!cell.matches("no|No|FINAL")
                                    && Countries.find(cell).isPresent());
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

    private static boolean hasAProvider(Cells row) {
        var kind = Destinations.parse(Uris.number(row.text("number"))).kind();
        return kind == Destination.Kind.PREMIUM || kind == Destination.Kind.SERVICE;
    }
}
