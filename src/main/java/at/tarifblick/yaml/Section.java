package at.tarifblick.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A YAML mapping.
 *
 * @param dropped the keys that {@link #withoutValue} took out, which must still be known ones
 */
public record Section(Position position, SequencedMap<String, Entry> entries, Map<String, Entry> dropped)
        implements YamlValue {
    public record Entry(Position key, YamlValue value) {}

    public Section(Position position, SequencedMap<String, Entry> entries) {
        this(position, entries, Map.of());
    }

    Section allowing(List<String> keys) {
        var faults = new Faults();
        var written = new LinkedHashMap<>(entries);
        written.putAll(dropped);
        written.forEach((key, entry) -> {
            if (!keys.contains(key)) {
                faults.add(
                        entry.key().fault("unknown key \"" + key + "\"; the keys here are " + String.join(", ", keys)));
            }
        });
        faults.throwIfAny();
        return this;
    }

    public YamlValue get(String key) {
        return find(key).orElseThrow(() -> fault("\"" + key + "\" is missing"));
    }

    public Optional<YamlValue> find(String key) {
        return Optional.ofNullable(entries.get(key)).map(Entry::value);
    }

    public <T> @Nullable T optional(String key, Function<YamlValue, T> read) {
        return find(key).map(read).orElse(null);
    }

    /** The list under a key; empty without the key. */
    public <T> List<T> listAt(String key, Function<YamlValue, T> item) {
        return find(key).map(value -> value.list(item)).orElse(List.of());
    }

    public boolean isSet(String key) {
        return find(key).map(YamlValue::flag).orElse(false);
    }

    /** This section laid over another: sections merge key by key, and anything else replaces what it covers. */
    public Section over(Section base) {
        var merged = new LinkedHashMap<>(base.entries);
        entries.forEach((key, entry) -> merged.merge(
                key,
                entry,
                (below, above) -> below.value() instanceof Section lower && above.value() instanceof Section upper
                        ? new Entry(above.key(), upper.over(lower))
                        : above));
        return new Section(position, merged, dropped);
    }

    public Section without(String... keys) {
        var rest = new LinkedHashMap<>(entries);
        rest.keySet().removeAll(Set.of(keys));
        return new Section(position, rest, dropped);
    }

    public Section with(String key, YamlValue value) {
        var more = new LinkedHashMap<>(entries);
        more.put(key, new Entry(value.position(), value));
        return new Section(position, more, dropped);
    }

    /** Without the keys that have this value, here and in the sections below. */
    public Section withoutValue(String text) {
        var rest = new LinkedHashMap<String, Entry>();
        var gone = new LinkedHashMap<String, Entry>();
        entries.forEach((key, entry) -> {
            if (entry.value().is(text)) {
                gone.put(key, entry);
            } else {
                rest.put(
                        key,
                        entry.value() instanceof Section below
                                ? new Entry(entry.key(), below.withoutValue(text))
                                : entry);
            }
        });
        return new Section(position, rest, gone);
    }

    /** The same content, as if all of it stood at one line. */
    public Section at(Position line) {
        var moved = new LinkedHashMap<String, Entry>();
        entries.forEach((key, entry) -> moved.put(key, new Entry(line, at(line, entry.value()))));
        return new Section(line, moved, dropped);
    }

    private static YamlValue at(Position line, YamlValue value) {
        return switch (value) {
            case Scalar scalar -> new Scalar(line, scalar.content());
            case Sequence list ->
                new Sequence(
                        line, list.items().stream().map(item -> at(line, item)).toList());
            case Section section -> section.at(line);
        };
    }

    public Section only(String key) {
        return without(
                entries.keySet().stream().filter(other -> !other.equals(key)).toArray(String[]::new));
    }

    /** The content without comments and layout, as YAML that reads back the same. */
    public String canonical() {
        return canonical(this);
    }

    private static String canonical(YamlValue value) {
        return switch (value) {
            case Scalar scalar -> quoted(scalar.content());
            case Sequence list ->
                list.items().stream().map(Section::canonical).collect(Collectors.joining(",", "[", "]"));
            case Section section ->
                new TreeMap<>(section.entries)
                        .entrySet().stream()
                                .map(entry -> quoted(entry.getKey()) + ": "
                                        + canonical(entry.getValue().value()))
                                .collect(Collectors.joining(",", "{", "}"));
        };
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
