package at.tarifblick.ui;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Role;
import at.tarifblick.control.Bars;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.support.Successors;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The sample tariffs on the screens. */
class TodaysTariffsTest {
    private final TestPortal portal = TestPortal.empty(Sheets.WITH_SAMPLES);

    @Test
    void aLineWithANewNumberIsShownOnceWithItsEarlierMonthsAndLiftsABarToBookAPass() {
        portal.clock.set("2026-03-16T09:00");
        var old = portal.line("sample-light", "Sample", "2026-01-01")
                .withPassword()
                .inEnglish()
                .use(megabytes(3000));
        var other = old.sibling("sample-pool");
        portal.get(Bars.class).set(old.owner(), old.id(), Bar.DATA_OUTSIDE_EU, true);
        var next = Successors.newNumber(old, "2026-04");
        portal.clock.set("2026-04-16T09:00");
        try (var tab = Tab.phone(portal.address(), "en-GB")) {
            tab.signIn(old.row().email()).go("line/" + next.id());
            assertThat(tab.page.locator("nav[aria-label='Your numbers'] a").allTextContents())
                    .containsExactlyInAnyOrder(
                            "All", next.number().national(), other.number().national());
            look(tab.follow("Usage").follow("March 2026"), "earlier-number");
            assertThat(tab.page.url()).contains("line/" + old.id() + "/");
            tab.jump("line/" + next.id() + "/refills")
                    .shows("Only if you lift a bar.")
                    .ask("Book Swiss week (1\u00a0GB of data)");
            look(
                            tab.shows(
                                    "Lift the bar and book",
                                    "Barred: Data roaming outside the EU",
                                    "€9.90",
                                    "23 April 2026"),
                            "barred-pass")
                    .confirm("Book and pay")
                    .lacks("lift a bar");
            assertThat(next.authorise(megabytes(0).in("CH"))).isEqualTo("allowed");
            assertThat(next.total()).as("19.99, and the pass").isEqualTo("29.89");
            tab.jump("line/" + next.id() + "/cost-control")
                    .ask("Data roaming outside the EU")
                    .shows("You could then not use your pack: Swiss week");
        }
    }

    @Test
    void aSubscriberOutOfDataBooksAndCancelsAnAddOnAndBooksAPassForTheDayOfTravel() {
        portal.clock.set("2026-04-16T09:00");
        var line = portal.line("sample-light", "Sample", "2026-01-01")
                .withPassword()
                .useDaily("2026-04-01", "2026-04-15", megabytes(560))
                .use(call(MOBILE, 600));
        try (var tab = Tab.phone(portal.address())) {
            look(
                    tab.signIn(line.row().email()).shows("Ihre Daten sind gestoppt", "Minuten in die EU", "50 übrig"),
                    "light-overview");
            assertThat(tab.page.locator("main [role=meter]").count())
                    .as("data, the EU limit, minutes, SMS and the minutes to the EU")
                    .isEqualTo(5);
            tab.openMeters().shows("10 Minuten verbraucht").key("Escape");
            look(
                    tab.jump("line/" + line.id() + "/refills")
                            .ask("3 GB Daten buchen")
                            .shows("€ 6,00/Monat", "1,5 GB um € 3,00"),
                    "light-add-on");
            tab.confirm("Zahlungspflichtig buchen").shows("bis Sie kündigen");
            assertThat(line.total()).isEqualTo("22.99");
            look(
                    tab.ask("Kündigen: 3 GB Daten")
                            .confirm("Jetzt kündigen")
                            .shows("Letzter Tag ist der 30. April 2026"),
                    "light-refills");

            look(tab.go("line/" + line.id() + "/roaming?country=CH").shows("Ab 1 MB günstiger"), "light-trip");
            tab.ask("Schweiz-Woche (1 GB Daten) buchen").field("Erster Tag").click();
            tab.page.locator("td[aria-label^='2 Mai 2026']").first().click();
            tab.shows("9. Mai 2026");
            tab.page
                    .locator("vaadin-date-picker-overlay-content")
                    .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.HIDDEN));
            look(tab, "light-pass").confirm("Zahlungspflichtig buchen").shows("Von 2. Mai 2026");
            assertThat(line.total("2026-05")).isEqualTo("29.89");
            tab.go("line/" + line.id() + "/roaming?country=IT").lacks("Schweiz-Woche");
            look(tab.go("line/" + line.id() + "/tariff").shows("Ab Jänner 2028: € 22,99"), "light-tariff");
        }
    }

    @Test
    void anAgentSeesEachSampleOnEveryScreenAndSwitchesOnAnAutomaticRefill() {
        portal.clock.set("2026-04-16T09:00");
        var liwest = portal.line(Sheets.LIWEST);
        try (var tab = Tab.desktop(portal.address())) {
            tab.signIn(portal.staff(Role.AGENT).email());
            Map.of(
                            "sample-pool",
                            "2 GB nachgekauft",
                            "sample-rollover",
                            "45 GB mitgenommen",
                            "sample-unlimited",
                            "4,9 GB verbraucht",
                            "sample-data",
                            "4,9 GB verbraucht")
                    .forEach((tariff, shown) -> {
                        var line = portal.line(tariff, "Sample", "2026-03-01")
                                .useAt("2026-03-10T10:00", megabytes(5120))
                                .use(megabytes(5000));
                        look(tab.go("line/" + line.id()).openMeters().shows(shown), tariff);
                        for (var page : List.of(
                                "/charges",
                                "/refills",
                                "/cost-control",
                                "/roaming?country=IT",
                                "/tariff",
                                "/tariff/prices",
                                "/tariff/compare")) {
                            tab.jump("line/" + line.id() + page).lacks("Das hat nicht geklappt");
                        }
                        tab.picture(tariff + "-compare");
                    });

            tab.go("line/" + liwest.id() + "/refills")
                    .ask("Daten")
                    .choose("Paket", "10 GB Daten")
                    .choose("Höchstens", "2-mal im Monat")
                    .shows("€ 20,00");
            look(tab.fill("Grund", "Auf Wunsch"), "automatic")
                    .confirm("Zahlungspflichtig buchen")
                    .shows("10 GB Daten um € 10,00, höchstens 2-mal im Monat");
            assertThat(liwest.use(megabytes(65_000)).total()).isEqualTo("30.00");
            look(tab.shows("Automatisch gebucht"), "automatic-booked");
        }
    }

    private static Tab look(Tab tab, String name) {
        tab.picture(name);
        assertThat(tab.flaws()).as(name).isEmpty();
        return tab;
    }
}
