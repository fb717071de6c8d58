package at.tarifblick.control;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.metering.Use;
import at.tarifblick.numbering.Destinations;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Service;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which bar stands against which use. */
class GateTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
PREMIUM_NUMBERS,     SMS,  IN,  0900123456,  AT, true
PREMIUM_NUMBERS,     CALL, IN,  0900123456,  AT, false
PREMIUM_NUMBERS,     SMS,  OUT, 06641234567, AT, false
INTERNATIONAL_CALLS, FAX,  OUT, +4930123456, IT, true
INTERNATIONAL_CALLS, CALL, IN,  +4930123456, AT, false
INTERNATIONAL_CALLS, SMS,  OUT, +4930123456, AT, false
INTERNATIONAL_CALLS, CALL, OUT, 06641234567, IT, false
DATA_OUTSIDE_EU,     CALL, OUT, 06641234567, CH, false
ROAMING,             CALL, IN,  06641234567, IT, true
ROAMING,             CALL, OUT, +4930123456, AT, false
""")
    void aBarHoldsForItsOwnUses(
            Bar bar, Service service, Direction direction, String number, Country country, boolean barred) {
        var use = Use.first(service, direction, Destinations.parse(number, country), country);

        assertThat(Gate.barAgainst(
                                use,
                                Set.of(bar),
                                Sheets.CATALOG.find(Sheets.LIWEST, Sheets.MARCH).orElseThrow())
                        .isPresent())
                .isEqualTo(barred);
    }

    @ParameterizedTest
    @CsvSource({"SERVICE_NOT_OFFERED, SERVICE_NOT_OFFERED", "NO_PRICE, NO_PRICE", "OUTSIDE_CONTRACT, CONTRACT_INACTIVE"
    })
    void whatWouldBeHeldIsNotAllowed(Held cause, Verdict verdict) {
        assertThat(Gate.verdictOf(cause)).isEqualTo(verdict).matches(refused -> !refused.isAllowed());
    }
}
