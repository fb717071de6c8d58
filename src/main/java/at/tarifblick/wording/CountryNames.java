package at.tarifblick.wording;

import at.tarifblick.rating.usage.Country;
import at.tarifblick.yaml.YamlFile;
import at.tarifblick.yaml.YamlValue;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Finds a country by what people call it, in German or English. */
public final class CountryNames {
    private static final Map<Country, List<String>> COMMON = read();

    private CountryNames() {}

    /** Any part of its official name fits, and the beginning of a common one. */
    public static boolean fits(Country country, String typed) {
        var wanted = plain(typed);
        return COMMON.getOrDefault(country, List.of()).stream().anyMatch(name -> name.startsWith(wanted))
                || Stream.of(Language.values())
                        .anyMatch(language -> plain(Texts.in(language).formats().country(country))
                                .contains(wanted));
    }

    private static Map<Country, List<String>> read() {
        var names = new HashMap<Country, List<String>>();
        YamlFile.resource("countries/common-names.yaml")
                .entries()
                .forEach((code, entry) -> names.put(
                        new Country(code),
                        entry.value().list(YamlValue::text).stream()
                                .map(CountryNames::plain)
                                .toList()));
        return Map.copyOf(names);
    }

    /** Letters alone, so that "Türkei", "Tuerkei" and "turkei" are one, as are "U.S.A." and "USA". */
    private static String plain(String name) {
        return Normalizer.normalize(name.toLowerCase(Locale.ROOT).replace("ß", "ss"), Normalizer.Form.NFD)
                .replaceAll("[^\\p{L}\\p{N}]", "")
                .replaceAll("(?<=[aou])e+", "");
    }
}
