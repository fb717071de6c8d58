package at.tarifblick.cli;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.TariffFiles;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.yaml.YamlFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    /** The versions that the folder's own files define, without the shipped ones. */
    List<Tariff> ownVersions(Catalog catalog) {
        var files = YamlFile.in(path()).stream().map(YamlFile::read).toList();
        if (files.isEmpty()) {
            throw new CannotRun("the folder " + path() + " has no tariff file (*.yaml); name another with --tariffs");
        }
        return catalog.allVersions().stream()
                .filter(tariff -> files.stream()
                        .anyMatch(file -> file.get("id").is(tariff.id())
                                && file.get("valid-from")
                                        .date()
                                        .equals(tariff.version().from())))
                .toList();
    }

    Catalog catalog() {
        return TariffFiles.catalog(TariffFiles.shippedAnd(path()));
    }
}
