package at.tarifblick.intake;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.records.UsageFormats;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Takes in the files that appear in the folder's {@code customers} and {@code usage}, or in a sub-folder named after a
 * format. A file is moved aside only after its import, so one that a kill interrupts is simply taken again.
 */
@Component
public class WatchedFolder {
    private static final Logger LOG = LoggerFactory.getLogger(WatchedFolder.class);
    private static final Actor WATCHER = Actor.program("Watched folder");
    private static final Pattern UNFINISHED = Pattern.compile("(?i)[.~].*|.*\\.(part|filepart|partial|tmp|crdownload)");

    private record Look(long size, FileTime modified) {
        static Look at(Path file) throws IOException {
            return new Look(Files.size(file), Files.getLastModifiedTime(file));
        }
    }

    private record Sighting(Look look, Instant since) {}

    private final Intake intake;
    private final ImportLog log;
    private final IntakeSettings settings;
    private final Clock clock;
    private final Map<Path, Sighting> seen = new HashMap<>();

    WatchedFolder(Intake intake, ImportLog log, IntakeSettings settings, Clock clock) {
        this.intake = intake;
        this.log = log;
        this.settings = settings;
        this.clock = clock;
    }

    @Scheduled(fixedDelay = 2000)
    public synchronized void look() throws IOException {
        if (settings.folder().isEmpty()) {
            return;
        }
        seen.keySet().removeIf(Files::notExists);
        lookIn("customers", Delivery::customers);
        for (var format : intake.formatNames()) {
            lookIn(
                    format.equals(UsageFormats.STANDARD) ? "usage" : format,
                    name -> new Delivery(FileKind.USAGE, name, format));
        }
    }

    private void lookIn(String subFolder, Function<String, Delivery> delivery) throws IOException {
        try (var files = Files.list(folder(subFolder))) {
            for (var file : files.filter(Files::isRegularFile)
                    .filter(file ->
                            !UNFINISHED.matcher(file.getFileName().toString()).matches())
                    .sorted()
                    .toList()) {
                try {
                    takeIfSettled(file, delivery.apply(file.getFileName().toString()));
                } catch (NoSuchFileException takenByAnotherNode) {
                    seen.remove(file);
                } catch (IOException | Refused e) {
                    // Its name may be a phone number, so the log has only the folder.
                    LOG.warn(
                            "A file in the watched folder {} cannot be taken in: {}",
                            subFolder,
                            e instanceof Refused ? e.getMessage() : e.getClass().getSimpleName());
                    seen.remove(file);
                }
            }
        }
    }

    private void takeIfSettled(Path file, Delivery delivery) throws IOException {
        var look = Look.at(file);
        var sighting = seen.merge(
                file,
                new Sighting(look, clock.instant()),
                (earlier, now) -> earlier.look().equals(look) ? earlier : now);
        if (clock.instant().isBefore(sighting.since().plus(settings.settle()))) {
            return;
        }
        ImportRun run;
        try (var in = Files.newInputStream(file)) {
            run = intake.take(WATCHER, delivery, in);
        }
        if (Look.at(file).equals(look)) {
            var aside = folder(run.failure().isPresent() ? "failed" : "done").resolve(run.id() + "-" + delivery.name());
            Files.move(file, aside);
            report(run, aside.resolveSibling(aside.getFileName() + ".report.txt"));
        }
    }

    private void report(ImportRun run, Path file) throws IOException {
        try (var out = new PrintWriter(Files.newBufferedWriter(file))) {
            out.printf(
                    Locale.ROOT,
                    "accepted: %d%nduplicates: %d%nheld: %d%nrejected: %d%nskipped: %d%n",
                    run.accepted(),
                    run.duplicates(),
                    run.held(),
                    run.rejected(),
                    run.skipped());
            run.failure().ifPresent(cause -> out.println("stopped: " + cause));
            log.rejections(WATCHER, run.id()).forEach(out::println);
        }
    }

    private Path folder(String name) throws IOException {
        return Files.createDirectories(Path.of(settings.folder(), name));
    }
}
