package at.tarifblick.ui;

import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.storage.Progress;
import com.microsoft.playwright.options.AriaRole;
import java.time.YearMonth;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

/** A phone of 360 × 740, on a line that is slow, dear or gone. */
class PhoneTest extends PhoneFixture {

    @Test
    void theWholeOverviewFitsTheFirstScreen() {
        portal.get(BillRuns.class).run(Actor.SYSTEM, YearMonth.of(2025, 2), new Progress());
        line.useDaily("2025-03-01", "2025-03-19", megabytes(2700));
        tab.signIn(line.row().email())
                .shows("March so far", "Expected: about €80", "about €50", "Invoice for February");

        assertThat(tab.page.locator(".glance").getByRole(AriaRole.METER).count())
                .isEqualTo(4);
        assertThat(tab.page.locator(".alert").count()).isOne();
        assertThat(tab.page.locator("main [theme~=primary], main .primary").count())
                .isOne();
        assertThat(tab.showsAtOnce(".alert, .glance > *")).isTrue();
        assertThat(tab.page.evaluate("() => window.Chart"))
                .as("the chart library, before a chart is in sight")
                .isNull();
        tab.picture("first-screen");

        var page = tab.page.request().get(portal.address());
        assertThat(page.text().replace("&nbsp;", " "))
                .as("before any script has run")
                .contains("8.7 GB", "€20.00");
        assertThat(page.headers()).containsEntry("cache-control", "no-store");
        assertThat(tab.page
                        .request()
                        .get(portal.address() + "/line/"
                                + portal.line(Sheets.LIWEST).id())
                        .text())
                .as("another customer's")
                .doesNotContain("GB left", "übrig");
        assertThat(tab.page
                        .request()
                        .get(portal.address() + "/webjars/chart.js/4.4.9/dist/chart.umd.js")
                        .headers())
                .containsEntry("cache-control", "max-age=31536000")
                .doesNotContainKey("pragma");
    }

    @Test
    void aHiddenTabAsksForNothingAndOfflineThePortalSaysSo() {
        var hide =
                "hidden => { Object.defineProperty(document, 'hidden', {value: hidden, configurable: true}); document.dispatchEvent(new Event('visibilitychange')) }";
        var requests = new ArrayList<String>();
        tab.signIn(line.row().email())
                .page
                .waitForResponse(
                        answer -> String.valueOf(answer.request().postData()).contains("document.hidden"),
                        () -> tab.page.evaluate(hide, true));
        // A poll may have been waiting behind that request.
        tab.page.waitForTimeout(500);
        tab.settle().page.onRequest(request -> requests.add(request.url()));
        line.use(call("+4930123456", 600));
        tab.page.waitForTimeout(1500);
        assertThat(requests).isEmpty();
        tab.page.evaluate(hide, false);
        tab.shows("€22.20");

        assertThat(tab.page
                        .request()
                        .get(portal.address() + "/"
                                + tab.page.locator("link[rel=manifest]").getAttribute("href"))
                        .text())
                .contains("standalone", "512x512");
        tab.page.evaluate("async () => { await navigator.serviceWorker.ready }");
        tab.page.context().setOffline(true);
        tab.go("").shows("Keine Verbindung", "braucht Internet").picture("offline-start");
        tab.page.context().setOffline(false);
        tab.shows("€22.20");
    }

    @Test
    void aBillSaysWhyItIsHigherAndEachLineLeadsToItsCharges() {
        line.useAt("2025-02-10T10:00", call("0900123456", 61))
                .useAt("2025-02-10T11:00", call("+4930123456", 61))
                .useAt("2025-02-11T10:00", megabytes(1).in("CH"))
                .useAt("2025-02-11T11:00", megabytes(1).in("CH"));
        portal.get(BillRuns.class).run(Actor.SYSTEM, YearMonth.of(2025, 2), new Progress());

        tab.signIn(line.row().email()).follow("Invoices").follow("February 2025");
        tab.shows(
                        "Why is the bill higher?",
                        "February 2025: €",
                        "+€30.72",
                        "Calls to service and premium numbers",
                        "Calls to another country: Germany",
                        "2 minutes",
                        "Data: 0 MB of 60 GB")
                .picture("invoice-lines");
        tab.follow("Data abroad: Switzerland")
                .shows("2 sessions", "€30.72")
                .lacks("Call to")
                .ask("Data")
                .shows("10:00", "11:00")
                .picture("day-of-data");
        tab.backOutOfSheet()
                .follow("Find a number")
                .fill("Phone number", "0049 30 123999")
                .lacks("0900123456")
                .shows("Call to +4930123xxx");
    }
}
