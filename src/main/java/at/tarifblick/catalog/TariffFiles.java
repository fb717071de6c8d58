package at.tarifblick.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.tariff.Version;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlFile;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds tariff files, and builds a catalog of them. Throws a {@link FileFault} for the first fault. */
public final class TariffFiles {
    /** A jar cannot list a folder cheaply, so this file names the tariffs that ship. */
    private static final String INDEX = "tariffs/index.yaml";

    /** A version's whole content as it stood when it billed a month. */
    public record Billed(YearMonth month, String content) {}

    private final Map<String, Section> byVersion = new LinkedHashMap<>();

    private TariffFiles(List<Section> files) {
        for (var file : files) {
            var other = byVersion.putIfAbsent(versionOf(file), file);
            if (other != null) {
                throw file.get("valid-from")
                        .fault("overlapping versions: " + versionOf(file) + " is also in "
                                + other.position().file());
            }
        }
    }

    public static List<Section> shipped() {
        return YamlFile.resource(INDEX).listAt("files", name -> YamlFile.resource("tariffs/" + name.text()));
    }

    /** The shipped files, and those in an operator's folder if it exists. */
    public static List<Section> shippedAnd(Path folder) {
        return Stream.concat(shipped().stream(), YamlFile.in(folder).stream().map(YamlFile::read))
                .toList();
    }

    public static Catalog catalog(List<Section> files) {
        return catalog(files, List.of());
    }

    /** A version that has billed a month wins over its file, which may only end it, and keeps that month. */
    public static Catalog catalog(List<Section> files, List<Billed> billed) {
        var all = new TariffFiles(files);
        var contents = new TreeMap<String, Section>();
        all.byVersion.forEach((version, file) -> contents.put(version, all.whole(file)));
        var overruled = new TreeSet<String>();
        var billedUnder = new HashMap<Catalog.TariffMonth, String>();
        var parsed = new HashMap<String, Section>();
        for (var month : billed) {
            var kept = parsed.computeIfAbsent(
                    month.content(), content -> YamlFile.parse("a billed version", content.getBytes(UTF_8)));
            var version = versionOf(kept);
            var file = contents.put(
                    version, kept.over(contents.getOrDefault(version, kept).only("valid-until")));
            if (file != null && !file.without("valid-until").canonical().equals(month.content())) {
                overruled.add(file.position().file() + ": " + version
                        + " is on invoices, so changes to it are not used; add a new version");
            }
            billedUnder.put(new Catalog.TariffMonth(kept.get("id").text(), month.month()), version);
        }
        var ordered = contents.values().stream().map(TariffReader::read).toList();
        for (int i = 1; i < ordered.size(); i++) {
            checkSuccession(ordered.get(i - 1).version(), ordered.get(i).version(), contents);
        }
        return new Catalog(ordered, contents, billedUnder, List.copyOf(overruled));
    }

    /** Reads one file, which may be based on the others. */
    public static Tariff draft(Section file, List<Section> others) {
        return TariffReader.read(new TariffFiles(others).whole(file));
    }

    private static String versionOf(Section file) {
        return Values.id(file.get("id")) + "@" + file.get("valid-from").date();
    }

    private Section whole(Section file) {
        return withBase(file, new HashSet<>()).without("based-on");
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

    private static void checkSuccession(Version earlier, Version later, Map<String, Section> contents) {
        if (!earlier.id().equals(later.id())) {
            return;
        }
        var from = requireNonNull(contents.get(later.toString())).get("valid-from");
        var until = earlier.until();
        if (until != null && !until.isBefore(later.from())) {
            var file = requireNonNull(contents.get(earlier.toString()))
                    .get("valid-until")
                    .position()
                    .file();
            throw from.fault("overlapping versions: " + earlier + " in " + file + " is valid until " + until);
        }
        if (later.from().getDayOfMonth() != 1) {
            throw from.fault(
                    "a further version starts on the first of a month, since each month is billed under one version");
        }
    }
}
