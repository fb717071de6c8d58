package at.tarifblick.advice;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.control.Bars;
import at.tarifblick.control.CostLimits;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import at.tarifblick.yaml.YamlFile;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
    private final TestPortal portal = TestPortal.shared();
    private final Line line = portal.line(Sheets.LIWEST);

    @Test
    void theForecastSaysNothingWhileThereIsTooLittleToGoOn() {
        assertThat(forecast(line.useDaily("2025-03-17", "2025-03-19", megabytes(1000))))
                .isEmpty();
    }

    /** 2,500 MB a day use up 60,000 on the 24th. The other 17,500 MB would cost €175, and are stopped at €60. */
    @Test
    void aSteadyHabitGivesItsDayAndCostAndTheCheapestRefill() {
        var forecast = forecast(line.useDaily("2025-03-01", "2025-03-19", megabytes(2500)))
                .orElseThrow();

        assertThat(forecast.runsOut(
                        forecast.status().terms().stock(Allowance.DATA).orElseThrow()))
                .contains(LocalDate.of(2025, 3, 24));
        assertThat(forecast.expectedTotal()).isEqualTo(Money.of("80"));
        assertThat(forecast.refillChoices(Allowance.DATA))
                .extracting(
                        choice -> choice.cost().toString(),
                        Forecast.Choice::times,
                        Forecast.Choice::stopped,
                        Forecast.Choice::cheapest)
                .containsExactly(
                        tuple("60.00", 0, true, false),
                        tuple("70.20", 18, false, false),
                        tuple("31.60", 4, false, false),
                        tuple("20.00", 2, false, true));
    }

    @Test
    void whatIsBarredOrBeyondThePersonalLimitIsNotExpected() {
        line.useDaily("2025-03-01", "2025-03-18", call("+4930123456", 60))
                .useDaily("2025-03-19", "2025-03-19", megabytes(1).in("CH"));
        portal.get(Bars.class).set(line.owner(), line.id(), Bar.DATA_OUTSIDE_EU, true);
        assertThat(forecast(line).orElseThrow().rest().balance().tally().dataAbroad())
                .isEqualTo(Amount.of("15.36"));

        portal.get(CostLimits.class).set(line.owner(), line.id(), Limit.PERSONAL, Money.ZERO);
        assertThat(forecast(line).orElseThrow().expectedTotal().toString()).isEqualTo(line.total());
    }

    /** 31 × 2,000 MB is 2,000 too many: €20.00 with no pack, and 2 × €3.90 with the smallest. */
    @Test
    void twoSmallPacksCanBeCheaperThanOneLargerOne() {
        assertThat(forecast(line.useDaily("2025-03-01", "2025-03-19", megabytes(2000)))
                        .orElseThrow()
                        .refillChoices(Allowance.DATA))
                .extracting(choice -> choice.cost().toString(), Forecast.Choice::cheapest)
                .containsExactly(
                        tuple("20.00", false), tuple("7.80", true), tuple("7.90", false), tuple("10.00", false));
    }

    @Test
    void aTripThatIsOverIsNotExpectedAgain() {
        line.useDaily("2025-03-01", "2025-03-05", call(MOBILE, 60).in("CH"))
                .useDaily("2025-03-06", "2025-03-19", megabytes(100));

        assertThat(forecast(line).orElseThrow().expectedTotal()).isEqualTo(Money.of("26.45"));
    }

    @Test
    void inSwitzerlandTheStopComesWithTheFourthMegabyte() {
        var trip = Trip.to(new Country("CH"), line.status());

        assertThat(trip.quotes())
                .extracting(quote -> quote.price().payable().toString())
                .containsExactly("1.29", "1.29", "0.59", "0.25", "15.36");
        assertThat(Math.ceilDiv(trip.stop().volume(), Volume.MB)).isEqualTo(4);
        assertThat(trip.freeData()).isZero();
    }

    /** A MB costs €15.36 there. */
    @ParameterizedTest
    @CsvSource({"0, PERSONAL, 0, 0", "20, PERSONAL, 20, 2", "59, PERSONAL, 59, 4", "100, DATA_ABROAD, 60, 4"})
    void aTripStopsAtTheLimitThatComesFirst(String personal, Limit first, String at, long megabytes) {
        portal.get(CostLimits.class).set(line.owner(), line.id(), Limit.PERSONAL, Money.of(personal));

        assertThat(Trip.to(new Country("CH"), line.status()).stop())
                .extracting(Trip.Stop::limit, Trip.Stop::at, stop -> Math.ceilDiv(stop.volume(), Volume.MB))
                .containsExactly(first, Money.of(at), megabytes);
    }

    @Test
    void monthsWithoutRecordsAreNoMeasureOfWhatIsUsual() {
        line.useAt("2025-02-10T10:00", call("+4930123456", 600)).use(call("+4930123456", 600));
        var surprises = portal.get(Surprises.class);

        assertThat(surprises.of(line.status()))
                .isEqualTo(new Surprises.Findings(Money.of("22.20"), Money.of("22.20"), List.of()));
        var first = surprises.of(line.status("2025-02"));
        assertThat(first.usually()).isNull();
        assertThat(first.causes())
                .extracting(cause -> cause.what().english())
                .containsExactly("Calls to another country: Germany");
    }

    @Test
    void inTheEuATripCountsWhatIsLeftToday() {
        var trip = Trip.to(new Country("IT"), line.use(megabytes(55_000)).status());

        assertThat(trip.freeData()).isEqualTo(5000 * Volume.MB);
        assertThat(trip.quotes().getFirst())
                .extracting(Quote::price, Quote::afterAllowance)
                .containsExactly(Amount.ZERO, Amount.of("0.10"));
    }

    /** 550 MB a day pass 10,240 MB on the 19th. */
    @Test
    void aComparisonNamesTheSavingTheFeeAndWhatWouldBeWorse() {
        var upc = portal.line(Sheets.UPC_20).useDaily("2025-01-01", "2025-02-28", megabytes(550));

        assertThat(portal.get(Comparisons.class).of(upc.subscription()))
                .extracting(
                        Comparison::months,
                        Comparison::monthlySaving,
                        each -> each.change().cost(),
                        Comparison::throttledFromDay)
                .containsExactly(
                        tuple(2, Money.of("5"), Money.of("24.90"), 19), tuple(2, Money.of("-5"), Money.ZERO, null));
    }

    /** Both months are slowed under 20 GB too, and February from its first day. */
    @Test
    void aSmallerTariffSavesNothingEvenWhereThePresentOneSlowsDownToo() {
        var upc = portal.line(Sheets.UPC_20)
                .useDaily("2025-01-01", "2025-01-31", megabytes(1000))
                .useAt("2025-02-01T10:00", megabytes(30_000));

        assertThat(portal.get(Comparisons.class).of(upc.subscription()).getFirst())
                .extracting(Comparison::throttledFromDay, Comparison::saves)
                .containsExactly(1, false);
        assertThat(portal.get(Comparisons.class).cheaper(upc.subscription())).isEmpty();
    }

    /** 1 GB a day at €0.01 a MB, after 1,000 MB, reaches the €60 on the 7th. Stopped there, €61 is less than €70. */
    @Test
    void aTariffThatIsCheaperOnlyByTheStatutoryStopSavesNothing() throws IOException {
        var id = "stop-" + line.id();
        var file =
                "{id: %s, based-on: liwest-go-5g@2024-10-21, valid-from: 2024-10-21, brand: %s, fees: {monthly: %s}, included: {data-mb: %s}}";
        portal.publishTariff(id + ".yaml", file.formatted(id, id, "70.00", 60_000));
        portal.publishTariff(id + "-small.yaml", file.formatted(id + "-small", id, "1.00", 1000));
        var heavy = portal.line(id).useDaily("2025-02-01", "2025-02-28", megabytes(1024));

        assertThat(portal.get(Comparisons.class).of(heavy.subscription()))
                .extracting(Comparison::monthlyCost, Comparison::throttledFromDay, Comparison::saves)
                .containsExactly(tuple(Money.of("61"), 7, false));
    }

    /** Twelve more days of 3,200 MB are 38,400, which four packs of 10 GB cover. The calls abroad stay barred either way. */
    @Test
    void aLineThatIsOfflineAtItsOwnLimitIsAdvisedAPack() {
        line.useDaily("2025-03-01", "2025-03-19", megabytes(3200))
                .useDaily("2025-03-01", "2025-03-19", call("+4930123456", 60));
        portal.get(CostLimits.class).set(line.owner(), line.id(), Limit.PERSONAL, Money.of("5"));
        var forecast = forecast(line).orElseThrow();

        assertThat(forecast.refillChoices(Allowance.DATA))
                .filteredOn(Forecast.Choice::cheapest)
                .extracting(Forecast.Choice::times, Forecast.Choice::cost)
                .containsExactly(tuple(4, Money.of("40")));
        assertThat(forecast.refillChoices(Allowance.MINUTES)).noneMatch(Forecast.Choice::cheapest);
    }

    /** 31 × 400 MB is 2,400 more than the 10,000 at full speed, which one pack of 5,000 covers. */
    @Test
    void beingSlowedIsNotTheCheapestChoice() throws IOException {
        var id = "slow-" + line.id();
        portal.publishTariff(
                id + ".yaml",
                "{id: %s, based-on: upc-data-lte-10@%s, valid-from: 2024-10-21, brand: %1$s, included: {data-mb: 10000}, refills: {offered-from-percent: 0, packs: [{id: more, data-mb: 5000, price: 5.00}]}}"
                        .formatted(
                                id,
                                portal.line(Sheets.UPC_10)
                                        .status()
                                        .tariff()
                                        .version()
                                        .from()));

        assertThat(forecast(portal.line(id).useDaily("2025-03-01", "2025-03-19", megabytes(400)))
                        .orElseThrow()
                        .refillChoices(Allowance.DATA))
                .extracting(choice -> choice.cost().toString(), Forecast.Choice::isCurtailed, Forecast.Choice::cheapest)
                .containsExactly(tuple("0.00", true, false), tuple("5.00", false, true));
    }

    /** €60 at €15.36 a MB are 39 steps of a tenth of a MB, and at €0.01 a MB they are 6,000 MB. */
    @Test
    void goingOnPastAStopBuysWhatThePriceWhereTheLineIsAllows() {
        var status = line.use(megabytes(66_001), megabytes(5).in("CH")).status();

        assertThat(Stream.of(Limit.values())
                        .flatMap(limit -> FurtherData.past(
                                LimitStanding.of(status, limit),
                                status,
                                portal.get(Months.class).records(status))
                                .stream()))
                .extracting(
                        FurtherData::money,
                        further -> further.country().code(),
                        further -> Math.round(further.volume() * 10.0 / Volume.MB))
                .containsExactly(tuple(Money.of("60"), "AT", 60_000L), tuple(Money.of("60"), "CH", 39L));
    }

    @Test
    void aTripKnowsOfTheThrottleBeforeAndAfterItBegins() {
        var upc = portal.line(Sheets.UPC_10);
        var italy = new Country("IT");
        assertThat(Trip.to(italy, upc.status()).throttledKbit(upc.status())).contains(64);

        var slowed = upc.use(megabytes(11_000)).status();
        assertThat(Trip.to(italy, slowed).freeData()).isZero();
        assertThat(Trip.to(italy, slowed).afterFreeData(slowed)).hasAtLeastOneElementOfType(Part.Throttled.class);
    }

    @Test
    void aDraftIsTriedOnARealMonthWithoutChangingIt() throws IOException {
        var id = "tried-" + line.id();
        portal.publishTariff(
                "tried.yaml",
                "id: " + id + "\nbased-on: liwest-go-5g@2024-10-21\nvalid-from: 2024-10-21\nbrand: Tried\n");
        var heavy = portal.line(id).useAt("2025-02-10T10:00", megabytes(31_000));
        portal.line(id).useAt("2025-02-10T10:00", megabytes(1000));
        var draft =
                "id: %s\nbased-on: %<s@2024-10-21\nvalid-from: 2026-01-01\nfees: {monthly: 15.00}\nincluded: {data-mb: 30000}\n"
                        .formatted(id);

        var trial = portal.get(DraftTrials.class)
                .tryDraft(
                        Actor.SYSTEM,
                        portal.get(Tariffs.class).draft(YamlFile.parse("draft", draft.getBytes(UTF_8))),
                        id,
                        YearMonth.of(2025, 2),
                        new Progress());

        assertThat(trial.largest())
                .extracting(DraftTrials.Difference::underDraft)
                .containsExactlyInAnyOrder(Money.of("25"), Money.of("15"));
        assertThat(List.of(trial.payMore(), trial.payLess())).containsExactly(1L, 1L);
        assertThat(heavy.total("2025-02")).isEqualTo("20.00");
    }

    @Test
    void whatMadeAMonthDearerIsMeasuredAgainstTheThreeBefore() {
        Stream.of("2024-12", "2025-01", "2025-02")
                .forEach(month -> line.useAt(month + "-10T10:00", call("+4930123456", 600)));
        line.use(call("+4930123456", 600), megabytes(2).in("CH"), call("0900123456", 60));

        var findings = portal.get(Surprises.class).of(line.status());

        assertThat(findings.usually()).isEqualTo(Money.of("22.20"));
        assertThat(findings.causes())
                .extracting(
                        cause -> cause.what().english(), cause -> cause.excess().toString())
                .containsExactly(
                        tuple("Data abroad: Switzerland", "30.72"),
                        tuple("Calls to service and premium numbers", "3.64"));
    }

    private Optional<Forecast> forecast(Line of) {
        return portal.get(Forecasts.class)
                .of(of.status(), portal.get(Months.class).records(of.status()));
    }
}
