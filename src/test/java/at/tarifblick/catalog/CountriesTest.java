package at.tarifblick.catalog;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.terms.Contract;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class CountriesTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/bills/countries.csv", numLinesToSkip = 1)
    void everyCountryLiesInTheZoneOfItsSheet(
            String country,
            String number,
            String liwestTo,
            String liwestFrom,
            String liwestData,
            String teleringTo,
            String teleringFrom,
            String teleringData,
            String upcData) {
        var uses = List.of(
                call(number, 60), call(MOBILE, 60).in(country), megabytes(1).in(country));

        assertThat(uses.stream().map(use -> charge(Sheets.LIWEST, use)))
                .containsExactly(Amount.of(liwestTo), Amount.of(liwestFrom), Amount.of(liwestData));
        assertThat(uses.stream().map(use -> charge(Sheets.TELERING, use)))
                .containsExactly(Amount.of(teleringTo), Amount.of(teleringFrom), Amount.of(teleringData));
        assertThat(charge(Sheets.UPC_10, uses.getLast())).isEqualTo(Amount.of(upcData));
    }

    private static Amount charge(String tariff, Uses use) {
        return Sheets.charge(Contract.on(tariff), use).amount();
    }
}
