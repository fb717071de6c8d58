package at.tarifblick.catalog;

import static at.tarifblick.OwnTariff.ABROAD;
import static at.tarifblick.OwnTariff.MARCH;
import static at.tarifblick.OwnTariff.OWN;
import static at.tarifblick.OwnTariff.PLAIN;
import static at.tarifblick.OwnTariff.charges;
import static at.tarifblick.OwnTariff.explanation;
import static at.tarifblick.OwnTariff.pack;
import static at.tarifblick.OwnTariff.rate;
import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static at.tarifblick.Uses.sms;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.numbering.Destinations;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.Counters;
import at.tarifblick.rating.month.Openings;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.Tally;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Volume;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the samples do not show. Each figure follows from the lines of its own tariff. */
class ConstructsTest {
    @Test
    void aDiscountInPercentHoldsForTheFirstMonths() {
        var catalog = Sheets.own(PLAIN.replace("monthly: 10", "monthly: 19,99")
                + "discounts: [{id: new, name: New, monthly: 15 %, months: 2}]");
        var contract = new Contract(
                "own", LocalDate.of(2026, 2, 15), null, List.of(new ContractEvent.DiscountSet(Instant.EPOCH, "new")));

        assertThat(Stream.of(-1, 0, 1)
                        .map(later -> Balance.opening(catalog.terms(contract, MARCH.plusMonths(later))
                                        .orElseThrow())
                                .bill()
                                .total()
                                .toString()))
                .as("half of 19.99 less half of 2.9985; 19.99 less 3.00; no discount")
                .containsExactly("8.50", "16.99", "19.99");
    }

    @Test
    void netPricesGetTheirVat() {
        var month = rate(
                PLAIN.replace("monthly: 10", "monthly: 8,25 net")
                        .replace("sms: 100,", "")
                        .replace("sms: 0,10", "sms: 0,0325 net"),
                OWN,
                sms(MOBILE));

        assertThat(charges(month)).containsExactly("0.039000");
        assertThat(month.balance().bill().total()).hasToString("9.94");
    }

    @Test
    void aPrefixCountsAsAnotherCountryAlsoWhenRoaming() {
        Uses[] calls = {
            call("+38649123456", 60),
            call("+38641123456", 60),
            call("+38649123456", 60).in("IT"),
            call("+38641123456", 60).in("IT")
        };

        assertThat(charges(rate(PLAIN + ABROAD + "prefixes: {+386 49: XK}", OWN, calls)))
                .containsExactly("1.000000", "0.228000", "2.000000", "0.000000");
    }

    @Test
    void anSmsGoesByTheVisitedZoneAloneWhereTheFileSaysSo() {
        var toAmerica = sms("+12015550123").in("IT");

        assertThat(charges(rate(PLAIN + ABROAD, OWN, toAmerica))).containsExactly("0.500000");
        assertThat(charges(rate(PLAIN + ABROAD + "  sms-take: visited-zone", OWN, toAmerica)))
                .containsExactly("0.000000");
    }

    @Test
    void theMailboxAndAServiceNumberCanHavePricesOfTheirOwn() {
        var numbers =
                "numbers: [{numbers: [mailbox], call: 0,05 per minute 60/60}, {numbers: [0810], call: 0,02 per minute 60/60}]";

        assertThat(charges(rate(
                        PLAIN + numbers,
                        OWN,
                        call("mailbox", 61),
                        call("0810123456", 60),
                        call("0820123456", 60),
                        call("1450", 6060))))
                .containsExactly("0.100000", "0.020000", "0.200000", "0.100000");
    }

    @Test
    void thePersonalLimitSlowsDataDownAndChargesNoMore() {
        var limited = OWN.with(new ContractEvent.LimitSet(Instant.EPOCH, Limit.PERSONAL, Money.of("5"), false));
        var month =
                rate(PLAIN + "data-limits: {personal-then-kbit: 64 kbit/s}", limited, megabytes(2048), megabytes(100));

        assertThat(charges(month)).containsExactly("5.000000", "0.000000");
        assertThat(explanation(month)).contains("personal limit of €5.00", "slowed to 64 kbit/s");
    }

    @Test
    void dataWithoutAPriceIsHeldOnlyBeyondTheVolume() {
        assertThat(charges(rate(
                        PLAIN.replace("10 per GB in 64 KB steps", "none"),
                        OWN,
                        megabytes(1000),
                        megabytes(25),
                        megabytes(24))))
                .containsExactly("0.000000", "NO_PRICE", "0.000000");
    }

    @Test
    void aRefillIsUsedBeforeDataThatIsCarriedOverAndIsNotCarriedItself() {
        var lines = PLAIN.replace("data: 1 GB", "data: 1 GB, carry-over: 2 x")
                + "refills: {offered-from-percent: 0 %, packs: [{id: more, data: 500 MB, price: 2}]}";
        var booked = OWN.with(new ContractEvent.RefillBooked(
                BillingTime.startOf(MARCH), new Refill("more", Allowance.DATA, 500, Money.of("2"))));
        var march = rate(lines, booked, megabytes(400)).balance();
        var catalog = Sheets.own(lines);

        assertThat(Stream.of(1, 2, 3)
                        .map(later -> Openings.of(
                                                MARCH.plusMonths(later),
                                                MARCH,
                                                march.tally(),
                                                month -> catalog.terms(booked, month))
                                        .of("carried-over")
                                / Volume.MB))
                .containsExactly(1024L, 2048L, 2048L);
    }

    @Test
    void aRefillRaisesTheEuLimitUnlessTheFileSaysOtherwise() {
        var booked = OWN.with(new ContractEvent.RefillBooked(
                BillingTime.startOf(MARCH), new Refill("more", Allowance.DATA, 500, Money.of("2"))));

        assertThat(Stream.of("", "roaming: {refills-raise-eu-limit: false}")
                        .map(key -> rate(PLAIN + key, booked).balance().left(Allowance.EU_DATA) / Volume.MB))
                .as("2 × 10 ÷ 1.32 × 1,024, rounded up")
                .containsExactly(16_016L, 15_516L);
    }

    @Test
    void aPassWithMinutesCoversCallsHomeAndWithinItsCountries() {
        var lines = PLAIN + ABROAD + "passes: [{id: usa, name: USA, minutes: 3, in: [US, CA], days: 1, price: 4}]";
        var pass = pack(lines, "usa");
        var booked = OWN.with(new ContractEvent.PackBooked(BillingTime.startOf(MARCH.atDay(10)), pass));

        assertThat(charges(rate(
                        lines,
                        booked,
                        call("+4930123456", 60).in("US"),
                        call("+12015550123", 60).in("US"),
                        call(MOBILE, 180).in("US"))))
                .containsExactly("2.000000", "0.000000", "2.000000");
    }

    @Test
    void carriedOverDataSaysWhereItCameFrom() {
        var terms = Sheets.SAMPLES
                .terms(Contract.on("sample-rollover"), MARCH.plusMonths(1))
                .orElseThrow();
        var april = RatedMonth.after(
                new Balance(terms, Tally.openingWith(Counters.NONE.plus("carried-over", 2048 * Volume.MB))),
                List.of(megabytes(3072).at(BillingTime.startOf(terms.month()), "r1")));

        assertThat(explanation(april))
                .contains("2 GB from the data carried over from March. 1 GB from your allowance.");
    }

    @Test
    void anExitCodeIsNotTakenForThePrefixOfARow() {
        var terms = Sheets.own(PLAIN + ABROAD + "numbers: [{numbers: ['01'], call: free everywhere}]")
                .terms(OWN, MARCH)
                .orElseThrow();
        var dialled = call(MOBILE, 60)
                .in("US")
                .at(BillingTime.startOf(MARCH), "r1")
                .to(Destinations.parse("01143900123456", new Country("US")));

        assertThat(charges(RatedMonth.of(terms, List.of(dialled))))
                .as("3.64 and 2.00")
                .containsExactly("5.640000");
    }

    @Test
    void aPassCoversCallsWhereTheTariffHasNoPrice() {
        var lines = PLAIN + "passes: [{id: usa, name: USA, minutes: 3, in: US, days: 1, price: 4}]";
        var pass = pack(lines, "usa");
        var booked = OWN.with(new ContractEvent.PackBooked(BillingTime.startOf(MARCH.atDay(10)), pass));

        assertThat(charges(rate(
                        lines,
                        booked,
                        call(MOBILE, 61).in("US"),
                        call(MOBILE, 61).in("US"),
                        call(MOBILE, 60).in("US"))))
                .containsExactly("0.000000", "NO_PRICE", "0.000000");
    }
}
