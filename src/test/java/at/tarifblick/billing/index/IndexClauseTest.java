package at.tarifblick.billing.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.catalog.TariffFiles;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.yaml.YamlFile;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IndexClauseTest {
    private static final PriceIndex REAL = PriceIndex.read(YamlFile.resource("law/consumer-prices.yaml"));

    @Test
    void twoYearsInsideTheBandCrossItTogetherAndMoveTheBase() {
        var contract = since(2015);

        assertThat(feeAfter(2015, contract, REAL)).as("the contract's own year").isEmpty();
        assertThat(feeAfter(2016, contract, REAL)).isEmpty();
        assertThat(feeAfter(2017, contract, REAL)).as("111.7 ÷ 109.7").contains("10.18");
        assertThat(feeAfter(2018, withFee(contract, 2017, "10.18"), REAL))
                .as("114.0 ÷ 111.7")
                .contains("10.39");
    }

    @Test
    void anIncreaseThatWasNotMadeCannotBeMadeUpFor() {
        assertThat(feeAfter(2018, since(2015), REAL)).contains("10.21");
    }

    @Test
    void aDecreaseIsDueInFullOnlyWhereNoIncreaseWentUnused() {
        var index = PriceIndex.read(YamlFile.parse("index", "2019: 100\n2020: 102\n2021: 96.9\n".getBytes(UTF_8)));

        assertThat(feeAfter(2022, withFee(since(2020), 2021, "10.20"), index))
                .as("5 % off")
                .contains("9.69");
        assertThat(feeAfter(2022, since(2020), index))
                .as("€0.50 less the unused €0.20")
                .contains("9.70");
    }

    @Test
    void anAdjustedFeeIsNotCarriedIntoAnotherTariff() {
        var contract = withFee(since(2020), 2025, "10.29")
                .with(new ContractEvent.TariffChanged(BillingTime.startOf(YearMonth.of(2025, 5)), Sheets.UPC_20));

        assertThat(Sheets.CATALOG
                        .terms(contract, YearMonth.of(2025, 7))
                        .orElseThrow()
                        .monthlyFee())
                .isEqualTo(Money.of("12"));
    }

    @Test
    void aSlippedDecimalPointIsRefused() {
        assertThatThrownBy(() -> PriceIndex.read(YamlFile.parse("index", "2024: 148.3\n2025: 15.35\n".getBytes(UTF_8))))
                .hasMessageContainingAll("line 2", "decimal point");
    }

    /** 8.00 × 148.3 ÷ 144.1 = 8.23. */
    @Test
    void anIncreaseStartsFromTheFeeThatALaterVersionHasSet() {
        var version = YamlFile.parse(
                "lower.yaml",
                "id: %s\nbased-on: %s\nvalid-from: 2025-05-01\nfees: {monthly: 8.00}\n"
                        .formatted(
                                Sheets.TELERING,
                                Sheets.CATALOG
                                        .versionsOf(Sheets.TELERING)
                                        .getFirst()
                                        .version())
                        .getBytes(UTF_8));
        var catalog = TariffFiles.catalog(Stream.concat(TariffFiles.shipped().stream(), Stream.of(version))
                .toList());

        assertThat(IndexClause.openFrom(YearMonth.of(2025, 6), since(2024), catalog, REAL)
                        .map(IndexClause.Adjustment::after))
                .contains(Money.of("8.23"));
    }

    private static Contract since(int year) {
        return new Contract(Sheets.TELERING, LocalDate.of(year, 2, 1), null, List.of());
    }

    private static Contract withFee(Contract contract, int year, String fee) {
        return contract.with(new ContractEvent.MonthlyFeeSet(
                BillingTime.startOf(YearMonth.of(year, 6)), Sheets.TELERING, Money.of(fee)));
    }

    private static Optional<String> feeAfter(int year, Contract contract, PriceIndex index) {
        return IndexClause.openIn(year, contract, Sheets.CATALOG, index)
                .map(adjustment -> adjustment.after().toString());
    }
}
