package at.tarifblick.rating;

import static at.tarifblick.OwnTariff.ABROAD;
import static at.tarifblick.OwnTariff.OWN;
import static at.tarifblick.OwnTariff.PLAIN;
import static at.tarifblick.OwnTariff.charges;
import static at.tarifblick.OwnTariff.day;
import static at.tarifblick.OwnTariff.lastCharge;
import static at.tarifblick.OwnTariff.rate;
import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static at.tarifblick.Uses.sms;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.rating.charge.Area;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Increment;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.rating.usage.Volume;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A charge names the table, the zone and the rule that it comes from. */
class ReasonsTest {
    private static final Contract LIWEST = Contract.on(Sheets.LIWEST);

    @Test
    void aCallNamesItsPriceTable() {
        assertThat(Stream.of(
                        call(MOBILE, 1),
                        call("+4930123456", 1),
                        call(MOBILE, 1).in("CH"),
                        call("+12015550123", 1).in("CH")))
                .extracting(use -> Sheets.charge(LIWEST, use).area())
                .containsExactly(
                        Area.AUSTRIA,
                        new Area(Area.Table.INTERNATIONAL, "1"),
                        new Area(Area.Table.ROAMING, "2"),
                        new Area(Area.Table.ROAMING, "3"));
        assertThat(Sheets.charge(Contract.on(Sheets.TELERING), call("+80812345678", 1))
                        .area())
                .as("it has a row of its own")
                .isEqualTo(Area.AUSTRIA);
    }

    @Test
    void aRoamingCallSaysWhenTheDestinationsZoneWon() {
        assertThat(Stream.of(MOBILE, "+12015550123"))
                .extracting(
                        number -> basis(Sheets.charge(LIWEST, call(number, 1).in("CH"))))
                .containsExactly(Part.Basis.ROAMING, Part.Basis.DEARER_ZONE);
    }

    @Test
    void anSmsTakesTheZoneThatIsDearerForAnSms() {
        var lines = PLAIN + """
roaming:
  zones:
    world: {call: 2 per minute 60/60, call-in: none, sms: 0.50}
    swiss: {countries: [CH], call: 3 per minute 60/60, call-in: none, sms: 0.20}
""";

        assertThat(charges(rate(
                        lines,
                        OWN,
                        sms("+12015550123").in("CH"),
                        call("+12015550123", 60).in("CH"))))
                .containsExactly("0.500000", "3.000000");
    }

    @Test
    void aFreeCallSaysWhyItIsFree() {
        assertThat(Sheets.charge(LIWEST, call("144", 1)).parts()).containsExactly(Part.Free.EMERGENCY);
        assertThat(Sheets.charge(LIWEST, call("0800123456", 1)).parts()).containsExactly(Part.Free.FREE_NUMBER);
        assertThat(Stream.of("144", "0800123456", MOBILE))
                .extracting(number -> Sheets.charge(LIWEST, call(number, 1)).isToFreeNumber())
                .containsExactly(true, true, false);
        assertThat(Stream.of("112", "144", MOBILE))
                .extracting(
                        number -> call(number, 1).at(day(1), "r").destination().isFreeEverywhere())
                .containsExactly(true, false, false);
    }

    @Test
    void aCoveredCallHasNoStepWithAPrice() {
        assertThat(Sheets.charge(LIWEST, call(MOBILE, 61)).parts())
                .containsExactly(
                        new Part.Measured(Measure.TIME, 61, Increment.blocksOf(60), 120),
                        new Part.Covered(Allowance.MINUTES, 120));
    }

    @Test
    void dataBeyondAVolumeThatStopsIsNamedAndNothingElse() {
        var lines = PLAIN.replace("data: 1 GB", "data: 1 GB, then-stop: true").replace("10 per GB in ", "");

        assertThat(lastCharge(rate(lines, OWN, megabytes(1024), megabytes(1))).parts())
                .hasSize(2)
                .endsWith(new Part.Stopped(Volume.MB));
    }

    @Test
    void aSurchargeSaysWhetherItIsForTheEuLimitOrForFairUse() {
        var surcharged = LIWEST.with(new ContractEvent.FairUseSet(Instant.EPOCH, true));

        assertThat(basis(Sheets.charge(LIWEST, megabytes(50_000).in("IT")))).isEqualTo(Part.Basis.EU_SURCHARGE);
        assertThat(basis(Sheets.charge(surcharged, megabytes(1).in("IT")))).isEqualTo(Part.Basis.FAIR_USE_SURCHARGE);
    }

    @Test
    void aChargeBeyondThePersonalLimitSaysSoInTheMonthOfThatLimit() {
        var lines = PLAIN + ABROAD;
        var abroad = call("+12015550123", 120);

        assertThat(Stream.of(day(1), day(0)))
                .extracting(at -> lastCharge(rate(
                                lines,
                                OWN.with(new ContractEvent.LimitSet(at, Limit.PERSONAL, Money.of("1"), true)),
                                abroad))
                        .isBeyondPersonalLimit())
                .containsExactly(true, false);
    }

    @Test
    void aHeldRecordIsNotAmongThoseRated() {
        assertThat(rate(PLAIN, OWN, call("1234", 1), sms(MOBILE)).records())
                .extracting(Usage::id)
                .containsExactly("r1");
    }

    private static Part.Basis basis(Charge charge) {
        return charge.part(Part.Priced.class).orElseThrow().basis();
    }
}
