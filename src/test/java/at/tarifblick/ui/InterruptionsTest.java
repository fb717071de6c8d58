package at.tarifblick.ui;

import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Role;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.support.Line;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class InterruptionsTest {
    private final TestPortal portal = TestPortal.shared();
    private final Line line = portal.line(Sheets.LIWEST).withPassword();
    private final Tab tab = Tab.phone(portal.address());

    @AfterEach
    void close() {
        tab.close();
    }

    @Test
    void anExpiredSessionSaysWhyAndGivesBackWhatWasTyped() {
        var agent = portal.staff(Role.AGENT).email();
        startANoteAndFallIdle(agent).picture("signed-out");

        tab.submitSignIn(agent, TestPortal.PASSWORD).awaitMenu().ask("Notiz schreiben");
        PlaywrightAssertions.assertThat(tab.field("Notiz")).hasValue("Ruft morgen an");
        tab.confirm("Speichern").shows("Notiz: Ruft morgen an");
    }

    @Test
    void whatWasTypedOutlastsReloadsUntilItIsGivenBack() {
        var agent = portal.staff(Role.AGENT).email();
        startANoteAndFallIdle(agent)
                .submitSignIn(agent, TestPortal.PASSWORD)
                .awaitMenu()
                .settle();

        tab.go("account").go("line/" + line.id()).ask("Notiz schreiben");
        PlaywrightAssertions.assertThat(tab.field("Notiz")).hasValue("Ruft morgen an");
        tab.confirm("Speichern").shows("Notiz: Ruft morgen an");

        tab.go("line/" + line.id()).ask("Notiz schreiben").settle();
        assertThat(tab.field("Notiz").inputValue()).isEmpty();
    }

    @Test
    void whoeverSignsInNextGetsNothingThatAnotherTyped() {
        startANoteAndFallIdle(portal.staff(Role.AGENT).email());

        tab.submitSignIn(portal.staff(Role.AGENT).email(), TestPortal.PASSWORD)
                .awaitMenu()
                .ask("Notiz schreiben");
        assertThat(tab.field("Notiz").inputValue()).isEmpty();
        assertThat(tab.page.evaluate("() => JSON.stringify(sessionStorage)").toString())
                .doesNotContain("morgen");
    }

    @Test
    void aDeletedCookieLeadsToTheSignInWithTheReasonAndNoPasswordIsKept() {
        tab.signIn(line.row().email())
                .go("account")
                .ask("Passwort ändern")
                .fill("Neues Passwort", "not to be kept")
                .settle();
        tab.page.context().clearCookies();
        tab.shows("Ihr Browser hat das Cookie dazu gelöscht");
        assertThat(tab.page.evaluate("() => JSON.stringify(sessionStorage)").toString())
                .doesNotContain("kept");

        tab.submitSignIn(line.row().email(), TestPortal.PASSWORD).awaitMenu().shows("Kontaktdaten");
        tab.press("Abmelden").shows("Passwort vergessen?");
        PlaywrightAssertions.assertThat(tab.page.getByText("Sie wurden abgemeldet"))
                .isHidden();
    }

    @Test
    void aPublicPageWithoutItsCookieSaysSoAndSigningInStillWorks() {
        tab.go("sign-in").page.context().clearCookies();
        tab.button("English").click();
        var message = tab.page.getByText("Das Cookie dieser Seite fehlt");
        PlaywrightAssertions.assertThat(message).isInViewport();
        tab.picture("no-cookie");
        message.click();
        tab.lacks("Das Cookie dieser Seite fehlt")
                .shows("Passwort vergessen?")
                .settle()
                .page
                .context()
                .clearCookies();
        tab.submitSignIn(line.row().email(), TestPortal.PASSWORD).awaitMenu().shows("März bisher");
    }

    @Test
    void offlineTheBannerIsWholeAndThePageGoesOnAfterwards() {
        tab.signIn(line.row().email()).page.context().setOffline(true);
        tab.shows("Keine Verbindung");
        tab.page.waitForFunction(
                "() => !document.querySelector('vaadin-connection-indicator').hasAttribute('expanded')");
        tab.page.waitForFunction(
                "() => (banner => banner.scrollHeight <= banner.clientHeight && banner.clientHeight > 30 && getComputedStyle(banner).opacity === '1')(document.querySelector('.v-status-message'))");
        tab.lacks("Wir sind gleich wieder da").picture("offline");

        tab.page.context().setOffline(false);
        line.use(call("+4930123456", 600));
        tab.shows("€ 22,20").lacks("Keine Verbindung");
    }

    @Test
    void at200PercentEveryPageOfASubscriberFitsAndTheMenuIsWhole() {
        line.use(megabytes(50_000), call("+4930123456", 61));
        tab.page.setViewportSize(180, 370);
        var flaws = new ArrayList<>(tab.go("sign-in").flaws());
        tab.signIn(line.row().email());
        assertThat(
                        tab.page
                                .locator(".menu .entry")
                                .evaluateAll(
                                        "entries => entries.filter(entry => entry.scrollWidth > entry.clientWidth || entry.getBoundingClientRect().right > innerWidth).length"))
                .isEqualTo(0);
        for (var page : Page.in(Page.Menu.LINE).reversed()) {
            tab.page.locator(".menu a[href='" + page.path(line.id()) + "']").click();
            tab.page.waitForURL(url -> url.endsWith(page.path(line.id())));
            flaws.addAll(tab.settle().flaws());
            tab.picture("zoom-" + Keywords.of(page));
        }
        tab.page.locator(".urgent [theme~=primary]").click();
        flaws.addAll(tab.shows("Zahlungspflichtig buchen").flaws());
        tab.picture("zoom-dialog");
        tab.confirm("Abbrechen");
        Stream.concat(Page.in(Page.Menu.TARIFF).stream(), Stream.of(Page.ACCOUNT))
                .forEach(page -> {
                    flaws.addAll(tab.jump(page.path(line.id())).flaws());
                    tab.picture("zoom-" + Keywords.of(page));
                });
        flaws.addAll(tab.jump(Page.lostPhone(line.id())).flaws());
        assertThat(flaws).isEmpty();
    }

    @Test
    void anEnglishBrowserGetsEnglishUntilGermanIsChosen() {
        try (var british = Tab.phone(portal.address(), "en-GB")) {
            british.go("sign-in")
                    .shows("Forgot your password?")
                    .signIn(line.row().email())
                    .shows("March so far");
            british.go("account").shows("still in German").press("Deutsch").shows("Kontaktdaten");
            british.press("Abmelden")
                    .shows("Passwort vergessen?")
                    .signIn(line.row().email())
                    .shows("März bisher");
        }
    }

    @Test
    void aPastedNulBecomesASpaceInTheField() {
        tab.signIn(portal.staff(Role.AGENT).email())
                .go("line/" + line.id())
                .ask("Notiz schreiben")
                .field("Notiz")
                .evaluate(
                        "field => { field.value = 'Ruft\\0an'; for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, {bubbles: true})) }");

        assertThat(tab.settle().field("Notiz").inputValue()).isEqualTo("Ruft an");
    }

    private Tab startANoteAndFallIdle(String agent) {
        tab.signIn(agent)
                .go("line/" + line.id())
                .ask("Notiz schreiben")
                .fill("Notiz", "Ruft morgen an")
                .settle();
        portal.clock.advance(Duration.ofMinutes(31));
        return tab.shows("Sie waren länger nicht aktiv.", "Was Sie eingetippt haben");
    }
}
