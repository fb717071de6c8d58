package at.tarifblick.rating;

import static at.tarifblick.OwnTariff.OWN;
import static at.tarifblick.OwnTariff.PLAIN;
import static at.tarifblick.OwnTariff.billLines;
import static at.tarifblick.OwnTariff.charges;
import static at.tarifblick.OwnTariff.day;
import static at.tarifblick.OwnTariff.pack;
import static at.tarifblick.OwnTariff.rate;
import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.sms;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.OwnTariff;
import at.tarifblick.Uses;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the package's units cover and earn beside other constructs. Each figure follows from the lines of its own tariff. */
class OwnUnitsTest {
    private static final String CREDIT =
            PLAIN.replace("1 GB}", "1 GB, unused-minutes-credit: {per-minutes: 10, credit: 0.20}}") + """
            add-ons: [{id: flat, minutes: unlimited, monthly: 5}, {id: more, minutes: 500, monthly: 5}]
            passes: [{id: many, minutes: 5000, days: 60, price: 5}]
            """;

    private static final String UNPRICED = """
            fees: {monthly: 10}
            included: {minutes: 3, sms: 1, data: 1 GB}
            home: {call: none, sms: none, data: none}
            """;

    @ParameterizedTest
    @ValueSource(strings = {"flat", "more", "many"})
    void aPacksMinutesEarnNoCredit(String id) {
        var month =
                rate(CREDIT, OWN.with(new ContractEvent.PackBooked(day(11), pack(CREDIT, id))), call(MOBILE, 45 * 60));

        assertThat(billLines(month.balance())).as("55 of 100 minutes are left").contains("UNUSED_MINUTES_CREDIT -1.00");
    }

    @ParameterizedTest
    @CsvSource({"45, 11.00", "150, 12.00"})
    void aRefillsMinutesEarnNoCredit(int minutes, String total) {
        var refilled = OWN.with(
                new ContractEvent.RefillBooked(day(1), new Refill("more", Allowance.MINUTES, 300, Money.of("2"))));

        assertThat(rate(CREDIT, refilled, call(MOBILE, minutes * 60L))
                        .balance()
                        .bill()
                        .total())
                .hasToString(total);
    }

    @Test
    void unlimitedMinutesEarnNoCredit() {
        assertThat(billLines(rate(CREDIT.replace("minutes: 100", "minutes: unlimited"), OWN)
                        .balance()))
                .containsExactly("MONTHLY_FEE 10.00");
    }

    @Test
    void aDiscountTakesOffNoMoreThanTheMonthsFee() {
        var lines = PLAIN.replace("monthly: 10", "monthly: 10, first-months: {months: 3, monthly: 2}")
                + "discounts: [{id: five, name: Five, monthly: 5}]";
        var contract = new Contract(
                "own", LocalDate.of(2026, 3, 1), null, List.of(new ContractEvent.DiscountSet(day(1), "five")));

        assertThat(billLines(rate(lines, contract).balance())).containsExactly("MONTHLY_FEE 2.00", "DISCOUNT -2.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", included: [call, sms]"})
    void callsAndSmsWithoutAPriceAreHeldOnlyBeyondTheUnits(String included) {
        assertThat(charges(rate(
                        UNPRICED.replace("data: none", "data: none" + included),
                        OWN,
                        call(MOBILE, 60),
                        call("1450", 1),
                        call(MOBILE, 61),
                        call("+4930123456", 60).in("IT"),
                        call(MOBILE, 1),
                        sms(MOBILE),
                        sms(MOBILE))))
                .containsExactly("0.000000", "0.000000", "NO_PRICE", "0.000000", "NO_PRICE", "0.000000", "NO_PRICE");
    }

    @Test
    void theSameHoldsForAPoolAZoneARowAndAPass() {
        var lines = UNPRICED.replace("minutes: 3, sms: 1", "minutes-or-sms: 3") + """
                international: {eu: {call: none, included: [call]}}
                numbers: [{numbers: [1234], call: none, included: [call]}]
                passes: [{id: usa, name: USA, minutes: 1, in: US, days: 30, price: 4}]
                """;

        assertThat(charges(rate(
                        lines,
                        OWN.with(new ContractEvent.PackBooked(day(1), pack(lines, "usa"))),
                        call("+12015550123", 60),
                        call("+4930123456", 60),
                        call("1234", 60),
                        sms(MOBILE),
                        call(MOBILE, 60).in("US"),
                        call("1234", 60))))
                .containsExactly("NO_PRICE", "0.000000", "0.000000", "0.000000", "0.000000", "NO_PRICE");
    }

    @Test
    void aCallThatItsProviderPricesAsAWholeIsNotTakenForOneIncludedSecond() {
        var lines = PLAIN + "numbers: [{numbers: [0820], call: max 0.20 per minute 60/60, included: [call]}]";
        var perCall = new ProviderPrice(Amount.of("0.15"), true);
        var month = rate(lines, OWN, new Uses(Service.CALL, Direction.OUT, "0820123456", "AT", 600, 0, perCall));

        assertThat(charges(month)).containsExactly("0.150000");
        assertThat(month.balance().tally().seconds()).isZero();
    }

    @Test
    void aZoneWithoutAPriceForCallsNeedsNoneForFaxes() {
        var fax = new Uses(Service.FAX, Direction.OUT, "+12015550123", "AT", 60, 0, ProviderPrice.UNKNOWN);

        assertThat(charges(rate(PLAIN + "services: [call, fax]", OWN, fax))).containsExactly("NO_PRICE");
    }

    @Test
    void aRowThatSaysNoneHoldsTheRecordRatherThanLeavingItToAWiderRow() {
        var lines = PLAIN + OwnTariff.ABROAD
                + "numbers: [{numbers: [0900 1], sms: none}, {numbers: [0720], call: free, sms: none}]";

        assertThat(charges(rate(
                        lines,
                        OWN,
                        sms("0900123456"),
                        sms("0900123456").in("US"),
                        sms("0720123456"),
                        sms("0900223456"),
                        call("0900123456", 60))))
                .containsExactly("NO_PRICE", "NO_PRICE", "NO_PRICE", "10.000000", "3.640000");
    }
}
