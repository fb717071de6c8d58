package at.tarifblick.numbering;

import at.tarifblick.cause.BadValue;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlFile;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a country by any of its codes, its networks' codes, or its names. Each table is read when it is first needed. */
public final class Countries {
    private static final Pattern NETWORK = Pattern.compile("(\\d{3})(?:[ ./_-]?(\\d{2,3})|[ -]\\d)?");
    private static final Pattern TADIG = Pattern.compile("[A-Z][A-Z\\d]{4}");

    private Countries() {}

    /** Throws an {@link IllegalArgumentException} that names the cause. */
    public static Country parse(String text) {
        return text.equals(Country.HOME.code())
                ? Country.HOME
                : find(text).orElseThrow(() -> new BadValue(text, "file.not-a-country"));
    }

    public static Optional<Country> find(String text) {
        var code = text.toUpperCase(Locale.ROOT);
        var network = NETWORK.matcher(code);
        if (network.matches()) {
            return Networks.find("networks", network.group(1) + network.group(2))
                    .or(() -> Networks.find("mcc", network.group(1)));
        }
        return Optional.ofNullable(Codes.ALL.get(code))
                .or(() -> Networks.find(code.length() == 1 ? "letters" : "tadig", code))
                .or(() -> Optional.ofNullable(Names.COUNTRIES.get(plain(text))))
                .or(() -> TADIG.matcher(text).matches() || text.matches("[a-z]{3}[a-z]?\\d+")
                        ? tadig(code)
                        : Optional.empty());
    }

    /** Beside its official ones, as {@link #plain} spells them. */
    public static List<String> commonNames(Country country) {
        return Names.COMMON.getOrDefault(country, List.of());
    }

    /** Letters alone, so that "Türkei", "Tuerkei" and "turkei" are one, as are "U.S.A." and "USA". */
    public static String plain(String name) {
        return Normalizer.normalize(name.toLowerCase(Locale.ROOT).replace("ß", "ss"), Normalizer.Form.NFD)
                .replaceAll("[^\\p{L}\\p{N}]", "")
                .replaceAll("(?<=[aou])e+", "");
    }

    private static Optional<Country> tadig(String code) {
        var beginning = code.substring(0, 3);
        return code.length() != 5
                ? Optional.empty()
                : Networks.find("tadig", code)
                        .or(() -> Networks.find("tadig", beginning))
                        .or(() -> Optional.ofNullable(Codes.ALL.get(beginning)));
    }

    private static final class Codes {
        static final Map<String, Country> ALL = new HashMap<>(Map.of(Country.ON_BOARD.code(), Country.ON_BOARD));

        static {
            Country.all().forEach(country -> ALL.put(country.code(), country));
            for (var code : Locale.getISOCountries()) {
                ALL.put(Locale.of("", code).getISO3Country(), new Country(code));
            }
        }
    }

    private static final class Networks {
        static final Section TABLES = YamlFile.resource("countries/networks.yaml");

        static Optional<Country> find(String table, String code) {
            return ((Section) TABLES.get(table)).find(code).map(country -> country.as(Country::new));
        }
    }

    private static final class Names {
        static final Map<Country, List<String>> COMMON = new HashMap<>();

        /** Without the names that two countries share. */
        static final Map<String, Country> COUNTRIES = new HashMap<>();

        static {
            YamlFile.resource("countries/common-names.yaml")
                    .entries()
                    .forEach((code, entry) ->
                            COMMON.put(new Country(code), entry.value().list(name -> plain(name.text()))));
            var shared = new HashSet<String>();
            for (var country : Country.all()) {
                var official = Stream.of(Locale.GERMAN, Locale.ENGLISH)
                        .map(language -> Locale.of("", country.code()).getDisplayCountry(language))
                        .flatMap(name -> Stream.of(name, name.replace("&", "and")))
                        .map(Countries::plain);
                Stream.concat(official, COMMON.getOrDefault(country, List.of()).stream())
                        .distinct()
                        .forEach(name -> {
                            if (COUNTRIES.put(name, country) != null) {
                                shared.add(name);
                            }
                        });
            }
            COUNTRIES.keySet().removeAll(shared);
            Stream.of("Inland", "Heimnetz", "home", "national", "domestic")
                    .forEach(word -> COUNTRIES.put(plain(word), Country.HOME));
        }
    }
}
