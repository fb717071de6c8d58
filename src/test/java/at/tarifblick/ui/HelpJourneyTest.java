package at.tarifblick.ui;

import static at.tarifblick.Uses.megabytes;
import static at.tarifblick.support.TestPortal.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.contract.Errands;
import at.tarifblick.control.Bars;
import at.tarifblick.identity.LineUsers;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.support.Line;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The sheet has a fee of 20.00, and asks 5.00 for a SIM card and 7.90 for 5 GB. */
class HelpJourneyTest {
    private static final String HOSTILE = "<img src=x onerror=alert(1)>";

    private final TestPortal portal = TestPortal.empty();
    private final Line line =
            portal.line(Sheets.LIWEST, "Anna Muster", "2023-07-01").withPassword();
    private final List<String> flaws = new ArrayList<>();

    @AfterEach
    void noScreenHadAFlaw() {
        assertThat(flaws).isEmpty();
    }

    @Test
    void aLostPhoneIsOneFlowFromTheSignInScreenToANewCard() {
        try (var lost = Tab.desktop(portal.address()).signIn(line.row().email());
                var tab = Tab.phone(portal.address())) {
            tab.go("sign-in")
                    .follow("Handy verloren?")
                    .shows("direkt zur Sperre", "Ohne Handy keine Anmeldung möglich?")
                    .submitSignIn(line.row().email(), "a wrong password")
                    .shows("Die Anmeldedaten stimmen nicht.");
            PlaywrightAssertions.assertThat(tab.field("Rufnummer oder E-Mail-Adresse"))
                    .hasValue(line.row().email());
            inspect(tab, "sign-in");
            tab.fill("Passwort", PASSWORD).key("Enter").awaitMenu().shows("Schritt 1 von 3");
            assertThat(URI.create(tab.page.url())).hasPath("/" + Page.lostPhone(line.id()));
            inspect(tab, "lost");

            tab.follow("Übersicht");
            assertThat(tab.tapsOf(() ->
                            tab.follow("SIM sperren").ask("SIM-Karte sperren").confirm("Jetzt sperren")))
                    .isEqualTo(3);
            tab.shows("Ihre SIM-Karte wird gesperrt");
            assertThat(line.orders()).containsExactly("bar sim true");
            tab.shows("Das Netz hat die Sperre für " + line.number().national() + " bestätigt")
                    .press("Andere Geräte abmelden")
                    .shows("Kein anderes Gerät ist angemeldet");
            assertThat(lost.page.request().get(portal.address() + "/account").url())
                    .endsWith("/sign-in");

            tap(tab.ask("Neue SIM-Karte bestellen"), "Ändern")
                    .fill("Straße", "Probeweg 2")
                    .fill("Postleitzahl", "10")
                    .press("Speichern und weiter");
            PlaywrightAssertions.assertThat(tab.dialog().locator("vaadin-text-field[invalid]"))
                    .containsText("vier Ziffern");
            tab.fill("Postleitzahl", "4040").press("Speichern und weiter").shows("Probeweg 2, 4040 Linz");
            inspect(tab, "sim-order");
            tab.confirm("Zahlungspflichtig bestellen · €\u00a05,00").shows("Sie geht an Probeweg 2, 4040 Linz");
            assertThat(line.total()).isEqualTo("25.00");
            inspect(tab, "lost-done");

            var errands = portal.get(Errands.class);
            errands.finish(Actor.SYSTEM, errands.sims(Actor.SYSTEM).getFirst());
            tap(tab.shows("seit 20. März in der Post"), "SIM-Karte entsperren").confirm("Jetzt entsperren");
            assertThat(line.authorise(megabytes(1))).isEqualTo("allowed");
        }
    }

    @Test
    void aUserWithoutDataAsksTheHolderWhoGrantsItLiftsABarAndWritesToTheHotline() {
        portal.get(LineUsers.class).invite(line.owner(), line.id(), "Jonas", "jonas@example.org");
        var invitation = portal.mailsTo("jonas@example.org").getFirst().link();
        line.use(megabytes(67_000)).orders();
        try (var user = Tab.phone(portal.address());
                var holder = Tab.desktop(portal.address()).signIn(line.row().email())) {
            user.go(invitation)
                    .fill("Neues Passwort", PASSWORD)
                    .press("Passwort speichern")
                    .awaitMenu();
            user.follow("Hilfe")
                    .shows("Handy verloren?")
                    .lacks("Frage zu einer Rechnung")
                    .lacks("Nachricht schreiben");
            user.follow("Warum habe ich kein Internet?")
                    .shows("Ihr Limit für Daten in Österreich ist erreicht", "nur der Vertragsinhaber");
            inspect(user, "no-data-of-user");
            tap(user.press("Um mehr Daten bitten"), "7,90").shows("Ihre Bitte wartet auf den Vertragsinhaber.");

            holder.jump(Page.HELP.path(line.id())).shows("Jonas bittet um 5 GB Daten", "bis 31. März");
            inspect(holder, "request");
            holder.jump(Page.OVERVIEW.path(line.id())).shows("Jonas bittet um 5 GB Daten");
            holder.press("Zahlungspflichtig buchen · €\u00a07,90").lacks("Jonas bittet");
            assertThat(line.total()).as("the fee, the limit and the refill").isEqualTo("87.90");
            user.follow("Hilfe").shows("Ihre Bitte wurde erfüllt.");

            portal.get(Bars.class).set(line.owner(), line.id(), Bar.ROAMING, true);
            line.orders();
            holder.follow("Hilfe")
                    .follow("Warum habe ich kein Internet?")
                    .shows("Bei uns ist alles in Ordnung", "Prüfen Sie am Handy");
            tap(holder, "Geprüft für: Österreich").choose("Land", "Italien").shows("Roaming ist gesperrt");
            inspect(holder, "no-data");
            holder.ask("Sperre aufheben")
                    .confirm("Sperre aufheben")
                    .shows("Das Netz hat eine Änderung noch nicht bestätigt");

            holder.follow("Nachricht schreiben")
                    .ask("Nachricht schreiben")
                    .fill("Ihre Nachricht", "Wann geht es wieder?\n" + HOSTILE)
                    .confirm("Senden")
                    .shows("Noch offen")
                    .follow("Hilfe");
            var agent = user.signOut().signIn(portal.staff(Role.AGENT).email());
            agent.jump(Page.OBJECTIONS.path()).shows("Anna Muster", HOSTILE).ask("Nachricht beantworten");
            inspect(agent, "answer");
            agent.fill("Ihre Antwort", "Gleich. " + HOSTILE)
                    .confirm("Antwort senden")
                    .shows("Nichts offen");
            holder.shows("Eine Antwort wartet auf Sie")
                    .follow("Nachricht schreiben")
                    .shows("Gleich. " + HOSTILE);
            inspect(holder, "messages");
            holder.follow("Hilfe").lacks("Eine Antwort wartet auf Sie");
        }
    }

    /** On the row that has these words. */
    private static Tab tap(Tab tab, String words) {
        tab.page
                .locator("button.row:visible")
                .filter(new Locator.FilterOptions().setHasText(words))
                .last()
                .click();
        return tab.settle();
    }

    private void inspect(Tab tab, String name) {
        flaws.addAll(tab.flaws());
        assertThat(tab.page.locator(".screen :is(.primary, [theme~=primary])").count())
                .as("the filled buttons of %s", name)
                .isLessThan(2);
        tab.picture("help-" + name);
    }
}
