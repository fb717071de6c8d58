package at.tarifblick.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.catalog.law.Finding;
import at.tarifblick.catalog.law.Law;
import at.tarifblick.catalog.law.LawCheck;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.usage.BillingTime;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecipesTest {
    private static final YearMonth JULY = YearMonth.of(2026, 7);

    static Stream<String> onTheBase() {
        return Recipes.files().stream().filter(file -> !file.contains(Sheets.LIWEST));
    }

    @ParameterizedTest(name = "recipe {index}")
    @MethodSource("onTheBase")
    void aRecipeLoadsIsLawfulAndRatesData(String file) {
        var terms = load(file).terms(Contract.on("my-tariff"), JULY).orElseThrow();
        var month = RatedMonth.of(terms, List.of(Uses.megabytes(60_000).at(BillingTime.startOf(JULY), "r1")));

        assertThat(LawCheck.of(Law.shipped(), terms.tariff(), JULY.atDay(1))).isEmpty();
        assertThat(month.entries().getFirst().outcome()).isInstanceOf(Charge.class);
    }

    @Test
    void everyRecipeHasItsLines() {
        assertThat(Recipes.page().split("\n### ")).hasSizeGreaterThan(20).allMatch(part -> part.contains("```yaml"));
    }

    @Test
    void theAnswerForLiwestLeavesOnlyTheFindingsAboutCountries() {
        var answer = Recipes.files().stream()
                .filter(file -> file.contains(Sheets.LIWEST))
                .findFirst()
                .orElseThrow();
        var tariff = load(answer).find(Sheets.LIWEST, JULY).orElseThrow();

        assertThat(tariff.roaming().euDataIn(JULY).orElseThrow().limitMegabytes())
                .isEqualTo(30_304);
        assertThat(LawCheck.of(Law.shipped(), tariff, JULY.atDay(1)))
                .hasOnlyElementsOfTypes(Finding.NotAtHomePrices.class, Finding.IntraEuTooDear.class);
    }

    private static Catalog load(String file) {
        return TariffFiles.catalog(Stream.concat(TariffFiles.shipped().stream(), Stream.of(Recipes.parse(file)))
                .toList());
    }
}
