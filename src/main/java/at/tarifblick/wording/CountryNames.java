package at.tarifblick.wording;

import at.tarifblick.rating.usage.Country;
import at.tarifblick.yaml.YamlFile;
import at.tarifblick.yaml.YamlValue;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a country by what people call it, in German or English. */
public final class CountryNames {
    private static final Map<Country, List<String>> COMMON = read();

    private enum Fit {
        WHOLE,
        BEGINNING,
        PART,
        NONE
    }

    private CountryNames() {}

    /** Any part of its official name fits, and the beginning of a common one. */
    public static boolean fits(Country country, String typed) {
        return fit(country, plain(typed)) != Fit.NONE;
    }

    /** Those that fit, the best first. Those that fit equally well keep their order. */
    public static List<Country> search(List<Country> countries, String typed) {
        var wanted = plain(typed);
        var byFit = countries.stream().collect(Collectors.groupingBy(country -> fit(country, wanted)));
        return Stream.of(Fit.WHOLE, Fit.BEGINNING, Fit.PART)
                .flatMap(fit -> byFit.getOrDefault(fit, List.of()).stream())
                .toList();
    }

    private static Fit fit(Country country, String wanted) {
        var official = Stream.of(Language.values())
                .map(language -> plain(Texts.in(language).formats().country(country)))
                .toList();
        var all = Stream.concat(official.stream(), COMMON.getOrDefault(country, List.of()).stream())
                .toList();
        if (all.contains(wanted)) {
            return Fit.WHOLE;
        }
        if (all.stream().anyMatch(name -> name.startsWith(wanted))) {
            return Fit.BEGINNING;
        }
        return official.stream().anyMatch(name -> name.contains(wanted)) ? Fit.PART : Fit.NONE;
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
