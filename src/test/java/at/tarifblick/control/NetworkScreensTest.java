package at.tarifblick.control;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.identity.OwnAccount;
import at.tarifblick.outbox.Backlog;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.support.Line;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import at.tarifblick.wording.Language;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class NetworkScreensTest {
    private final TestPortal portal = TestPortal.shared();
    private final Line line = portal.line(Sheets.LIWEST).withPassword().inEnglish();

    @AfterEach
    void mendTheNetwork() {
        portal.network.answerWith(204);
        portal.get(Backlog.class).retryNow(Actor.SYSTEM);
    }

    @Test
    void aLockThatWasGivenUpShowsAsUnconfirmedToAllUntilStaffSendItAgain() {
        var staff = portal.staff(Role.ADMINISTRATOR);
        portal.get(OwnAccount.class).chooseLanguage(staff.actor(), Language.ENGLISH);
        line.webhooks();
        portal.network.answerWith(410);
        portal.get(Bars.class).set(line.owner(), line.id(), Bar.SIM, true);
        try (var phone = Tab.phone(portal.address()).signIn(line.row().email());
                var desk = Tab.desktop(portal.address()).signIn(staff.email())) {
            phone.shows("The network has not confirmed the lock on your SIM card", "on its way");
            line.webhooks();
            phone.shows("We keep trying");

            look(desk.go("admin/outbox").shows("says that it is gone (410)"), "outbox-gone");
            desk.page
                    .locator("tr:has-text('" + line.number() + "') vaadin-button")
                    .click();
            PlaywrightAssertions.assertThat(desk.dialog()).containsText("Set the SIM lock");
            desk.shows("This message is never delivered")
                    .fill("Reason", "Refused")
                    .confirm("Give up");
            look(desk.shows("Messages given up", "Set the SIM lock"), "outbox-given-up");
            look(
                    phone.shows("The bar is saved, but may not work").lacks("Your SIM card is locked"),
                    "unconfirmed-overview");
            look(phone.follow("Limits").shows("Not confirmed by the network"), "unconfirmed-bar");

            portal.network.answerWith(204);
            desk.press("Try again now").lacks("says that it is gone");
            look(
                    desk.go("line/" + line.id()).shows("Not confirmed by the network", "Not delivered"),
                    "unconfirmed-desk");
            desk.ask("Send the state again")
                    .shows("every bar and block of " + line.number().national());
            desk.fill("Reason", "The endpoint is back")
                    .confirm("Send the state again")
                    .shows("Under way");
            assertThat(line.orders()).startsWith("bar sim true");
            desk.shows("Confirmed by the network");
            phone.lacks("Not confirmed by the network").follow("Overview").shows("Your SIM card is locked");

            desk.go("admin/outbox").ask("Send what is not confirmed").fill("Reason", "To be sure");
            desk.confirm("Send what is not confirmed").shows("The state is being sent. Lines concerned:");
        }
    }

    private static void look(Tab tab, String name) {
        var size = tab.page.viewportSize();
        for (int width : new int[] {360, 1366}) {
            tab.page.setViewportSize(width, size.height);
            assertThat(tab.flaws()).isEmpty();
            tab.picture(name);
        }
        tab.page.setViewportSize(size.width, size.height);
    }
}
