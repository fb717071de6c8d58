package at.tarifblick.demo;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.identity.Invitations;
import at.tarifblick.notice.PostQueue;
import at.tarifblick.operator.PortalAddress;
import at.tarifblick.outbox.Catcher;
import at.tarifblick.outbox.Dispatcher;
import at.tarifblick.support.Network;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ApplicationContext;

class DemoTest {
    private static final Story NEWCOMER = Story.WITHOUT_PASSWORD;

    /** One journey, as the demo takes seconds to start. */
    @Test
    void aNewcomerGetsInByWhatTheDemoCatchesAndNothingLeavesIt(@TempDir Path folder) throws IOException {
        var clock = new TestClock();
        clock.set("2026-12-24T10:00");
        try (var network = new Network();
                var demo = Demo.start(clock, settings(folder, network));
                var tab = Tab.phone(demo.getBean(PortalAddress.class).origin())) {
            assertThat(demo.getBean(PostQueue.class).count()).isPositive();

            tab.go("sign-in").shows("E-Mails und SMS der Demo").follow(NEWCOMER.email());
            tab.fill("Rufnummer", NEWCOMER.number().national()).press("Code per SMS senden");
            tab.field("Code").waitFor();
            demo.getBean(Invitations.class).requestReset(NEWCOMER.email(), "");
            deliver(demo);
            tab.jump(InboxScreen.PATH).shows("ist Ihr Code", "An " + NEWCOMER.email());

            followTheInvitation(tab.follow("Ihr Zugang zum Kundenportal"));
            tab.signIn(NEWCOMER.email()).press("Demo").press("2 MB surfen");
            PlaywrightAssertions.assertThat(tab.dialog()).hasCount(0);

            tab.jump(InboxScreen.PATH + "?kind=mail").follow("Ihre Rechnung für November 2026");
            var invoice = tab.page.waitForDownload(
                    () -> tab.page.getByText("Anhang herunterladen").click());
            assertThat(invoice.path()).binaryContent().startsWith('%', 'P', 'D', 'F');
            assertThat(tab.page.frameLocator("iframe").locator("a.button").getAttribute("href"))
                    .as("a link that was written before the server had its port")
                    .startsWith(demo.getBean(PortalAddress.class).of(""));
            assertThat(tab.flaws()).isEmpty();
            assertThat(network.asked()).isEmpty();
        }
    }

    @Test
    void theInboxKeepsTheNewestHundred() {
        var inbox = new Inbox();
        for (int i = 0; i < 101; i++) {
            inbox.take(new Catcher.CaughtMail(Instant.EPOCH, "", "", "", "", Optional.empty()));
        }

        assertThat(inbox.newestFirst())
                .extracting(Inbox.Entry::number)
                .hasSize(100)
                .startsWith(101L)
                .endsWith(2L);
    }

    @Test
    void aRealPortalHasNoInbox() {
        var portal = TestPortal.shared();

        assertThat(portal.context().getBeanNamesForType(Catcher.class)).isEmpty();
        try (var tab = Tab.phone(portal.address())) {
            tab.go(InboxScreen.PATH).lacks("Demo");
        }
    }

    private static void followTheInvitation(Tab tab) {
        assertThat(tab.page.locator("iframe").getAttribute("sandbox"))
                .isNotBlank()
                .doesNotContain("allow-scripts", "allow-forms");
        tab.page.frameLocator("iframe").getByText("Passwort wählen").click();
        tab.page.waitForURL(Pattern.compile("/password/"));
        tab.fill("Neues Passwort", TestPortal.PASSWORD).key("Enter");
        tab.page.waitForURL(url -> !url.contains("/password/"));
    }

    private static void deliver(ApplicationContext demo) {
        demo.getBean(Dispatcher.class).deliverMail();
        demo.getBean(Dispatcher.class).deliverWebhooks();
    }

    private static Map<String, String> settings(Path folder, Network network) {
        return Map.of(
                "server.port",
                "0",
                "tarifblick.data",
                folder.toString(),
                "tarifblick.jobs",
                "false",
                "tarifblick.password-cost",
                "4",
                "tarifblick.webhook.url",
                network.url(),
                "tarifblick.webhook.secret",
                Network.SECRET);
    }
}
