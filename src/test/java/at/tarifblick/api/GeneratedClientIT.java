package at.tarifblick.api;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.support.Api;
import at.tarifblick.support.TestPortal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the portal through a client that OpenAPI Generator makes of its document. That client refuses any field that the document lacks. */
class GeneratedClientIT {
    @TempDir
    Path folder;

    @Test
    void aShopNeedsOnlyTheDocument() throws Exception {
        try (var portal = new TestPortal(Map.of())) {
            var document = Files.write(
                    folder.resolve("openapi.json"), portal.api().get("openapi").body());
            Files.copy(document, Path.of("target", "openapi.json"), StandardCopyOption.REPLACE_EXISTING);
            var log = folder.resolve("generator.log");
            var generator = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-jar",
                            "target/tools/openapi-generator-cli.jar",
                            "generate",
                            "-i",
                            document.toString(),
                            "-o",
                            folder.toString(),
                            "-g",
                            "java",
                            "--library",
                            "native",
                            "-p",
                            "openApiNullable=false,useJakartaEe=true")
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            assertThat(generator.waitFor()).as(Files.readString(log)).isZero();

            var arguments = new ArrayList<>(List.of(
                    "-nowarn",
                    "-proc:none",
                    "-d",
                    folder.toString(),
                    "-cp",
                    System.getProperty("java.class.path"),
                    "src/test/resources/Shop.java"));
            try (var sources = Files.walk(folder.resolve("src/main/java"))) {
                sources.filter(Files::isRegularFile).forEach(source -> arguments.add(source.toString()));
            }
            assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                    .isZero();

            try (var client = new URLClassLoader(
                    new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
                assertThat(client.loadClass("Shop")
                                .getMethod("story", String.class, String.class)
                                .invoke(null, portal.address(), Api.MASTER_TOKEN))
                        .isEqualTo(List.of(
                                "created +436770009001 in Wels",
                                "accepted 2",
                                "€20.44: 61 s, billed as 2 minutes (60/60). 2 minutes × €0.22.",
                                "granted 4089446",
                                "booked 23.90 twice, and pays 23.90",
                                "bars [roaming]",
                                "personal 5.00",
                                "credit -1.00",
                                "changes to upc-data-lte-40",
                                "ends 2025-06-30",
                                "invoice 20.44, %PDF",
                                "404 Not Found"));
            }
        }
    }
}
