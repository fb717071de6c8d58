package at.tarifblick.rating;

import static at.tarifblick.OwnTariff.MARCH;
import static at.tarifblick.OwnTariff.OWN;
import static at.tarifblick.OwnTariff.PLAIN;
import static at.tarifblick.OwnTariff.terms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Counters;
import at.tarifblick.rating.month.Tally;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Prices;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.tariff.Roaming;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.tariff.Version;
import at.tarifblick.rating.tariff.Zone;
import at.tarifblick.rating.tariff.Zones;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Volume;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What screens and advice ask of a tariff. */
class TariffModelTest {
    private final Tariff liwest =
            Sheets.CATALOG.find(Sheets.LIWEST, Sheets.MARCH).orElseThrow();

    @Test
    void dataAtHomeCanCostOnlyWhereItHasAPriceAndAnEnd() {
        assertThat(Stream.of(
                        PLAIN,
                        PLAIN.replace("10 per GB", "0 per GB"),
                        PLAIN.replace("10 per GB in 64 KB steps", "none"),
                        PLAIN.replace("data: 1 GB", "data: unlimited").replace("10 per GB in ", "")))
                .extracting(lines -> terms(lines, OWN, MARCH).tariff().chargesForHomeData())
                .containsExactly(true, false, false, false);
    }

    @Test
    void aVersionHoldsFromItsFirstDayToItsLast() {
        var version = new Version("own", MARCH.atDay(2), MARCH.atDay(3), "");

        assertThat(Stream.of(1, 2, 3, 4))
                .extracting(day -> version.covers(MARCH.atDay(day)))
                .containsExactly(false, true, true, false);
        assertThat(version).hasToString("own@2026-03-02");
    }

    @Test
    void aDataRefillAddsToTheEuLimitAndNoOtherDoes() {
        assertThat(Stream.of("data-1000", "sms-300"))
                .extracting(id -> liwest.refills().pack(id).orElseThrow().addsTo(Allowance.EU_DATA))
                .containsExactly(1000 * Volume.MB, 0L);
    }

    @Test
    void aDiscountIsOpenFromItsFirstDayToItsLast() {
        assertThat(Stream.of("2024-01-31", "2024-02-01").map(LocalDate::parse))
                .extracting(
                        liwest.discount("duo").orElseThrow()::isOpenTo,
                        liwest.discount("mobil-deal").orElseThrow()::isOpenTo)
                .containsExactly(tuple(true, false), tuple(false, true));
    }

    @Test
    void whatIsSoldIsFoundByItsIdOrKind() {
        assertThat(liwest.refills().pack("data-5000").orElseThrow().price()).hasToString("7.90");
        assertThat(liwest.refills().packsFor(Allowance.SMS))
                .extracting(Refill::id)
                .containsExactly("sms-300");
        assertThat(liwest.fees().oneOff("reminder").orElseThrow().amount()).hasToString("7.00");
        assertThat(liwest.included().units())
                .containsOnly(
                        entry(Allowance.MINUTES, 1000L), entry(Allowance.SMS, 100L), entry(Allowance.DATA, 60_000L));
        assertThat(liwest.included().quotaFor(Item.FAX).orElseThrow().units()).isEqualTo(1000);
        assertThat(liwest.included().quotaFor(Item.MMS)).isEmpty();
        assertThat(liwest.numbers().rows()).contains(liwest.numbers().find("0810123456", Item.CALL));
        assertThat(Sheets.SAMPLES
                        .find("sample-light", MARCH)
                        .orElseThrow()
                        .included()
                        .units())
                .as("limited and general")
                .containsOnlyKeys(Allowance.DATA);
    }

    @Test
    void eachZoneHasAForeignCountryAsItsExampleUnlessItHasOnlyNetworks() {
        var zones = liwest.international();

        assertThat(zones.all()).extracting(Zone::id).containsExactly("1", "2", "3", "4", "5");
        assertThat(Stream.of("1", "2", "5"))
                .extracting(
                        id -> zones.anyCountryOf(zones.withId(id).orElseThrow()).map(Country::code))
                .containsExactly(Optional.of("AD"), Optional.of("AL"), Optional.empty());
    }

    @Test
    void theEuIsItsDataZoneAndRoamingIsOfferedWhereAnyZoneHasAPrice() {
        var nowhere =
                new Zones(List.of(new Zone("world", null, List.of(), List.of(), true, false, false, Prices.NONE)));
        var somewhere = liwest.roaming().zones();

        assertThat(Stream.of("IT", "CH"))
                .extracting(code -> liwest.roaming().isEu(new Country(code)))
                .containsExactly(true, false);
        assertThat(Stream.of(List.of(nowhere, nowhere), List.of(somewhere, nowhere), List.of(nowhere, somewhere)))
                .extracting(zones -> new Roaming(zones.getFirst(), zones.getLast(), false, List.of(), null).isOffered())
                .containsExactly(false, true, true);
    }

    @Test
    void aTariffForAnyMonthKeepsOneMonthsEuLimit() {
        var timeless = liwest.forAnyMonthAsIn(Sheets.MARCH);
        var longAgo = YearMonth.of(2001, 1);

        assertThat(timeless.version().covers(longAgo.atDay(1))).isTrue();
        assertThat(timeless.roaming().euDataIn(longAgo).orElseThrow().limitMegabytes())
                .isEqualTo(liwest.roaming().euDataIn(Sheets.MARCH).orElseThrow().limitMegabytes());
    }

    @Test
    void countersAreEqualWhateverTheirOrderAndTheirZeros() {
        var counters = Counters.NONE.plus("b", 2).plus("a", 1).plus("c", 3).plus("c", -3);

        assertThat(counters)
                .isEqualTo(Counters.NONE.plus("a", 1).plus("b", 2))
                .hasSameHashCodeAs(Map.of("a", 1L, "b", 2L))
                .isNotEqualTo(counters.plus("a", 1))
                .hasToString("{a=1, b=2}");
    }

    @Test
    void aTallyOfReleaseOneKeepsItsFourSums() {
        var tally = new Tally(1, 2, 3, 4, Amount.ZERO, Amount.ZERO, Amount.ZERO, Amount.ZERO);

        assertThat(List.of(tally.seconds(), tally.sms(), tally.data(), tally.euData()))
                .containsExactly(1L, 2L, 3L, 4L);
    }

    @Test
    void amountsAreOrderedByTheirValue() {
        assertThat(Amount.of("0.000001")).isGreaterThan(Amount.ZERO);
        assertThat(Money.of("-0.01")).isLessThan(Money.ZERO);
    }
}
