package at.tarifblick.cli;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.TariffFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names an operator's own tariff files. */
final class TariffFolder {
    @Option(
            names = "--tariffs",
            paramLabel = "DIR",
            description = "A folder of further tariff files. Default: TARIFBLICK_TARIFFS, or ./tariffs if it exists.")
    @Nullable
    Path named;

    Path path() {
        var folder = named != null
                ? named
                : Optional.ofNullable(System.getenv("TARIFBLICK_TARIFFS"))
                        .map(Path::of)
                        .orElse(null);
        if (folder != null && !Files.isDirectory(folder)) {
            throw new CannotRun("the tariffs folder " + folder + " does not exist");
        }
        return requireNonNullElse(folder, Path.of("tariffs"));
    }

    Catalog catalog() {
        return TariffFiles.catalog(TariffFiles.shippedAnd(path()));
    }
}
