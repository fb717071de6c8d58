package at.tarifblick.control;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.contract.Preferences;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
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
                        "You have 200 minutes left until 31 March 2025. After that, €0.10 per minute. You can book a refill.",
                        "You can now book: 300 minutes for €4.90. A refill is valid until 31 March 2025.");
        assertThat(portal.line(Sheets.UPC_10).use(megabytes(9000)).noticeTexts())
                .singleElement()
                .asString()
                .endsWith("Under cost control you can limit extra costs.");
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
                .contains("Refill booked automatically: 1 GB of data", "Minutes: 80% used")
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
}
