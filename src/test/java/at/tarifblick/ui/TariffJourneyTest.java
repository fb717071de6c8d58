package at.tarifblick.ui;

import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.support.Tab;
import org.junit.jupiter.api.Test;

/** The Tariff place and the pages under it, on a phone. */
class TariffJourneyTest extends PhoneFixture {

    /** 31 × 2,000 MB is 2,000 too many, which cost €20.00 with no pack, and 2 × €3.90 with the smallest. */
    @Test
    void bookAndWithdrawTheAdvisedPackSetALimitAndGoOnPastAStop() {

        portal.clock.set("2025-03-26T00:01");
        line.useDaily("2025-03-01", "2025-03-25", megabytes(2000));
        tab.signIn(line.row().email())
                .shows(
                        "Data will last until 30 Mar",
                        "With 2 × 1 GB, the month will cost about €28 instead of €40.",
                        "1 GB · €3.90");

        look(
                        tab.jump(Page.TARIFF.path(line.id()))
                                .shows(
                                        "€20.00",
                                        "60 GB · 1,000 minutes · 100 SMS a month",
                                        "Recommended",
                                        "Can end on 30 April 2025"),
                        "tariff")
                .lacks("Withdraw from contract")
                .ask("Book 1\u00a0GB of data")
                .shows("€3.90", "31 March 2025")
                .confirm("Book and pay");
        assertThat(line.total()).isEqualTo("23.90");
        tab.ask("Withdraw from contract").shows("You pay €3.90 less.").confirm("Confirm withdrawal");

        tab.follow("Prices").shows("€10.00 per GB").ask("What does this number cost?");
        tab.fill("Phone number", "none").press("Show the price");
        assertThat(tab.field("Phone number").getAttribute("aria-invalid")).isEqualTo("true");
        tab.fill("Phone number", "+1 876 523 0123").press("Show the price").shows("Jamaica", "€0.75");

        tab.jump(Page.COST_CONTROL.path(line.id())).ask("Personal limit").ask("Set a limit");
        tab.fill("Limit per month", "10.000").press("Save the limit").shows("between 0 and");
        assertThat(tab.field("Limit per month").getAttribute("aria-invalid")).isEqualTo("true");
        tab.fill("Limit per month", "1.000").confirm("Save the limit").shows("€0.00 of €1,000.00 spent");

        line.use(megabytes(5).in("CH"));
        tab.shows("The limit of €60 is reached. Another €60 buys about 4 MB in Switzerland.");
        look(tab.ask("See your options"), "stop")
                .ask("Continue this month")
                .shows("about 4 MB in Switzerland", "€15.36 per MB", "We next stop at €120.00")
                .lacks("Zone 2")
                .confirm("Continue and pay")
                .shows("€60.00 of €120.00 spent");
    }

    /** 550 MB a day pass the 10 GB of the smaller tariff on the 19th. */
    @Test
    void beingSlowedIsSaidOnATripAndIsNoSaving() {
        var data = line.sibling(Sheets.UPC_20).useDaily("2025-02-01", "2025-02-28", megabytes(550));
        tab.signIn(line.row().email())
                .jump(Page.TARIFF.path(data.id()))
                .follow("Change tariff")
                .shows("Not enough for your use", "slowed down from day 19", "€5.00 more a month")
                .lacks("Saves");

        var italy = Page.ROAMING.path(data.id()) + "?country=IT";
        tab.jump(italy).shows("Italy: like at home", "it is slowed to 64 kbit/s");
        data.use(megabytes(21_000));
        look(tab.go(italy).shows("Italy: data at only 64 kbit/s"), "slowed-trip");
        assertThat(tab.page.locator(".row-state").allInnerTexts()).containsExactly("slowed");
    }

    private static Tab look(Tab tab, String name) {
        tab.picture(name);
        assertThat(tab.flaws()).as(name).isEmpty();
        return tab;
    }
}
