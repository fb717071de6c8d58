package at.tarifblick.records.profile;

import at.tarifblick.cause.BadValue;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.records.table.Headings;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What files call the services and directions, in German and English. */
public final class Words {
    private static final Map<String, Service> SERVICES = table(
            Service.class,
            Map.of(
                    Service.CALL,
                    "anruf anrufe gespraech telefonat telefonie telefon sprache sprachanruf sprachtelefonie voice voicecall calls moc mtc",
                    Service.SMS,
                    "kurznachricht text textmessage smsmo smsmt mosms mtsms",
                    Service.MMS,
                    "mmsmo mmsmt",
                    Service.FAX,
                    "telefax",
                    Service.DATA,
                    "daten datenverbindung datennutzung mobiledaten mobiledata internet gprs",
                    Service.REPORT,
                    "zustellbericht empfangsbestaetigung smsempfangsbestaetigung deliveryreport"));
    private static final Map<String, Direction> DIRECTIONS = table(
            Direction.class,
            Map.of(
                    Direction.OUT, "abgehend ausgehend gehend aktiv gesendet outgoing outbound sent mo moc",
                    Direction.IN, "ankommend eingehend kommend passiv empfangen incoming inbound received mt mtc"));

    private static final Set<String> TERMINATED = Set.of("mtc", "smsmt", "mtsms", "mmsmt");

    private Words() {}

    /** Throws an {@link IllegalArgumentException} that names the cause. */
    public static Service service(String text) {
        return meaning(text, SERVICES, Service.class);
    }

    /** Throws an {@link IllegalArgumentException} that names the cause. */
    public static Direction direction(String text) {
        return meaning(text, DIRECTIONS, Direction.class);
    }

    /** Whether a service's word says that it came in. */
    public static boolean isTerminated(String service) {
        return TERMINATED.contains(SERVICES.containsKey(service) ? service : Headings.plain(service));
    }

    public static boolean isDirection(String text) {
        return DIRECTIONS.containsKey(Headings.plain(text));
    }

    /** The standard word for a service's or direction's, or else the text itself. */
    static String standard(String text) {
        var plain = Headings.plain(text);
        return SERVICES.containsKey(plain)
                ? Keywords.of(SERVICES.get(plain))
                : DIRECTIONS.containsKey(plain) ? Keywords.of(DIRECTIONS.get(plain)) : text;
    }

    private static <E extends Enum<E>> E meaning(String text, Map<String, E> words, Class<E> type) {
        var meaning = words.get(text);
        meaning = meaning == null ? words.get(Headings.plain(text)) : meaning;
        if (meaning == null) {
            throw new BadValue(
                    text,
                    "file.not-one-of",
                    new Label(
                            type == Service.class
                                    ? "Anruf, SMS, MMS, Fax, Daten, Zustellbericht"
                                    : "abgehend, ankommend",
                            String.join(", ", new TreeSet<>(Keywords.all(type).keySet()))));
        }
        return meaning;
    }

    private static <E extends Enum<E>> Map<String, E> table(Class<E> type, Map<E, String> synonyms) {
        var words = new HashMap<>(Keywords.all(type));
        synonyms.forEach((meaning, listed) -> Stream.of(listed.split(" ")).forEach(word -> words.put(word, meaning)));
        return Map.copyOf(words);
    }
}
