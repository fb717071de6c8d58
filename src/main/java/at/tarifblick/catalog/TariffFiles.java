package at.tarifblick.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.yaml.Faults;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlFile;
import at.tarifblick.yaml.YamlValue;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds tariff files, and builds a catalog of them. Throws a {@link FileFault} with all faults of all files. */
public final class TariffFiles {

    /** A version's whole content as it stood when it billed a month, up to a day. */
    public record Billed(YearMonth month, String content, LocalDate lastDay) {
        public Billed(YearMonth month, String content) {
            this(month, content, month.atDay(1));
        }
    }

    private final Map<String, Section> byVersion = new LinkedHashMap<>();

    /** The files without a version of their own, which are read only for their faults. */
    private final List<Section> unnamed = new ArrayList<>();

    private final Faults faults = new Faults();

    private TariffFiles(List<Section> files) {
        for (var file : files) {
            var id = faults.attempt(() -> Values.id(file.get("id")));
            var from = faults.attempt(() -> file.get("valid-from").date());
            if (id.isEmpty() || from.isEmpty()) {
                // Its other faults are still worth knowing.
                var standIn = file.with("id", new YamlValue.Scalar(file.position(), "unknown"))
                        .with("valid-from", new YamlValue.Scalar(file.position(), "9999-01-01"))
                        .without("valid-until");
                unnamed.add(standIn);
                continue;
            }
            var other = byVersion.putIfAbsent(versionOf(file), file);
            if (other != null) {
                unnamed.add(file);
                faults.add(file.get("valid-from")
                        .fault("overlapping versions: " + versionOf(file) + " is also in "
                                + other.position().file()));
            }
        }
    }

    public static List<Section> shipped() {
        return listedIn("tariffs/index.yaml", "tariffs/");
    }

    /** The sample tariffs, which only the demo loads by itself. */
    public static List<Section> samples() {
        return listedIn("samples/index.yaml", "samples/tariffs/");
    }

    /** The JSON Schema of a tariff file, for editors. */
    public static String schema() {
        return new String(YamlFile.resourceBytes("tariffs/schema.json"), UTF_8);
    }

    /** A jar cannot list a folder cheaply, so a file names the tariffs in it. */
    private static List<Section> listedIn(String index, String folder) {
        return YamlFile.resource(index).listAt("files", name -> YamlFile.resource(folder + name.text()));
    }

    /** The shipped files, and those in an operator's folder if it exists. */
    public static List<Section> shippedAnd(Path folder) {
        var faults = new Faults();
        var own = YamlFile.in(folder).stream()
                .flatMap(file -> YamlFile.read(file, faults).stream())
                .toList();
        var files = Stream.concat(shipped().stream(), own.stream()).toList();
        if (faults.count() > 0) {
            // The version that a file is based on may be in one that could not be read.
            var readable = new TariffFiles(files);
            faults.attempt(() -> catalog(
                    files.stream().filter(file -> !readable.lacksBase(file)).toList()));
        }
        faults.throwIfAny();
        return files;
    }

    private boolean lacksBase(Section file) {
        return new Faults().attempt(() -> withBase(file, new HashSet<>())).isEmpty();
    }

    /** The files, and the samples whose version is not among them. */
    public static List<Section> withSamples(List<Section> files) {
        var present = new TariffFiles(files).byVersion.keySet();
        return Stream.concat(files.stream(), samples().stream().filter(sample -> !present.contains(versionOf(sample))))
                .toList();
    }

    public static Catalog catalog(List<Section> files) {
        return catalog(files, List.of());
    }

    /**
     * A version that has billed a month wins over its file, which may only end it, and keeps that month. The month keeps the
     * base and the law of then too, while the version's other months follow today's.
     */
    public static Catalog catalog(List<Section> files, List<Billed> billed) {
        var all = new TariffFiles(files);
        var contents = new TreeMap<String, Section>();
        all.byVersion.forEach((version, file) ->
                all.faults.attempt(() -> all.whole(file)).ifPresent(whole -> contents.put(version, whole)));
        all.unnamed.forEach(file -> all.faults.attempt(() -> Editions.of(all.whole(file))));
        var overruled = new TreeSet<String>();
        var kept = new HashMap<String, Editions>();
        var billedUnder = new HashMap<Catalog.TariffMonth, Editions>();
        var parsed = new HashMap<String, Section>();
        var lastDays = new HashMap<String, LocalDate>();
        for (var month : billed) {
            var content = parsed.computeIfAbsent(
                    month.content(), text -> YamlFile.parse("a billed version", text.getBytes(UTF_8)));
            lastDays.merge(versionOf(content), month.lastDay(), (one, other) -> one.isAfter(other) ? one : other);
        }
        lastDays.forEach((version, day) -> all.faults.attempt(() -> dropEndBefore(day, version, contents, overruled)));
        for (var month : billed) {
            var editions = kept.computeIfAbsent(
                    month.content(), content -> keep(requireNonNull(parsed.get(content)), contents, overruled));
            billedUnder.put(new Catalog.TariffMonth(editions.first().id(), month.month()), editions);
        }
        var versions = contents.values().stream()
                .flatMap(content -> all.faults.attempt(() -> Editions.of(content)).stream())
                .toList();
        for (int i = 1; i < versions.size(); i++) {
            all.checkSuccession(versions.get(i - 1), versions.get(i));
        }
        all.faults.throwIfAny();
        return new Catalog(versions, billedUnder, List.copyOf(overruled));
    }

    /** A file may end a billed version, but not before a day that it has billed. */
    private static boolean dropEndBefore(
            LocalDate billedUntil, String version, Map<String, Section> contents, Set<String> overruled) {
        var file = contents.get(version);
        if (file == null
                || file.find("valid-until")
                        .filter(until -> until.date().isBefore(billedUntil))
                        .isEmpty()) {
            return false;
        }
        contents.put(version, file.without("valid-until"));
        return overruled.add(file.position().file() + ": " + version + " is on invoices up to " + billedUntil
                + ", so its earlier valid-until is not used");
    }

    /** Puts a billed version in the place of its file. */
    private static Editions keep(Section billed, Map<String, Section> contents, Set<String> overruled) {
        var version = versionOf(billed);
        var ended = Editions.FREE_KEYS.stream()
                .map(contents.getOrDefault(version, billed)::only)
                .reduce(billed, Section::over);
        var file = contents.put(version, Editions.withoutKept(ended));
        if (file != null
                && !file.without(Editions.FREE_KEYS.toArray(String[]::new))
                        .canonical()
                        .equals(Editions.withoutKept(billed).canonical())) {
            overruled.add(
                    file.position().file() + ": " + version
                            + " is on invoices, so changes to it are not used; add a new version, or correct a typo under Tariffs");
        }
        return Editions.of(ended);
    }

    /** Reads one file, which may be based on the others. */
    public static Tariff draft(Section file, List<Section> others) {
        var named = new TariffFiles(List.of(file));
        var all = new TariffFiles(others);
        named.unnamed.forEach(standIn -> named.faults.attempt(() -> Editions.of(all.whole(standIn))));
        named.faults.throwIfAny();
        return Editions.of(all.whole(file)).first();
    }

    private static String versionOf(Section file) {
        return Values.id(file.get("id")) + "@" + file.get("valid-from").date();
    }

    /** Only {@code based-on: austria} is left of the chain, as the base is laid under it later. */
    private Section whole(Section file) {
        return withBase(file, new HashSet<>());
    }

    private Section withBase(Section file, Set<String> followed) {
        if (Editions.withoutKept(file).entries().size() < file.entries().size()) {
            throw file.fault("the keys kept-base and kept-law are the portal's own");
        }
        var basedOn = file.find("based-on").orElse(null);
        if (basedOn == null || basedOn.is(Editions.BASE)) {
            return file;
        }
        var name = basedOn.text().split("@", 2);
        var version =
                name.length < 2 ? name[0] : name[0] + "@" + new YamlValue.Scalar(basedOn.position(), name[1]).date();
        var base = byVersion.get(version);
        if (base == null) {
            throw basedOn.fault("there is no version " + basedOn.text() + "; there are " + Editions.BASE + ", "
                    + String.join(", ", byVersion.keySet()));
        }
        if (!followed.add(version)) {
            throw basedOn.fault("these files are based on each other in a circle");
        }
        return file.without("based-on").over(withBase(base, followed).without("valid-until"));
    }

    private void checkSuccession(Editions one, Editions next) {
        var earlier = one.first().version();
        var later = next.first().version();
        if (!earlier.id().equals(later.id())) {
            return;
        }
        var from = next.own().get("valid-from");
        var until = earlier.until();
        if (until != null && !until.isBefore(later.from())) {
            faults.add(from.fault("overlapping versions: " + earlier + " in "
                    + one.own().get("valid-until").position().file() + " is valid until " + until));
        } else if (later.from().getDayOfMonth() != 1) {
            faults.add(from.fault(
                    "a further version starts on the first of a month, since each month is billed under one version"));
        }
    }
}
