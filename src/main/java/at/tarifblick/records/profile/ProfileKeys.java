package at.tarifblick.records.profile;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.records.table.Layout;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the keys that profiles of usage and of customers share. */
public final class ProfileKeys {
    private static final List<String> SHARED = List.of(
            "kind",
            "columns",
            "optional-columns",
            "positions",
            "header",
            "trailer",
            "fields",
            "constants",
            "only",
            "skip",
            "skip-if-empty",
            "unread",
            "date-pattern");
    private static final Pattern SPAN = Pattern.compile("([1-9]\\d{0,3})(?: ?- ?(\\d{1,4}))?");

    private final Section profile;
    private final List<String> fields;

    public ProfileKeys(Section file, List<String> fields, String... furtherKeys) {
        profile = file.section(
                Stream.concat(SHARED.stream(), Stream.of(furtherKeys)).toArray(String[]::new));
        this.fields = fields;
    }

    public Mapping mapping(List<String> required) {
        var sources = new HashMap<String, List<FieldSource>>();
        profile.find("constants")
                .ifPresent(constants -> byField(
                        constants, (field, value) -> sources.put(field, List.of(FieldSource.constant(value.text())))));
        byField(
                profile.get("fields"),
                (field, value) -> sources.put(
                        field,
                        oneOrMany(value).stream()
                                .map(source -> source(field, source))
                                .toList()));
        for (var field : required) {
            if (!sources.containsKey(field)) {
                throw profile.get("fields").fault("the field " + field + " is missing");
            }
        }
        var skip = new ArrayList<>(conditions(profile, "skip"));
        skip.addAll(profile.listAt("skip-if-empty", value -> new Condition.Is(column(value), Condition.Shape.EMPTY)));
        return new Mapping(sources, conditions(profile, "only"), skip, profile.listAt("unread", YamlValue::text));
    }

    public Layout layout(Mapping mapping) {
        if (profile.find("positions").isPresent()) {
            return fixed();
        }
        for (var key : List.of("header", "trailer")) {
            if (profile.find(key).isPresent()) {
                throw profile.get(key).fault("\"" + key + "\" is for lines of fixed width, which need \"positions\"");
            }
        }
        var positional = profile.listAt("columns", YamlValue::text);
        if (Set.copyOf(positional).size() < positional.size()) {
            throw profile.get("columns").fault("a column stands twice");
        }
        var used = List.copyOf(mapping.columns());
        return positional.isEmpty()
                ? new Layout.Named(used, used)
                : new Layout.Positional(
                        positional,
                        profile.find("optional-columns").map(YamlValue::count).orElse(0));
    }

    /** Strict, so that 31 April is refused rather than moved. */
    public @Nullable DateTimeFormatter datePattern() {
        return profile.optional(
                "date-pattern",
                value -> value.as(pattern -> new DateTimeFormatterBuilder()
                        .parseCaseInsensitive()
                        .appendPattern(pattern)
                        .parseDefaulting(ChronoField.ERA, 1)
                        .toFormatter(Locale.ENGLISH)
                        .withResolverStyle(ResolverStyle.STRICT)));
    }

    private Layout fixed() {
        if (profile.find("columns").isPresent()) {
            throw profile.get("columns").fault("give either \"columns\" or \"positions\"");
        }
        var spans = new HashMap<String, Layout.Span>();
        entries(profile.get("positions"), "{msisdn: 2-16}")
                .forEach((name, entry) -> spans.put(name, entry.value().as(ProfileKeys::span)));
        var header = profile.find("header").map(value -> value.section("starts-with", "lines"));
        var trailer = profile.find("trailer").map(value -> value.section("starts-with", "count"));
        return new Layout.Fixed(
                spans,
                header.map(section ->
                                section.find("lines").map(YamlValue::count).orElse(1))
                        .orElse(0),
                header.flatMap(section -> section.find("starts-with"))
                        .map(YamlValue::text)
                        .orElse(""),
                trailer.map(section -> section.get("starts-with").text()).orElse(""),
                trailer.flatMap(section -> section.find("count"))
                        .map(value -> value.as(ProfileKeys::span))
                        .orElse(null));
    }

    private static Layout.Span span(String text) {
        var parts = SPAN.matcher(text);
        if (parts.matches()) {
            var span = new Layout.Span(
                    Integer.parseInt(parts.group(1)),
                    Integer.parseInt(requireNonNullElse(parts.group(2), parts.group(1))));
            if (span.first() <= span.last()) {
                return span;
            }
        }
        throw new IllegalArgumentException(
                "\"" + text + "\" is not a first and a last character such as 2-16, counted from 1");
    }

    private void byField(YamlValue value, BiConsumer<String, YamlValue> read) {
        value.section(fields.toArray(String[]::new))
                .entries()
                .forEach((field, entry) -> read.accept(field, entry.value()));
    }

    private FieldSource source(String field, YamlValue value) {
        if (!(value instanceof Section)) {
            return FieldSource.of(column(value));
        }
        var source = value.section("when", "column", "join", "with", "value", "strip-prefix", "values", "unit");
        if (Stream.of("column", "join", "value")
                        .filter(key -> source.find(key).isPresent())
                        .count()
                != 1) {
            throw source.fault("give one of \"column\", \"join\" and \"value\"");
        }
        if (source.find("unit").isPresent() && Units.of(field).isEmpty()) {
            throw source.get("unit").fault("only seconds, bytes_up and bytes_down have a unit");
        }
        var values = new HashMap<String, String>();
        source.find("values")
                .ifPresent(table -> entries(table, "{MOC: call}")
                        .forEach((text, entry) ->
                                values.put(text.toLowerCase(Locale.ROOT), perhapsEmpty(entry.value()))));
        return new FieldSource(
                conditions(source, "when"),
                source.find("column")
                        .map(name -> List.of(column(name)))
                        .orElseGet(() -> source.listAt("join", this::column)),
                source.find("with").map(ProfileKeys::perhapsEmpty).orElse(" "),
                source.find("value").map(ProfileKeys::perhapsEmpty).orElse(""),
                source.find("strip-prefix").map(ProfileKeys::texts).orElse(List.of()),
                values,
                source.optional("unit", unit -> unit.oneOf(Units.of(field))));
    }

    private List<Condition> conditions(Section section, String key) {
        var conditions = new ArrayList<Condition>();
        section.find(key)
                .ifPresent(rules -> entries(rules, "{status: OK}")
                        .forEach((name, entry) -> conditions.add(condition(
                                key.equals("when") && Mapping.DECIDING.contains(name)
                                        ? name
                                        : column(new YamlValue.Scalar(entry.key(), name)),
                                entry.value()))));
        return conditions;
    }

    private Condition condition(String column, YamlValue value) {
        if (!(value instanceof Section)) {
            return new Condition.OneOf(column, texts(value));
        }
        var test = value.section("is", "same-number-as");
        return test.find("same-number-as")
                .<Condition>map(other -> new Condition.SameNumber(column, column(other)))
                .orElseGet(() -> new Condition.Is(column, test.get("is").constant(Condition.Shape.class)));
    }

    private String column(YamlValue name) {
        Collection<String> declared = profile.find("positions").isPresent()
                ? entries(profile.get("positions"), "{msisdn: 2-16}").keySet()
                : profile.listAt("columns", YamlValue::text);
        if (!declared.isEmpty() && !declared.contains(name.text())) {
            throw name.fault("\"" + name.text() + "\" is not among the columns");
        }
        return name.text();
    }

    private static Map<String, Section.Entry> entries(YamlValue value, String example) {
        if (value instanceof Section section) {
            return section.entries();
        }
        throw value.fault("expected names with their values, such as " + example);
    }

    private static List<YamlValue> oneOrMany(YamlValue value) {
        return value instanceof YamlValue.Sequence list ? list.items() : List.of(value);
    }

    private static List<String> texts(YamlValue value) {
        return oneOrMany(value).stream().map(YamlValue::text).toList();
    }

    private static String perhapsEmpty(YamlValue value) {
        return value instanceof YamlValue.Scalar scalar ? scalar.content() : value.text();
    }
}
