package at.tarifblick.cli;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.demo.Demo;
import at.tarifblick.support.Jar;
import at.tarifblick.support.Population;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestDatabase;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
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
                    .shows("8,9 GB")
                    .press("Demo")
                    .press("2.000 MB surfen")
                    .shows("6,9 GB");
            tab.press("Demo")
                    .choose("Wo ist das Handy?", "Schweiz")
                    .press("2.000 MB surfen")
                    .shows("Daten im Ausland gestoppt")
                    .press("Demo")
                    .press("2 MB surfen")
                    .shows("Das Netz lehnt ab")
                    .key("Escape");
            assertThat(tab.follow("Rechnungen")
                            .shows("Zahlungsreferenz")
                            .page
                            .locator("main a[href*='/invoices/']")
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
    void aPortInUseIsNamedInOneLineBeforeADataFolderIsMade() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            var port = Integer.toString(taken.getLocalPort());
            var serve = new Jar(folder, Map.of("SERVER_ADDRESS", "127.0.0.1", "SERVER_PORT", port), List.of(), "serve");

            assertThat(serve.exitStatus()).isEqualTo(2);
            assertThat(serve.output())
                    .isEqualToIgnoringNewLines("tarifblick: port " + port + " is in use. Choose another with --port.");
            assertThat(folder.resolve("data")).doesNotExist();
        }
    }

    @Test
    void theFirstClassLoadsOnJava8AndTellsAnOldJavaWhatToDo() throws IOException {
        try (var jar = new JarFile(Jar.FILE.toFile())) {
            var first = jar.getManifest().getMainAttributes().getValue("Main-Class");
            var header = jar.getInputStream(jar.getEntry(first.replace('.', '/') + ".class"))
                    .readNBytes(8);
            assertThat(header[7]).as("the class file version of Java 8").isEqualTo((byte) 52);
        }
        for (var java : olderJavas()) {
            var old = new Jar(folder, Map.of(), List.of(java.toString(), "-jar", Jar.FILE.toString(), "serve"));
            assertThat(old.exitStatus()).isEqualTo(2);
            assertThat(old.output()).hasLineCount(1).contains("Install Java 21 or newer");
        }
    }

    /** Those that Debian has installed, if any. */
    private static List<Path> olderJavas() {
        return Stream.of(8, 11, 17)
                .flatMap(version -> Stream.of("amd64", "arm64")
                        .map(cpu -> Path.of("/usr/lib/jvm/java-" + version + "-openjdk-" + cpu, "bin", "java")))
                .filter(Files::isExecutable)
                .toList();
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
