package at.tarifblick.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.catalog.law.Finding;
import at.tarifblick.catalog.law.Law;
import at.tarifblick.catalog.law.LawCheck;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.yaml.YamlFile;
import at.tarifblick.yaml.YamlValue;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AustrianBaseTest {
    private static final String SHORTEST =
            "fees: {monthly: 22,90}\nincluded: {minutes: unlimited, sms: unlimited, data: unlimited}\n";
    private static final YearMonth MARCH = YearMonth.of(2026, 3);

    @Test
    void everySampleIsShortAndLawfulIn2026And2027() throws IOException {
        var files = YamlFile.in(Path.of(Sheets.SAMPLES_FOLDER));
        assertThat(files).hasSameSizeAs(Sheets.SAMPLES.ids()).hasSize(5);
        for (var file : files) {
            assertThat(Files.readAllLines(file)).hasSizeLessThanOrEqualTo(45);
        }
        LocalDate.of(2026, 1, 1)
                .datesUntil(LocalDate.of(2028, 1, 1), Period.ofMonths(1))
                .forEach(day -> assertThat(Sheets.SAMPLES.allOn(day))
                        .hasSize(5)
                        .flatMap(tariff -> LawCheck.of(Law.shipped(), tariff, day))
                        .isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"data: unlimited}\n", "data: drop}\nhome: {data: 0.00 per MB in 1 kB steps}\n"})
    void unlimitedDataWithASmallEuLimitIsFoundHoweverItIsWritten(String unlimited) {
        var catalog = Sheets.own(SHORTEST.replace("data: unlimited}\n", unlimited)
                + "roaming: {eu-data: [{from: 01.01.2026, limit: 5 GB, surcharge: 1,32 per GB in 1 kB steps}]}");

        assertThat(LawCheck.of(Law.shipped(), catalog.find("own", MARCH).orElseThrow(), MARCH.atDay(1)))
                .containsExactly(new Finding.EuAllowanceTooSmall(5120, 35_530));
    }

    @Test
    void theEuIsTheRoamingAreaOfEachMonthButForACountryThatTheFileNames() {
        var file = Sheets.ownFile(
                SHORTEST + "roaming: {data-zones: {east: {countries: [MD], data: 1 per MB in 1 kB steps}}}");
        var catalog = TariffFiles.catalog(
                List.of(file.with("valid-from", new YamlValue.Scalar(file.position(), "2025-06-01"))));
        BiFunction<String, String, Boolean> isEu = (month, code) -> catalog.find("own", YearMonth.parse(month))
                .orElseThrow()
                .roaming()
                .isEu(new Country(code));

        assertThat(List.of(
                        isEu.apply("2025-12", "UA"),
                        isEu.apply("2026-01", "UA"),
                        isEu.apply("2026-01", "MD"),
                        isEu.apply("2026-01", "GB")))
                .containsExactly(false, true, false, false);
    }

    @Test
    void aBilledMonthKeepsTheLawOfThenWhileTheOthersFollowTodays() {
        var files = List.of(Sheets.ownFile(SHORTEST));
        var today = TariffFiles.catalog(files);
        var then = today.contentOf(today.find("own", MARCH).orElseThrow())
                .replace("\"gb\": \"1.10\"", "\"gb\": \"2.20\"")
                .replace("\"abroad\": \"60.00\"", "\"abroad\": \"50.00\"");

        var catalog = TariffFiles.catalog(files, List.of(new TariffFiles.Billed(MARCH, then)));

        assertThat(Stream.of(MARCH, MARCH.plusMonths(1))
                        .map(month -> catalog.terms(Contract.on("own"), month).orElseThrow())
                        .map(terms -> terms.own(Allowance.EU_DATA) / Volume.MB + " "
                                + terms.tariff().limits().abroad()))
                .containsExactly("17765 50.00", "35530 60.00");
        assertThat(catalog.overruled()).isEmpty();
        assertThat(catalog.contentOf(catalog.find("own", MARCH).orElseThrow())).isEqualTo(then);
    }

    @Test
    void aVersionCanDropAKeyOfItsFileAndOfTheBase() {
        var first = Sheets.ownFile(
                "fees: {monthly: 5, activation: 20}\nincluded: {minutes: unlimited, sms: unlimited, data: 1 GB, then-kbit: 64}");
        var second = YamlFile.parse(
                "next.yaml",
                "{id: own, based-on: own@01.01.2026, valid-from: 1.3.2026, fees: {activation: drop}, included: {then-kbit: drop, then-stop: true}, roaming: {fair-use: drop}}"
                        .getBytes(UTF_8));

        var tariff =
                TariffFiles.catalog(List.of(first, second)).find("own", MARCH).orElseThrow();

        assertThat(tariff.fees().activation()).isEqualTo(Money.ZERO);
        assertThat(tariff.included().throttledKbit()).isNull();
        assertThat(tariff.roaming().fairUse()).isNull();
    }

    @Test
    void aFileInWindows1252ReadsAsItsSheetPrintsIt() {
        var text = """
        id: own
        based-on: austria
        valid-from: 01.01.2026
        name: Grüß Gott
        brand: Own
        vat-percent: 20 %
        fees:
          monthly: € 9,90
        included: {minutes: 1.000, sms: Unlimited, data: 1,5 GB}
        home: {call: 0,039 € per Minute 60/60, data: 4 per GB in 64 KB steps}
        """.replace("\n", "\r\n");

        var tariff = TariffFiles.draft(
                YamlFile.parse("own.yaml", text.getBytes(Charset.forName("windows-1252"))), List.of());

        assertThat(tariff.name()).isEqualTo("Grüß Gott");
        assertThat(tariff.fees().monthly()).hasToString("9.90");
        assertThat(tariff.included().units()).isEqualTo(Map.of(Allowance.MINUTES, 1000L, Allowance.DATA, 1536L));
        assertThat(tariff.home().of(Item.CALL).rate().amount()).isEqualTo(Amount.of("0.039"));
        assertThat(tariff.home().of(Item.DATA).increment().step()).isEqualTo(64 * Volume.KB);
    }

    @Test
    void allFaultsOfAFileAreReportedAtOnceAndNoneThatFollowsFromAnother() {
        assertThatThrownBy(() -> Sheets.own("""
        fees:
          monthly: ten
          activation: 1,005
          yaerly: 5
        included: {minutes: many, sms: 100, data: 1.500 GB}
        home:
          call: 0,10
          data: 64 kB steps
        passes:
          - {id: trip, name: Trip, data: 1 GB, in: [UK, CH, XX], price: 5}
        """))
                .satisfies(fault -> assertThat(fault.getMessage()
                                .lines()
                                .map(line -> line.replaceFirst("^own.yaml, line (\\d+: \\S+ \\S+).*", "$1")))
                        .containsExactly(
                                "7: \"ten\" is",
                                "8: \"1,005\" has",
                                "9: unknown key",
                                "10: \"many\" is",
                                "10: \"1.500 GB\"",
                                "11: a price",
                                "12: \"0,10\" is",
                                "13: a price",
                                "15: a pass",
                                "15: \"UK\" is",
                                "15: \"XX\" is"));
    }
}
