package at.tarifblick.ui;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.intake.FileFormats;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** LIWEST costs €20.00 a month, and €0.22 a minute to Berlin. */
class MatchingTest {
    private final TestPortal portal = TestPortal.shared();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAdministratorMatchesColumnsSeesThePriceAndKeepsTheFormat(boolean onPhone) throws IOException {
        var line = portal.line(Sheets.LIWEST);
        var file = Files.writeString(
                folder.resolve("host.csv"), """
                Monthly export
                Served;On;At;Kind;Peer;Amount
                %1$s;03/10/2025;10:00:00;V-O;+4930123456;61
                %1$s;03/10/2025;11:00:00;V-T;+4930123456;600
                %1$s;03/10/2025;12:00:00;GPRS;;2048
                """.formatted(line.number().digits()));
        var name = "host-" + line.id();

        try (var tab = onPhone ? Tab.phone(portal.address()) : Tab.desktop(portal.address())) {
            tab.signInInEnglish(portal, Role.ADMINISTRATOR).go("admin/imports");
            tab.page.locator("input[type=file]").setInputFiles(file);
            tab.shows("It is not clear which column is which", "Please choose a column for: Service.")
                    .choose("Column “Kind”", "Service")
                    .choose("Column “Amount”", "Duration or data")
                    .choose("“V-O” means", "Call")
                    .choose("“V-T” means", "Call, incoming")
                    .choose("Data is in", "kB")
                    .shows("which is the day and which the month")
                    .choose("Dates are written", "03/31/2025")
                    .shows("€0.44", "2 MB");
            tab.picture("matching");
            assertThat(tab.flaws()).isEmpty();
            assertThat(line.total()).isEqualTo("20.00");

            tab.fill("Name of this format", "asterisk")
                    .press("Save the format")
                    .shows("The name asterisk is taken")
                    .fill("Name of this format", name)
                    .press("Save the format")
                    .shows(name + ".yaml");
            tab.picture("matched");
            tab.runImport();
        }
        assertThat(line.total()).isEqualTo("20.44");
        assertThat(portal.api()
                        .csv("usage?format=" + name, Files.readString(file))
                        .counts())
                .containsExactly(0, 3, 0, 0);
        portal.get(FileFormats.class).delete(Actor.SYSTEM, name);
    }

    @Test
    void faultsAreToldInGermanBeforeAndAfterTheImport() throws IOException {
        var file = Files.writeString(
                folder.resolve("Verbindungen.csv"),
                "Teilnehmer;Beginn;Dienst;Ziel\n06641234567;31.04.2025 10:00;SMS;112\n");

        try (var tab = Tab.desktop(portal.address())) {
            tab.signIn(portal.staff(Role.ADMINISTRATOR).email()).go("admin/imports");
            tab.page.locator("input[type=file]").setInputFiles(file);
            tab.shows("Beginn", "ist eine Zeit, die es nicht gibt")
                    .press("Importieren")
                    .shows("Abgelehnte Zeilen als CSV", "ist eine Zeit, die es nicht gibt");
        }
    }
}
