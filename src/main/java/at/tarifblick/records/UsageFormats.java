package at.tarifblick.records;

import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.table.Layout;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlFile;
import at.tarifblick.yaml.YamlValue;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds and reads format profiles: those that ship, and an operator's own. */
public final class UsageFormats {
    public static final String STANDARD = "standard";
    private static final List<String> SHIPPED = List.of("asterisk", "freeswitch");
    private static final Map<String, BigDecimal> TIME_UNITS = Map.of(
            "milliseconds", new BigDecimal("0.001"), "seconds", BigDecimal.ONE, "minutes", BigDecimal.valueOf(60));
    private static final Map<String, BigDecimal> DATA_UNITS =
            Map.of("bytes", BigDecimal.ONE, "kB", BigDecimal.valueOf(1024), "MB", BigDecimal.valueOf(1024 * 1024));

    private final Path folder;

    /** The folder holds an operator's profiles as {@code NAME.yaml}. It need not exist. */
    public UsageFormats(Path folder) {
        this.folder = folder;
    }

    public List<String> names() {
        var own = YamlFile.in(folder).stream().map(UsageFormats::nameOf);
        return Stream.concat(Stream.concat(Stream.of(STANDARD), SHIPPED.stream()), own)
                .distinct()
                .toList();
    }

    /** An operator's profile wins over a shipped one of its name. */
    public UsageFormat named(String name) {
        if (name.equals(STANDARD)) {
            return UsageFormat.STANDARD;
        }
        var own = YamlFile.in(folder).stream()
                .filter(file -> nameOf(file).equals(name))
                .findFirst();
        if (own.isEmpty() && !SHIPPED.contains(name)) {
            throw new IllegalArgumentException(
                    "there is no format \"" + name + "\"; there are " + String.join(", ", names()));
        }
        return read(own.map(YamlFile::read).orElseGet(() -> YamlFile.resource("formats/" + name + ".yaml")));
    }

    private static String nameOf(Path file) {
        return file.getFileName().toString().replaceFirst("\\.[^.]+$", "");
    }

    public static UsageFormat read(Section file) {
        var profile = file.section(
                "columns",
                "optional-columns",
                "fields",
                "constants",
                "only",
                "skip-if-empty",
                "time-zone",
                "date-pattern",
                "time-unit",
                "data-unit");
        var positional = profile.listAt("columns", YamlValue::text);
        if (Set.copyOf(positional).size() < positional.size()) {
            throw profile.get("columns").fault("a column stands twice");
        }
        var used = new LinkedHashSet<String>();
        Function<YamlValue, String> column = value -> {
            if (!positional.isEmpty() && !positional.contains(value.text())) {
                throw value.fault("\"" + value.text() + "\" is not among the columns");
            }
            used.add(value.text());
            return value.text();
        };
        var fields = byField(profile.get("fields"), column);
        var constants = profile.find("constants")
                .map(value -> byField(value, YamlValue::text))
                .orElse(Map.of());
        for (var field : UsageFormat.REQUIRED) {
            if (!fields.containsKey(field) && !constants.containsKey(field)) {
                throw profile.get("fields").fault("the field " + field + " is missing");
            }
        }
        var only = profile.find("only").map(rules -> only(rules, column)).orElse(Map.of());
        var skipIfEmpty = profile.listAt("skip-if-empty", column);
        return new UsageFormat(
                positional.isEmpty()
                        ? new Layout.Named(List.copyOf(used), List.copyOf(used))
                        : new Layout.Positional(
                                positional,
                                profile.find("optional-columns")
                                        .map(YamlValue::count)
                                        .orElse(0)),
                fields,
                constants,
                only,
                skipIfEmpty,
                profile.find("time-zone").map(UsageFormats::zone).orElse(BillingTime.ZONE),
                profile.optional("date-pattern", pattern -> pattern.as(UsageFormats::datePattern)),
                profile.find("time-unit").map(unit -> unit.oneOf(TIME_UNITS)).orElse(BigDecimal.ONE),
                profile.find("data-unit").map(unit -> unit.oneOf(DATA_UNITS)).orElse(BigDecimal.ONE));
    }

    private static Map<String, String> byField(YamlValue value, Function<YamlValue, String> read) {
        var byField = new HashMap<String, String>();
        value.section(UsageFormat.FIELDS.toArray(String[]::new))
                .entries()
                .forEach((field, entry) -> byField.put(field, read.apply(entry.value())));
        return byField;
    }

    private static Map<String, List<String>> only(YamlValue value, Function<YamlValue, String> column) {
        if (!(value instanceof Section rules)) {
            throw value.fault("expected columns with their values, such as {status: OK}");
        }
        var only = new HashMap<String, List<String>>();
        rules.entries()
                .forEach((name, entry) -> only.put(
                        column.apply(new YamlValue.Scalar(entry.key(), name)),
                        entry.value() instanceof YamlValue.Sequence list
                                ? list.list(YamlValue::text)
                                : List.of(entry.value().text())));
        return only;
    }

    private static ZoneId zone(YamlValue value) {
        try {
            return ZoneId.of(value.text());
        } catch (DateTimeException e) {
            throw value.fault("\"" + value.text() + "\" is not a time zone such as Europe/Vienna or UTC");
        }
    }

    /** Strict, so that 31 April is refused rather than moved. */
    private static DateTimeFormatter datePattern(String pattern) {
        return new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(pattern)
                .parseDefaulting(ChronoField.ERA, 1)
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);
    }
}
