package at.tarifblick.catalog;

import static java.util.Objects.requireNonNull;

import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.tariff.Version;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds tariff files, and builds a catalog of them. */
public final class TariffFiles {
    /** A jar cannot list a folder cheaply, so this file names the tariffs that ship. */
    private static final String INDEX = "tariffs/index.yaml";

    private final Map<String, Section> byVersion = new LinkedHashMap<>();

    private TariffFiles() {}

    public static List<Section> shipped() {
        return YamlFile.resource(INDEX).listAt("files", name -> YamlFile.resource("tariffs/" + name.text()));
    }

    /** The shipped files, and those in an operator's folder if it exists. */
    public static List<Section> shippedAnd(Path folder) {
        return Stream.concat(shipped().stream(), YamlFile.in(folder).stream().map(YamlFile::read))
                .toList();
    }

    /** Throws a {@link FileFault} for the first fault. */
    public static Catalog catalog(List<Section> files) {
        var all = new TariffFiles();
        files.forEach(all::add);
        var versions = new ArrayList<Tariff>();
        for (var file : all.byVersion.values()) {
            versions.add(TariffReader.read(all.withBase(file, new HashSet<>())));
        }
        versions.sort(Comparator.comparing(Tariff::id)
                .thenComparing(tariff -> tariff.version().from()));
        for (int i = 1; i < versions.size(); i++) {
            all.checkSuccession(versions.get(i - 1).version(), versions.get(i).version());
        }
        return new Catalog(versions);
    }

    private void add(Section file) {
        var from = file.get("valid-from");
        var version = Values.id(file.get("id")) + "@" + from.date();
        var other = byVersion.putIfAbsent(version, file);
        if (other != null) {
            throw from.fault("overlapping versions: " + version + " is also in "
                    + other.position().file());
        }
    }

    private Section withBase(Section file, Set<String> followed) {
        var basedOn = file.find("based-on").orElse(null);
        if (basedOn == null) {
            return file;
        }
        var base = byVersion.get(basedOn.text());
        if (base == null) {
            throw basedOn.fault(
                    "there is no version " + basedOn.text() + "; there are " + String.join(", ", byVersion.keySet()));
        }
        if (!followed.add(basedOn.text())) {
            throw basedOn.fault("these files are based on each other in a circle");
        }
        return file.over(withBase(base, followed).without("valid-until"));
    }

    private void checkSuccession(Version earlier, Version later) {
        if (!earlier.id().equals(later.id())) {
            return;
        }
        var from = requireNonNull(byVersion.get(later.toString())).get("valid-from");
        var until = earlier.until();
        if (until != null && !until.isBefore(later.from())) {
            var file =
                    requireNonNull(byVersion.get(earlier.toString())).position().file();
            throw from.fault("overlapping versions: " + earlier + " in " + file + " is valid until " + until);
        }
        if (later.from().getDayOfMonth() != 1) {
            throw from.fault(
                    "a further version starts on the first of a month, since each month is billed under one version");
        }
    }
}
