package at.tarifblick.control;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.contract.Preferences;
import at.tarifblick.metering.Rerating;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a warning says, and when it stays away. */
@Tag("database")
class NoticesTest {
    private final TestPortal portal = TestPortal.empty();
    private final Line line = portal.line(Sheets.LIWEST);

    @Test
    void aWarningNamesWhatIsLeftWhatFollowsAndWhatCanBeDone() {
        assertThat(line.use(call(MOBILE, 800 * 60)).noticeTexts())
                .containsExactly(
                        "You have 200 minutes left until 31 March 2025. After that, €0.10 per minute. You can book a pack.",
                        "You can now book: 300 minutes for €4.90. A pack is valid until 31 March 2025.");
        assertThat(portal.line(Sheets.UPC_10).use(megabytes(9000)).noticeTexts())
                .singleElement()
                .asString()
                .endsWith("You can limit extra costs under “Limits and bars”.");
    }

    @Test
    void eachChosenLevelIsToldOnce() {
        portal.get(Preferences.class).alerts(line.owner(), line.id(), Set.of(50, 70), true, true);

        assertThat(line.use(megabytes(30_000), megabytes(1), megabytes(12_000)).notices())
                .containsExactly("Data: 50% used", "Data: 70% used");
    }

    @Test
    void aRefillSilencesTheWarningsOfItsOwnKindAlone() {
        var refills = portal.get(Refills.class);
        refills.automate(
                line.owner(),
                line.id(),
                line.status().tariff().refills().pack("data-1000").orElseThrow(),
                1);

        line.use(megabytes(60_100), call(MOBILE, 800 * 60));

        assertThat(line.notices())
                .contains("Pack booked automatically: 1 GB of data", "Minutes: 80% used")
                .doesNotContain("Data: 80% used");
    }

    @Test
    void aStopNamesThePriceOfGoingOn() {
        assertThat(line.use(megabytes(70_000)).noticeTexts())
                .last()
                .asString()
                .contains("or continue at €10.00 per GB.");
        assertThat(line.use(megabytes(5).in("CH")).noticeTexts())
                .last()
                .asString()
                .contains("(EU zone: the home price, plus €1.86 per GB beyond the EU allowance; Zone 2: €15.36 per MB");
    }

    @Test
    void aLimitOfZeroIsToldOnceItHasWaivedSomething() {
        portal.get(CostLimits.class).set(line.owner(), line.id(), Limit.DATA_ABROAD, Money.ZERO);

        assertThat(line.use(megabytes(1)).notices()).isEmpty();
        assertThat(line.use(megabytes(1).in("CH")).notices()).containsExactly("Data abroad: limit of €0.00 reached");
    }

    @Test
    void thirtyEurosOfDataAtHomeAreToldEvenUnderAStandingWaiver() {
        portal.get(CostLimits.class).waiveAtHome(line.owner(), line.id(), true);

        assertThat(line.use(megabytes(62_999)).notices()).noneMatch(title -> title.endsWith("so far"));
        assertThat(line.use(megabytes(1)).notices()).endsWith("Data in Austria: €30.00 so far");
    }

    @Test
    void aPersonalLimitThatSlowsDataDownSaysSo() throws IOException {
        portal.publishTariff(
                "own.yaml",
                "{id: own, based-on: liwest-go-5g@2024-10-21, valid-from: 2024-10-21, data-limits: {personal-then-kbit: 64}}");
        var slowed = portal.line("own");
        portal.get(CostLimits.class).set(slowed.owner(), slowed.id(), Limit.PERSONAL, Money.of("5"));

        assertThat(slowed.use(megabytes(61_000)).noticeTexts())
                .last()
                .asString()
                .endsWith("Data keeps working at up to 64 kbit/s, at no cost.");
        assertThat(slowed.orders()).containsExactly("block data-outside-eu", "block chargeable-use", "throttle 64");
    }

    @Test
    void aJumpOver80PercentGivesTheStopAndAReplayGivesNothingNew() {
        var upc = portal.line(Sheets.UPC_10).use(megabytes(7000), megabytes(6000));
        upc.useAt("2025-03-02T10:00", megabytes(1)).use(megabytes(1));
        portal.get(Rerating.class).rateAgain(upc.number(), Sheets.MARCH);
        assertThat(upc.notices()).containsExactly("Your data is slowed down");

        portal.clock.set("2025-04-01T00:01");
        portal.get(CostWatch.class).turnTheMonth();
        assertThat(upc.orders()).containsExactly("throttle 64", "unthrottle");
    }

    @Test
    void theEuLimitsNoticeNamesTheSurchargeInTheSubscribersLanguage() {
        line.inEnglish().use(megabytes(18_000).in("IT"), megabytes(4000).in("IT"));

        assertThat(line.mails())
                .extracting(TestPortal.Mail::subject)
                .containsExactly("Data in the EU: 80% used", "Data in the EU: used up");
        assertThat(line.mails().getLast().text())
                .contains("a surcharge of €1.86 per GB", "/line/" + line.id() + "/roaming");
    }

    /** Two blocks of €1.50 are 75 % of €4.00, and a third does not fit. */
    @Test
    void aStopBefore80PercentHasItsNoticeToo() {
        var telering = portal.line(Sheets.TELERING);
        portal.get(CostLimits.class).set(telering.owner(), telering.id(), Limit.DATA_ABROAD, Money.of("4"));

        telering.use(new Uses(Service.DATA, Direction.OUT, "", "US", 0, 200 * 1024, ProviderPrice.UNKNOWN));

        assertThat(telering.notices()).containsExactly("Data abroad: limit of €4.00 reached");
    }

    @Test
    void aRefillAtHomeDoesNotSilenceTheEuWarning() {
        line.use(megabytes(48_000)).book("data-10000");

        assertThat(line.use(megabytes(26_000).in("IT")).notices()).contains("Data in the EU: 80% used");
    }

    @Test
    void loadingPastMonthsSendsNothing() {
        line.useAt("2025-02-10T10:00", megabytes(90_000))
                .useAt("2025-02-11T10:00", megabytes(9).in("CH"));

        assertThat(line.total("2025-02")).isEqualTo("140.00");
        assertThat(line.notices()).isEmpty();
        assertThat(line.webhooks()).isEmpty();
    }
}
