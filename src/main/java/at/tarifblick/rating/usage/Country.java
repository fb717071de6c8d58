package at.tarifblick.rating.usage;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A country or territory by its ISO 3166 code, or XK, AC or TA, which the phone network adds. XS is none. */
public record Country(String code) {
    private static final Set<String> CODES = Stream.concat(
                    Stream.of(Locale.getISOCountries()), Stream.of("XK", "AC", "TA", "XS"))
            .collect(Collectors.toUnmodifiableSet());

    /** Territories that go with the country whose calling code they share, unless a zone names them. */
    private static final Map<String, String> SHARED_CALLING_CODES = Map.ofEntries(
            Map.entry("GG", "GB"),
            Map.entry("JE", "GB"),
            Map.entry("IM", "GB"),
            Map.entry("AX", "FI"),
            Map.entry("SJ", "NO"),
            Map.entry("VA", "IT"),
            Map.entry("CC", "AU"),
            Map.entry("CX", "AU"),
            Map.entry("EH", "MA"),
            Map.entry("YT", "RE"),
            Map.entry("BL", "GP"),
            Map.entry("MF", "GP"));

    public static final Country HOME = new Country("AT");

    /** The networks on ships, in aircraft and by satellite. */
    public static final Country ON_BOARD = new Country("XS");

    public Country {
        if (!CODES.contains(code)) {
            throw new IllegalArgumentException("\"" + code + "\" is no ISO 3166 country code, such as DE");
        }
    }

    /** Without {@link #ON_BOARD}. */
    public static List<Country> all() {
        return CODES.stream()
                .sorted()
                .map(Country::new)
                .filter(country -> !country.equals(ON_BOARD))
                .toList();
    }

    public boolean isHome() {
        return code.equals(HOME.code);
    }

    public Optional<Country> goesWith() {
        return Optional.ofNullable(SHARED_CALLING_CODES.get(code)).map(Country::new);
    }

    @Override
    public String toString() {
        return code;
    }
}
