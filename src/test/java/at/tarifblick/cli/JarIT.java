package at.tarifblick.cli;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.demo.Demo;
import at.tarifblick.support.Jar;
import at.tarifblick.support.Population;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar, from another folder, as a newcomer and an operator use it. */
class JarIT {
    @TempDir
    Path folder;

    @Test
    void theDemoPrintsItsLoginsAndItsPanelMovesTheMeters() throws IOException {
        try (var demo = Jar.run(folder, "demo", "--port", "0");
                var tab = Tab.desktop(demo.api().address())) {
            assertThat(demo.output())
                    .contains("bernd@example.org", Demo.PASSWORD)
                    .doesNotContain("WARN", "ERROR");

            tab.trySignIn("anna@example.org", Demo.PASSWORD)
                    .awaitMenu()
                    .shows("Noch 8,9 GB")
                    .press("2.000 MB surfen")
                    .shows("Noch 6,9 GB");
            tab.choose("Wo ist das Handy?", "Schweiz")
                    .press("2.000 MB surfen")
                    .shows("Kostenpflichtige Daten im Ausland sind gestoppt")
                    .press("2 MB surfen")
                    .shows("Das Netz lehnt ab");
            assertThat(tab.follow("Rechnungen")
                            .shows("Die letzten zwölf Monate")
                            .page
                            .getByText("Rechnung als PDF")
                            .count())
                    .isEqualTo(3);

            var second = Jar.run(folder, "demo", "--port", "0");
            assertThat(second.exitStatus()).isEqualTo(2);
            assertThat(second.output()).hasLineCount(1).contains("is in use by another Tarifblick process");
        }
        var real = Jar.run(folder, "serve", "--data", "demo-data");
        assertThat(real.exitStatus()).isEqualTo(2);
        assertThat(real.output()).contains("belongs to the demo");
    }

    @Test
    void aBackupOfARunningPortalRestoresItsBills() throws IOException {
        var population = new Population(10);
        var usage =
                Files.writeString(folder.resolve("usage.csv"), Population.file(population.usage(Sheets.MARCH, 2000)));
        try (var database = TestDatabase.on("");
                var restored = TestDatabase.on("")) {
            try (var portal = Jar.serve(database)) {
                var api = portal.api();
                assertThat(portal.output())
                        .contains("check --data", "Create the first administrator", "/password/")
                        .doesNotContain(Demo.PASSWORD);
                api.csv("customers", population.customers());
                api.csv("usage", Files.readString(usage));
                Files.write(
                        folder.resolve("backup.tar.gz"), api.json("backups", "").body());
            }
            var arguments =
                    new String[] {"restore", folder.resolve("backup.tar.gz").toString()};
            assertThat(Jar.run(restored.folder(), arguments).exitStatus()).isZero();
            assertThat(Jar.run(restored.folder(), arguments).exitStatus())
                    .as("never over a database")
                    .isEqualTo(2);

            try (var portal = Jar.serve(restored)) {
                population.assertBillsEqualRate(portal.api(), usage);
            }
        }
    }
}
