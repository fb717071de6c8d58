package at.tarifblick.wording;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.catalog.law.Finding;
import at.tarifblick.catalog.law.Law;
import at.tarifblick.rating.usage.Country;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadersWordsTest {
    private static final List<Country> EU = Law.shipped().intraEu().countries();

    @ParameterizedTest
    @CsvSource({
        "USA, US",
        "u.s.a., US",
        "England, GB",
        "Grossbritannien, GB",
        "Holland, NL",
        "Tuerkei, TR",
        "Turkey, TR",
        "Czech Republic, CZ",
        "mallorca, ES",
        "Dubai, AE",
        "Südtirol, IT",
        "Schweiz, CH",
        "Elfenbeinküste, CI"
    })
    void aCommonNameFindsItsCountryAlone(String typed, String code) {
        assertThat(Country.all())
                .filteredOn(country -> CountryNames.fits(country, typed))
                .containsExactly(new Country(code));
    }

    @ParameterizedTest
    @CsvSource({
        "UK, NC UA GB, GB UA NC",
        "Guinea, GQ GW PG GN, GN GW GQ PG",
        "'', UA GB NC, UA GB NC",
        "Mali, SO DE ML, ML SO"
    })
    void aWholeNameComesFirstAndThenThoseThatBeginSo(String typed, String among, String found) {
        var countries = Stream.of(among.split(" ")).map(Country::new).toList();

        assertThat(CountryNames.search(countries, typed))
                .extracting(Country::code)
                .containsExactly(found.split(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en-GB,en;q=0.9 | ENGLISH",
                "de-AT,en;q=0.5 | GERMAN",
                "hu,en-US;q=0.8,de;q=0.5 | ENGLISH",
                "en;q=0.2,de | GERMAN",
                "en;q=0 | GERMAN",
                "fr | GERMAN",
                "* | GERMAN",
                "'' | GERMAN",
                "en;q=x | GERMAN",
                "- | GERMAN"
            })
    void aBrowserGetsTheLanguageThatItPrefers(String header, Language language) {
        assertThat(Language.accepted(header)).isEqualTo(language);
    }

    @Test
    void aFindingNamesItsCountriesOrTheWholeEu() {
        assertThat(named(EU.stream())).endsWith("in the whole EU.");
        assertThat(named(EU.stream().filter(country -> !country.code().equals("HR"))))
                .endsWith("in the whole EU (except Croatia).");
        assertThat(named(Stream.concat(EU.stream(), Stream.of(new Country("NO")))))
                .endsWith("in the whole EU, as well as Norway.");
        assertThat(named(Stream.of("DE", "EE").map(Country::new))).endsWith("in Estonia, Germany.");
    }

    private static String named(Stream<Country> countries) {
        return new FindingWords(Texts.in(Language.ENGLISH))
                .named(new Finding.NotAtHomePrices(true, countries.toList()), EU);
    }
}
