package at.tarifblick.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** The built jar as a process of its own, started in another folder. */
public final class Jar implements AutoCloseable {
    public static final Path FILE = Path.of("target", "tarifblick.jar").toAbsolutePath();
    private static final Path UNPACKED = FILE.resolveSibling("unpacked");
    private static final Pattern RUNNING = Pattern.compile("running at (http://\\S+?)/\\s");

    private final Process process;
    private final Path output;

    public Jar(Path folder, Map<String, String> environment, List<String> jvmOptions, String... arguments)
            throws IOException {
        this(folder, environment, command(jvmOptions, arguments));
    }

    private static List<String> command(List<String> jvmOptions, String... arguments) {
        var command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(jvmOptions);
        // As ./tarifblick starts it. The other commands show that the jar runs alone.
        boolean cached = arguments[0].matches("serve|demo") && Files.exists(UNPACKED.resolve("serve.options"));
        command.addAll(
                cached
                        ? List.of(
                                "@" + UNPACKED.resolve("serve.options"),
                                "-jar",
                                UNPACKED.resolve("tarifblick.jar").toString())
                        : List.of("-jar", FILE.toString()));
        command.addAll(List.of(arguments));
        return command;
    }

    public Jar(Path folder, Map<String, String> environment, List<String> command) throws IOException {
        output = Files.createTempFile(folder, "output", ".txt");
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().putAll(environment);
        process = builder.start();
    }

    public static Jar run(Path folder, String... arguments) throws IOException {
        return new Jar(folder, Map.of(), List.of("-XX:TieredStopAtLevel=1"), arguments);
    }

    public static Jar serve(TestDatabase database) throws IOException {
        return serve(
                database,
                Map.of(),
                List.of(
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.timezone=Asia/Tokyo",
                        "-Duser.language=tr",
                        "-Duser.language.format=ar",
                        "-Duser.country.format=EG"));
    }

    public static Jar serve(TestDatabase database, Map<String, String> further, List<String> jvmOptions)
            throws IOException {
        var environment = new HashMap<>(Map.of(
                "TARIFBLICK_API_TOKEN",
                Api.MASTER_TOKEN,
                "SPRING_DATASOURCE_URL",
                database.url(),
                "SERVER_ADDRESS",
                "127.0.0.1"));
        environment.putAll(further);
        return new Jar(database.folder(), environment, jvmOptions, "serve", "--port", "0");
    }

    /** Waits until it serves. */
    public Api api() {
        await().atMost(Duration.ofMinutes(3))
                .until(() -> RUNNING.matcher(output()).find() || !process.isAlive());
        var address = RUNNING.matcher(output());
        assertThat(address.find()).as(this::output).isTrue();
        return new Api(address.group(1), Api.MASTER_TOKEN);
    }

    public String output() {
        try {
            return new String(Files.readAllBytes(output), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public long pid() {
        return process.pid();
    }

    public int exitStatus() {
        return process.onExit().orTimeout(10, TimeUnit.MINUTES).join().exitValue();
    }

    /** SIGKILL. */
    public void kill() {
        process.destroyForcibly();
        exitStatus();
    }

    /** SIGTERM. */
    @Override
    public void close() {
        process.destroy();
        exitStatus();
    }
}
