package at.tarifblick.wording;

import static at.tarifblick.OwnTariff.MARCH;
import static at.tarifblick.OwnTariff.OWN;
import static at.tarifblick.OwnTariff.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.OwnTariff;
import at.tarifblick.Uses;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissingPriceWordsTest {
    private static final String LINES = PLAIN.replace("sms: 0,10", "sms: none");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DATA | OUT | ''            | CH | data in Switzerland (CH), in the zone "world"; add roaming.data-zones.world.data
            CALL | IN  | 06641234567   | CH | an incoming call in Switzerland (CH), in the zone "world"; add roaming.zones.world.call-in
            SMS  | OUT | 06641234567   | CH | an SMS in Switzerland (CH), in the zone "world"; add roaming.zones.world.sms
            CALL | OUT | +41441234567  | AT | a call to Switzerland (CH), in the zone "world"; add international.world.call
            CALL | OUT | +870773123456 | AT | a call to a network without a country, in the zone "world"; add international.world.call
            SMS  | OUT | +4930123456   | IT | an SMS in Italy (IT), and no included units cover it; add home.sms
            CALL | OUT | 1234          | AT | a call to this number; give the number a row with "call" under numbers
            """)
    void itNamesTheCountryTheZoneAndTheKey(
            Service service, Direction direction, String number, String country, String lacking) {
        var reason = reason(LINES, new Uses(service, direction, number, country, 60, 1000, ProviderPrice.UNKNOWN))
                .orElseThrow();

        assertThat(reason.label().english()).isEqualTo("the tariff has no price for " + lacking);
    }

    @Test
    void aTariffWithoutRoamingSaysSoInBothLanguages() {
        var reason = reason(LINES + "roaming: none", Uses.megabytes(1).in("CH"))
                .orElseThrow()
                .label();

        assertThat(reason.english()).contains("Switzerland (CH)", "\"roaming: none\"");
        assertThat(reason.german()).contains("Schweiz (CH)", "„roaming: none“");
    }

    @Test
    void noKeyHelpsAStarCodeThatMayHideANumber() {
        assertThat(reason(LINES, Uses.call("**21*0900123456#", 5))).isEmpty();
    }

    private static Optional<Phrase> reason(String lines, Uses use) {
        return new MissingPriceWords(OwnTariff.terms(lines, OWN, MARCH).tariff(), MARCH)
                .reason(use.at(OwnTariff.day(10), "r1"));
    }
}
