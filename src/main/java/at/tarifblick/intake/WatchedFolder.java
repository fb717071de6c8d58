package at.tarifblick.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.records.UsageFormats;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.storage.Outage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Takes in the files that appear in the folder's {@code customers} and {@code usage}, or in a sub-folder named after a
 * format. A file is moved aside only after its import, so one that a kill interrupts is simply taken again,
 * as is one that meets an outage. A file that fails for any other cause moves aside too, and holds up no other.
 */
@Component
public class WatchedFolder {
    private static final Logger LOG = LoggerFactory.getLogger(WatchedFolder.class);
    private static final Actor WATCHER = Actor.program("Watched folder");
    private static final Pattern UNFINISHED = Pattern.compile("(?i)[.~].*|.*\\.(part|filepart|partial|tmp|crdownload)");

    private static final Pattern IN_UTC = Pattern.compile("(?i)\\.utc\\.");

    private record Look(long size, FileTime modified) {
        static Look at(Path file) throws IOException {
            return new Look(Files.size(file), Files.getLastModifiedTime(file));
        }
    }

    private record Sighting(Look look, Instant since) {}

    /** The prefix is the import's id or, without one, the time. */
    private record Outcome(boolean failed, long prefix, Stream<String> report) {}

    private final List<FolderReader> readers;
    private final Intake intake;
    private final FileFormats formats;
    private final ImportLog log;
    private final IntakeSettings settings;
    private final Clock clock;
    private final Map<Path, Sighting> seen = new HashMap<>();

    WatchedFolder(
            Intake intake,
            FileFormats formats,
            ImportLog log,
            IntakeSettings settings,
            Clock clock,
            List<FolderReader> readers) {
        this.readers = readers;
        this.formats = formats;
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
        for (var format : formats.all().stream()
                .sorted(Comparator.comparing(each -> each.kind() == FileKind.USAGE))
                .toList()) {
            lookIn(
                    format.name().equals(UsageFormats.STANDARD) ? Keywords.of(format.kind()) : format.name(),
                    (name, in) -> {
                        var run = intake.take(
                                WATCHER,
                                new Delivery(format.kind(), name, format.name())
                                        .in(IN_UTC.matcher(name).find() ? ZoneOffset.UTC : null),
                                in);
                        return new Outcome(run.failure().isPresent(), run.id(), report(run));
                    });
        }
        for (var reader : readers) {
            lookIn(reader.subFolder(), (name, in) -> new Outcome(false, clock.millis(), reader.read(WATCHER, in)));
        }
    }

    private void lookIn(String subFolder, BiFunction<String, InputStream, Outcome> taking) throws IOException {
        try (var files = Files.list(folder(subFolder))) {
            for (var file : files.filter(Files::isRegularFile)
                    .filter(file ->
                            !UNFINISHED.matcher(file.getFileName().toString()).matches())
                    .sorted()
                    .toList()) {
                try {
                    takeIfSettled(file, taking);
                } catch (NoSuchFileException takenByAnotherNode) {
                    seen.remove(file);
                } catch (IOException e) {
                    // Its name may be a phone number, so the log has only the folder.
                    LOG.warn(
                            "A file in the watched folder {} cannot be moved aside: {}",
                            subFolder,
                            e.getClass().getSimpleName());
                    seen.remove(file);
                }
            }
        }
    }

    private void takeIfSettled(Path file, BiFunction<String, InputStream, Outcome> taking) throws IOException {
        var look = Look.at(file);
        var sighting = seen.merge(
                file,
                new Sighting(look, clock.instant()),
                (earlier, now) -> earlier.look().equals(look) ? earlier : now);
        if (clock.instant().isBefore(sighting.since().plus(settings.settle()))) {
            return;
        }
        var outcome = take(file, taking);
        if (Look.at(file).equals(look)) {
            var aside = folder(outcome.failed() ? "failed" : "done")
                    .resolve(outcome.prefix() + "-"
                            + shortened(file.getFileName().toString()));
            // The report comes first, so that a full disk leaves the file where it is.
            try (var out = Files.newBufferedWriter(aside.resolveSibling(aside.getFileName() + ".report.txt"))) {
                for (var lines = outcome.report().iterator(); lines.hasNext(); ) {
                    out.write(lines.next());
                    out.newLine();
                }
            }
            Files.move(file, aside);
        }
    }

    private Outcome take(Path file, BiFunction<String, InputStream, Outcome> taking) throws NoSuchFileException {
        try (var in = Files.newInputStream(file)) {
            return taking.apply(file.getFileName().toString(), in);
        } catch (NoSuchFileException e) {
            throw e;
        } catch (IOException e) {
            return failed("the file cannot be read (" + e.getClass().getSimpleName() + ")");
        } catch (Refused e) {
            return failed(e.getMessage());
        } catch (RuntimeException e) {
            if (Outage.caused(e)) {
                throw e;
            }
            LOG.error("A file in the watched folder failed", e);
            return failed("the portal failed at this file; its log has the cause");
        }
    }

    private Outcome failed(String cause) {
        return new Outcome(true, clock.millis(), Stream.of("stopped: " + cause));
    }

    private Stream<String> report(ImportRun run) {
        var counts = Stream.of(
                "accepted: " + run.accepted(),
                "duplicates: " + run.duplicates(),
                "held: " + run.held(),
                "rejected: " + run.rejected(),
                "skipped: " + run.skipped());
        return Stream.concat(
                Stream.concat(counts, run.failure().map(cause -> "stopped: " + cause).stream()),
                log.rejections(WATCHER, run.id()).map(Rejection::toString));
    }

    /** File systems take 255 bytes, and the prefix and the report's ending need some. */
    private static String shortened(String name) {
        return name.getBytes(UTF_8).length <= 200 ? name : shortened(name.substring(name.offsetByCodePoints(0, 1)));
    }

    private Path folder(String name) throws IOException {
        return Files.createDirectories(Path.of(settings.folder(), name));
    }
}
