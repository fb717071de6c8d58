package at.tarifblick.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import org.junit.jupiter.api.Test;

class CountryFieldTest {
    private final TestPortal portal = TestPortal.shared();

    @Test
    void theTripPlannerOffersTheBestFitFirst() {
        var line = portal.line(Sheets.LIWEST).withPassword();
        try (var tab = Tab.phone(portal.address()).signIn(line.row().email())) {
            tab.go(Page.ROAMING.path(line.id()))
                    .page
                    .locator("vaadin-combo-box input")
                    .fill("UK");

            var offered = tab.page.locator("vaadin-combo-box-item:visible");
            assertThat(offered).hasText(new String[] {"Vereinigtes Königreich", "Ukraine", "Neukaledonien"});
            tab.picture("country-search");
            offered.first().click();
            tab.page.waitForURL(url -> url.endsWith("country=GB"));
        }
    }
}
