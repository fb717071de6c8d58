package at.tarifblick.ui;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class SubscriberJourneyTest extends PhoneFixture {

    @Test
    void signInReadTheMetersAndSeeThemMoveWithoutAReload() {
        line.use(megabytes(51_600), call(MOBILE, 600));

        tab.trySignIn(line.number().national(), "not the password").shows("Die Anmeldedaten stimmen nicht.");
        tab.signIn(line.number().national())
                .shows(
                        "8.4 GB",
                        "of 60 GB",
                        "11 more days",
                        "Running low",
                        "990 left",
                        "100 left",
                        "€20.00",
                        "As of today, 10:02");
        assertThat(tab.page.getByRole(AriaRole.METER).first().getAttribute("aria-valuenow"))
                .as("a meter empties: 8.4 of 60 GB are left")
                .isEqualTo("14");
        PlaywrightAssertions.assertThat(tab.page.locator(".gauge", new Page.LocatorOptions().setHasText("In the EU")))
                .containsText("8.4 GB left");
        tab.openMeters()
                .shows(
                        "Valid until 31 March.",
                        "After that, €10.00 per GB.",
                        "about 3 hours of HD video",
                        "Up to 150 Mbit/s down and 50 Mbit/s up.")
                .backOutOfSheet();

        line.use(megabytes(8500));
        tab.shows("Used up", "€21.00").lacks("Demo");
        tab.page.getByLabel("Notices, 3 new").waitFor();
        tab.follow("Usage")
                .page
                .waitForFunction(
                        "() => window.Chart?.getChart(document.querySelector('canvas'))?.data.labels.length === 31");
        tab.follow("February 2025").follow("Overview").shows("February 2025", "No use reported yet");
        tab.follow("Account").press("Sign out").shows("Anmelden");
    }

    @Test
    void aTariffShowsOnlyItsOwnMetersAndACustomerSwitchesBetweenNumbers() {
        var data = line.sibling(Sheets.UPC_10).use(megabytes(11_000));

        tab.signIn(line.row().email())
                .follow(data.number().national())
                .shows("UPC Data LTE 10", "Slowed to 64 kbit/s")
                .lacks("Minutes");
        PlaywrightAssertions.assertThat(tab.page.locator(".shortcuts")).not().containsText("Packs");
        tab.jump("line/" + data.id() + "/refills").shows("There are no packs for UPC Data LTE 10.");
    }

    @Test
    void aDoubleClickAndASecondTabBookOnceAndADeliberateSecondBookingWorks() {
        tab.signIn(line.row().email()).follow("Packs").shows("You can book once you have used 48 GB (80%).");
        line.use(megabytes(50_000));
        tab.ask("Book 5\u00a0GB of data").shows("€7.90", "31 March 2025");

        try (var second = tab.another().go("line/" + line.id() + "/refills").ask("Book 5\u00a0GB of data")) {
            tab.button("Book and pay").dblclick();
            tab.shows("Your packs");
            second.press("Book and pay")
                    .shows("nothing is charged twice")
                    .confirm("Cancel")
                    .follow("Overview")
                    .shows("15 GB", "of 65 GB", "€27.90");
        }

        tab.ask("Book 1\u00a0GB of data")
                .confirm("Book and pay")
                .follow("Overview")
                .shows("16 GB", "of 66 GB", "€31.80");
    }

    @Test
    void aChargeSaysWhyItCostsWhatItDoesAndItsFilterSurvivesAReload() {
        line.use(call(MOBILE, 999 * 60), call(MOBILE, 61), megabytes(1));

        tab.signIn(line.row().email()).follow("Usage").follow("Cost extra");
        tab.lacks("included").page.waitForURL("**extra=true");
        tab.page.reload();
        tab.shows("Call to 06641234xxx").lacks("included").ask("Call to 06641234xxx");

        tab.shows("61 s, billed as 2 minutes (60/60). 1 minute from your allowance, 1 minute × €0.10.")
                .lacks(MOBILE);
        tab.backOutOfSheet().follow("Abroad").shows("Nothing in this month fits this choice.");
    }

    @Test
    void anotherCustomersPageLooksLikeOneThatDoesNotExist() {
        var other = portal.line(Sheets.LIWEST);

        tab.signIn(line.row().email())
                .go("line/" + other.id() + "/charges")
                .shows("Page not found")
                .lacks(other.number().national());
        var refused = tab.page.locator("main").innerText();

        assertThat(tab.go("line/99999999/charges").page.locator("main").innerText())
                .isEqualTo(refused);
        assertThat(tab.go("no/such/page").heading()).isIn("Page not found", "Seite nicht gefunden");
    }

    @Test
    void runIntoTheRoamingStopContinueAndStopAgainAt120() {
        line.use(megabytes(5).in("CH"));

        tab.signIn(line.row().email())
                .shows("Data abroad is stopped", "Another €60 buys about 4 MB in Switzerland.")
                .ask("See your options");
        tab.ask("Continue this month")
                .shows("We next stop at €120.00", "€15.36 per MB")
                .confirm("Continue and pay")
                .shows("Data abroad: up to €120.00", "€60.00 left")
                .lacks("is stopped");
        line.use(megabytes(5).in("CH"));

        tab.shows("The limit of €120 is reached", "Data abroad is stopped")
                .follow("Notices")
                .shows("Data abroad: limit of €120.00 reached");
    }

    @Test
    void setAPersonalLimitAndMeetIt() {
        tab.signIn(line.row().email())
                .follow("Limits")
                .ask("Personal limit")
                .ask("Set a limit")
                .shows("use that the network still reports");
        tab.fill("Limit per month", "five").press("Save the limit").shows("Please enter an amount");
        tab.fill("Limit per month", "0,50").confirm("Save the limit");

        line.use(call("+4930123456", 180));

        tab.shows("All that costs extra is stopped").follow("Usage").shows("Beyond your limit", "€0.66");
        assertThat(line.authorise(call("+4930123456", 0))).isEqualTo("personal-limit");
    }

    @Test
    void planATripByItsGermanNameBarItsDataAndCheckANumber() {
        tab.signIn(line.row().email()).follow("Abroad").fill("Where are you going?", "Schweiz");
        tab.page.locator("vaadin-combo-box-item:has-text('Switzerland')").click();
        tab.shows("data costs €15.36 per MB", "after only about 4 MB")
                .ask("Data roaming outside the EU")
                .confirm("Set the bar");
        assertThat(line.authorise(megabytes(0).in("CH"))).isEqualTo("data-outside-eu-barred");

        tab.go("line/" + line.id() + "/tariff/prices")
                .ask("What does this number cost?")
                .fill("Phone number", "+1 876 523 0123")
                .press("Show the price")
                .shows("Jamaica", "€0.75");
    }

    @Test
    void compareTariffsAndChange() {
        var data = line.sibling(Sheets.UPC_20).useDaily("2025-02-01", "2025-02-28", megabytes(550));

        tab.signIn(line.row().email())
                .go("line/" + data.id() + "/tariff")
                .follow("Change tariff")
                .shows("Not enough for your use", "slowed down from day 19");
        tab.ask("Change to UPC Data LTE 10")
                .shows("€24.90")
                .confirm("Book and pay")
                .shows("From 1 April 2025 you have UPC Data LTE 10.");
    }

    @Test
    void theMainJourneyWorksByKeyboardAlone() {
        line.use(megabytes(50_000), call("+4930123456", 61));

        tab.go("sign-in")
                .tabTo("Passwort")
                .type(TestPortal.PASSWORD)
                .key("Shift+Tab")
                .type(line.row().email())
                .key("Enter")
                .awaitMenu();
        tab.tabTo("Book 1 GB of data")
                .key("Enter")
                .shows("Book and pay")
                .tabTo("Book and pay")
                .key("Enter")
                .shows("of 61 GB")
                .lacks("Book and pay");
        tab.tabTo("March so far")
                .key("Enter")
                .shows("This includes")
                .tabTo("What cost extra?")
                .key("Enter")
                .shows("Call to +4930123xxx")
                .tabTo("Call to")
                .key("Enter")
                .shows("2 minutes × €0.22");
    }

    @Test
    void aBusySessionEndsAfterTwelveHours() {
        tab.signIn(line.row().email());
        for (int click = 1; click <= 24; click++) {
            portal.clock.advance(Duration.ofMinutes(29));
            tab.jump(click % 2 == 0 ? "account" : "line/" + line.id());
        }
        tab.shows("Change the password");
        portal.clock.advance(Duration.ofMinutes(24));
        tab.shows("Passwort vergessen?", "Sie waren schon lange angemeldet.").picture("session-expired");
    }

    @Test
    void anOpenPageIsSignedOutWhenIdleOrWhenThePasswordChangesElsewhere() {
        tab.signIn(line.row().email());
        portal.clock.advance(Duration.ofMinutes(20));
        tab.follow("Usage");
        portal.clock.advance(Duration.ofMinutes(20));
        tab.follow("Invoices").shows("No invoice yet");
        portal.clock.advance(Duration.ofMinutes(31));
        tab.shows("Passwort vergessen?", "Sie waren länger nicht aktiv.");

        tab.signIn(line.row().email());
        try (var laptop =
                Tab.desktop(portal.address()).signIn(line.row().email()).follow("Account")) {
            laptop.ask("Change the password")
                    .fill("Current password", TestPortal.PASSWORD)
                    .fill("New password", "a brand new password")
                    .press("Change the password")
                    .shows("Other devices were signed out.");
            tab.shows("Passwort vergessen?", "Ihr Passwort oder Ihr Zugang wurde geändert, oder diese Sitzung");
            laptop.press("Deutsch").shows("Kontaktdaten");
        }
    }
}
