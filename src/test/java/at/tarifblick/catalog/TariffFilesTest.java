package at.tarifblick.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Fees;
import at.tarifblick.yaml.YamlFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TariffFilesTest {
    private static final String SHEET = new String(YamlFile.resourceBytes("tariffs/liwest-go-5g.yaml"), UTF_8)
            .replace("id: liwest-go-5g", "id: own");
    private static final String RAISE = """
            id: liwest-go-5g
            based-on: liwest-go-5g@2024-10-21
            valid-from: 2026-01-01
            fees:
              monthly: 22.00
            """;

    @TempDir
    Path folder;

    @Test
    void aFileInTheFolderAddsAVersionThatKeepsWhatItDoesNotChange() throws IOException {
        var catalog = load(RAISE);

        var raised = catalog.find(Sheets.LIWEST, YearMonth.of(2026, 1)).orElseThrow();
        assertThat(raised.fees().monthly()).isEqualTo(Money.of("22"));
        assertThat(raised.fees().oneOff("reminder"))
                .get()
                .extracting(Fees.OneOff::taxable)
                .isEqualTo(false);
        assertThat(catalog.find(Sheets.LIWEST, YearMonth.of(2025, 12))
                        .orElseThrow()
                        .fees()
                        .monthly())
                .isEqualTo(Money.of("20"));
    }

    @Test
    void noVersionStandsInForOneThatHasEnded() throws IOException {
        var catalog = load(RAISE + "valid-until: 2026-06-30\n");

        assertThat(catalog.find(Sheets.LIWEST, YearMonth.of(2026, 6))).isPresent();
        assertThat(catalog.find(Sheets.LIWEST, YearMonth.of(2026, 7))).isEmpty();
        assertThat(catalog.find(Sheets.LIWEST, YearMonth.of(2024, 9))).isEmpty();
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            mb-per-gb: 1000                     | mb-per-gig: 1000               | unknown key "mb-per-gig"
            countries: [AD, CH, FO]             | countries: [AD, CH, FO, DE]    | the country DE already stands in zone 1
            countries: [AD, CH, FO]             | countries: [AD, UK]            | "UK" is no ISO 3166 country code
            monthly: 20.00                      | monthly: 20,-                  | "20,-" is not an amount such as 4.90
            monthly: 20.00                      | monthly: 20.005                | "20.005" has fractions of a cent
            monthly: 20.00                      | monthly:                       | a value is missing
            call: 1.29 per minute 60/60         | call: 1.29                     | "1.29" is not a price for this service
            call: 1.29 per minute 60/60         | call: 1.29 per minute 0/0      | an increment must be at least 1
            numbers: [0821]                     | numbers: [0810]                | the number 0810 already stands in another row
            change-fee: tariff-change           | change-fee: switch             | a price is missing: no one-off fee has the id switch
            brand: LIWEST                       | name: Twice                    | the key "name" stands twice
            brand: LIWEST                       | brand: a: b                    | this is not valid YAML
            """)
    void aFaultIsRefusedWithFileLineAndCause(String sound, String faulty, String cause) {
        long line = SHEET.substring(0, SHEET.indexOf(sound) + 1).lines().count();

        assertThatThrownBy(() -> load(SHEET.replace(sound, faulty)))
                .hasMessageContaining("own.yaml, line " + line + ": " + cause);
    }

    @Test
    void aMissingPriceIsRefusedAtItsZone() {
        long line = SHEET.substring(0, SHEET.indexOf("- zone: 1") + 1).lines().count();

        assertThatThrownBy(() -> load(SHEET.replace("    sms: 0.07\n", "")))
                .hasMessageContaining("own.yaml, line " + line + ": a price is missing: zone 1 has no \"sms\"");
    }

    @Test
    void overlappingVersionsAreRefused() throws IOException {
        assertThatThrownBy(() -> load(RAISE.replace("2026-01-01", "2024-10-21")))
                .hasMessageContaining("own.yaml, line 3: overlapping versions");

        Files.writeString(
                folder.resolve("earlier.yaml"),
                RAISE.replace("2026-01-01", "2025-01-01") + "valid-until: 2026-03-31\n");
        assertThatThrownBy(() -> load(RAISE))
                .hasMessageContainingAll(
                        "own.yaml, line 3: overlapping versions", "earlier.yaml is valid until 2026-03-31");
    }

    @Test
    void aVersionCannotBeginInTheMiddleOfAMonth() {
        assertThatThrownBy(() -> load(RAISE.replace("2026-01-01", "2026-01-15")))
                .hasMessageContaining("line 3: a further version starts on the first of a month");
    }

    @Test
    void aFileCannotBeBasedOnItself() {
        assertThatThrownBy(() -> load(RAISE.replace("@2024-10-21", "@2026-01-01")))
                .hasMessageContaining("line 2: these files are based on each other in a circle");
    }

    private Catalog load(String content) throws IOException {
        Files.writeString(folder.resolve("own.yaml"), content);
        return TariffFiles.catalog(TariffFiles.shippedAnd(folder));
    }
}
