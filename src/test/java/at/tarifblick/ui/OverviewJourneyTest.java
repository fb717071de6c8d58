package at.tarifblick.ui;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static at.tarifblick.Uses.sms;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.control.CostLimits;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.storage.Progress;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;

/** What people come for, on a phone. LIWEST costs €20.00 a month, and €15.36 a MB in Switzerland up to a stop at €60.00. */
class OverviewJourneyTest extends PhoneFixture {
    @Test
    void theCommonTasksTakeFewTapsFromTheOverview() {
        portal.get(BillRuns.class).run(Actor.SYSTEM, YearMonth.of(2025, 2), new Progress());
        line.use(megabytes(50_000));
        tab.signIn(line.row().email());

        assertThat(tab.tapsOf(() -> tab.ask("Book 1\u00a0GB of data").confirm("Book and pay")))
                .as("a refill")
                .isEqualTo(2);
        assertThat(line.total()).isEqualTo("23.90");

        assertThat(tab.tapsOf(() -> assertThat(tab.follow("Invoice for February")
                                .page
                                .waitForDownload(() -> tab.follow("Invoice as PDF"))
                                .suggestedFilename())
                        .endsWith(".pdf")))
                .as("the last invoice's PDF")
                .isEqualTo(2);

        line.use(megabytes(5).in("CH"));
        tab.follow("Overview");
        assertThat(tab.tapsOf(() ->
                        tab.ask("See your options").ask("Continue this month").confirm("Continue and pay")))
                .as("going on past a stop")
                .isEqualTo(3);
        assertThat(line.authorise(megabytes(1).in("CH"))).isEqualTo("allowed");
    }

    @Test
    void aChargeThatIsOnNoInvoiceYetIsTakenToTheHotline() {
        line.use(call("+4930123456", 61));
        tab.signIn(line.row().email())
                .follow("Usage")
                .ask("Call to +4930123xxx")
                .ask("Object to this charge");
        tab.press("Send the objection").shows("Please write");
        tab.fill("What do you think is wrong?", "Nobody answered.").confirm("Send the objection");

        tab.jump("line/" + line.id() + "/help/messages")
                .shows("€0.44", "Nobody answered.")
                .lacks("4930123");
    }

    @Test
    void severalLinesLeadWithTheirTotalAndMarkTheOneThatIsStopped() {
        var second = line.sibling(Sheets.LIWEST).use(megabytes(5).in("CH"));

        assertThat(tab.signIn(line.row().email())
                        .page
                        .request()
                        .get(portal.address())
                        .text())
                .as("before any script has run")
                .contains("€100.00");
        tab.shows("March so far, all numbers", "€100.00", second.number().national() + ": ");
        PlaywrightAssertions.assertThat(tab.page.locator(".line-card").last()).containsText("Stopped");
        PlaywrightAssertions.assertThat(tab.page.locator(".line-card").first())
                .not()
                .containsText("Stopped");
        assertThat(tab.showsAtOnce(".alert, .big, .line-card")).isTrue();
        tab.picture("all-lines");

        tab.ask("See your options").ask("Continue this month");
        PlaywrightAssertions.assertThat(tab.dialog().locator(".subject"))
                .hasText(second.number().national());
        tab.confirm("Continue and pay").lacks("Stopped");
        assertThat(second.authorise(megabytes(1).in("CH"))).isEqualTo("allowed");
    }

    @Test
    void usageShowsFourChargesAtOnceInCentsAndMinutesAndAYearOfMonths() {
        line.useAt("2025-02-28T10:00", call("+4930123456", 600))
                .useAt("2025-03-17T10:00", megabytes(3).in("CH"))
                .useAt("2025-03-18T10:00", call(MOBILE, 826))
                .useAt("2025-03-19T10:00", sms(MOBILE))
                .use(call("+4930123456", 61));
        tab.signIn(line.row().email()).follow("Usage").shows("Today", "Yesterday", "13 min 46 s", "€46.08");

        assertThat(tab.page.locator(".group .row").count()).isEqualTo(4);
        assertThat(tab.showsAtOnce(".chart-canvas, .chips, .group .row")).isTrue();
        tab.follow("12 months").shows("March so far", "€66.52", "February 2025", "€22.20");
        tab.lacks("January 2025")
                .follow("February 2025")
                .shows("Call to +4930123xxx", "10 min", "Friday, 28 February", "As of 28 February")
                .lacks("Today");
    }

    @Test
    void aComingEndShowsAndACheapMonthIsNotAskedWhyItIsHigher() {
        line.useAt("2025-02-10T10:00", megabytes(3).in("CH")).use(call("+4930123456", 60));
        portal.get(Corrections.class)
                .apply(Actor.SYSTEM.because("By letter"), line.id(), new Correction.End(LocalDate.of(2025, 5, 31)));

        tab.signIn(line.row().email()).shows("Last day of your contract: 31 May 2025");
        tab.ask("March so far").shows("€20.22").lacks("Why is the bill higher?");

        portal.get(CostLimits.class).set(line.owner(), line.id(), Limit.PERSONAL, Money.of("0.20"));
        tab.backOutOfSheet().shows("What is included keeps working");
        line.use(megabytes(60_000));
        tab.shows("so you have no internet");
    }
}
