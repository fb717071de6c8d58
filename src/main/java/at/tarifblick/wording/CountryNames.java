package at.tarifblick.wording;

import at.tarifblick.numbering.Countries;
import at.tarifblick.rating.usage.Country;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a country by what people call it, in German or English. */
public final class CountryNames {

    private enum Fit {
        WHOLE,
        BEGINNING,
        PART,
        NONE
    }

    private CountryNames() {}

    /** Any part of its official name fits, and the beginning of a common one. */
    public static boolean fits(Country country, String typed) {
        return fit(country, Countries.plain(typed)) != Fit.NONE;
    }

    /** Those that fit, the best first. Those that fit equally well keep their order. */
    public static List<Country> search(List<Country> countries, String typed) {
        var wanted = Countries.plain(typed);
        var byFit = countries.stream().collect(Collectors.groupingBy(country -> fit(country, wanted)));
        return Stream.of(Fit.WHOLE, Fit.BEGINNING, Fit.PART)
                .flatMap(fit -> byFit.getOrDefault(fit, List.of()).stream())
                .toList();
    }

    private static Fit fit(Country country, String wanted) {
        var official = Stream.of(Language.values())
                .map(language -> Countries.plain(Texts.in(language).formats().country(country)))
                .toList();
        var all = Stream.concat(official.stream(), Countries.commonNames(country).stream())
                .toList();
        if (all.contains(wanted)) {
            return Fit.WHOLE;
        }
        if (all.stream().anyMatch(name -> name.startsWith(wanted))) {
            return Fit.BEGINNING;
        }
        return official.stream().anyMatch(name -> name.contains(wanted)) ? Fit.PART : Fit.NONE;
    }
}
