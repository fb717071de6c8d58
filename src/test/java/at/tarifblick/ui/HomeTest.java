package at.tarifblick.ui;

import static at.tarifblick.Uses.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.BillingSchedule;
import at.tarifblick.jobs.JobFailures;
import at.tarifblick.jobs.JobWarnings;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** With the jobs running, so that a real one fails and recovers. */
class HomeTest {
    @Test
    void anAdministratorIsLedToTheFirstInvoicesAndThenToWhatNeedsThem(@TempDir Path folder) throws IOException {
        var inbox = folder.resolve("inbox");
        try (var portal = new TestPortal(Map.of(
                        "tarifblick.jobs", "true",
                        "tarifblick.intake.folder", inbox.resolve("watched").toString(),
                        "tarifblick.operator.name", "Sample Mobile",
                        "tarifblick.operator.address", "Musterstraße 1, 4020 Linz",
                        "tarifblick.operator.vat-id", "ATU00000000"));
                var desk = Tab.desktop(portal.address());
                var phone = Tab.phone(portal.address())) {
            desk.signInInEnglish(portal, Role.ADMINISTRATOR).shows("Going live", "3 of 9 done");
            assertThat(desk.page.locator("nav.menu a").first().innerText()).isEqualTo("Home");
            look(desk, "home-checklist");
            look(
                    phone.signIn(portal.staff(Role.ADMINISTRATOR).email()).shows("Inbetriebnahme", "4 von 9 erledigt"),
                    "home-checklist");

            portal.clock.set("2024-10-01T10:00");
            var line = portal.line(Sheets.LIWEST);
            portal.line(Sheets.LIWEST, "Sample Customer", "2024-12-01");
            portal.clock.set(TestPortal.NOW);
            line.useAt("2025-03-17T10:00", call("+4930123456", 600)).useAt("2025-03-17T11:00", call("1234", 1));
            for (var month : List.of("2024-10", "2024-11", "2024-12", "2025-01")) {
                portal.get(BillRuns.class).run(Actor.SYSTEM, YearMonth.parse(month), new Progress());
            }
            portal.get(JobWarnings.class)
                    .report(BillingSchedule.class, "2025-01", List.of(new Label("Eine Warnung", "A warning")));
            // No folder can be made below a file.
            await().untilAsserted(
                            () -> assertThat(inbox.resolve("watched/usage")).exists());
            await().ignoreExceptions()
                    .until(() -> FileSystemUtils.deleteRecursively(inbox) && Files.exists(Files.createFile(inbox)));
            await().until(() -> !portal.get(JobFailures.class).all(Actor.SYSTEM).isEmpty());

            desk.go("")
                    .shows(
                            "No usage for 3 days",
                            "A job failed: Watched folder",
                            "One record is held",
                            "February 2025 is not billed yet",
                            "A warning",
                            "No open objections",
                            "about €42.20")
                    .lacks("Going live");
            look(desk, "home-running");
            look(phone.go("").shows("Seit 3 Tagen keine Nutzungsdaten"), "home-running");

            Files.delete(inbox);
            await().until(() -> portal.get(JobFailures.class).all(Actor.SYSTEM).isEmpty());
            desk.press("Dismiss").shows("No job reports trouble").lacks("A warning");
            desk.page.locator(".concern:has-text('One record is held') a").click();
            desk.shows(line.number().national());
            assertThat(desk.heading()).isEqualTo("Held records");
        }
    }

    @Test
    void anAgentLandsOnTheSearchAndHasNoHome() {
        var portal = TestPortal.shared();
        try (var tab = Tab.desktop(portal.address()).signInInEnglish(portal, Role.AGENT)) {
            assertThat(tab.heading()).isEqualTo("Customer search");
            assertThat(tab.page.locator("a[href='admin/home']").count()).isZero();
        }
    }

    private static void look(Tab tab, String name) {
        assertThat(tab.flaws()).isEmpty();
        tab.picture(name);
    }
}
