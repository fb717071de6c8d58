package at.tarifblick.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.catalog.law.Finding;
import at.tarifblick.catalog.law.Law;
import at.tarifblick.catalog.law.LawCheck;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.usage.Country;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LawCheckTest {
    @Test
    void liwestsEuDataFiguresFit2024() {
        assertThat(check(Sheets.LIWEST, "2024-11-01")).hasOnlyElementsOfType(Finding.IntraEuTooDear.class);
    }

    @Test
    void in2026LiwestNeedsMoreDataALowerSurchargeAndTwoMoreCountries() {
        assertThat(check(Sheets.LIWEST, "2026-07-01"))
                .contains(
                        new Finding.EuAllowanceTooSmall(21_600, 30_304),
                        new Finding.SurchargeTooHigh(Item.DATA, Amount.of("1.86"), Amount.of("1.32")),
                        new Finding.SurchargeTooHigh(Item.CALL, Amount.of("0.0264"), Amount.of("0.0228")),
                        new Finding.NotAtHomePrices(true, List.of(new Country("MD"), new Country("UA"))));
    }

    @Test
    void teleringWasLawfulUntilRoamingCameToCostTheHomePrice() {
        assertThat(check(Sheets.TELERING, "2017-06-14")).isEmpty();
        assertThat(check(Sheets.TELERING, "2017-06-15"))
                .hasSize(2)
                .hasOnlyElementsOfType(Finding.NotAtHomePrices.class);
    }

    @ParameterizedTest
    @CsvSource({
        "2023-01-01, 2.21184, 2.16",
        "2024-01-01, 1.90464, 1.86",
        "2025-01-01, 1.59744, 1.56",
        "2026-01-01, 1.35168, 1.32",
        "2032-06-30, 1.2288, 1.20"
    })
    void upcsLimitsFollowTheCapsButItsGigabyteOf1024MegabytesCostsTheCapOf1000(String day, String price, String cap) {
        for (var id : List.of(Sheets.UPC_10, Sheets.UPC_20, "upc-data-lte-40")) {
            assertThat(check(id, day))
                    .noneMatch(Finding.EuAllowanceTooSmall.class::isInstance)
                    .contains(new Finding.SurchargeTooHigh(Item.DATA, Amount.of(price), Amount.of(cap)));
        }
    }

    private static List<Finding> check(String tariffId, String day) {
        return LawCheck.of(Law.shipped(), Sheets.CATALOG.versionsOf(tariffId).getFirst(), LocalDate.parse(day));
    }
}
