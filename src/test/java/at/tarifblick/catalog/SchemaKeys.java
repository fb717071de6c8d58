package at.tarifblick.catalog;

import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The keys of a tariff file as paths, such as {@code roaming.zones[].call}. {@link SchemaTest} shows that they are the reader's. */
public final class SchemaKeys {
    static final JsonNode ROOT = JsonMapper.shared().readTree(TariffFiles.schema());

    public static final SortedSet<String> ALL = below(ROOT, "").collect(Collectors.toCollection(TreeSet::new));

    private SchemaKeys() {}

    /** Those that a file uses. */
    public static Stream<String> in(Section file) {
        return in(file, "");
    }

    private static Stream<String> in(YamlValue value, String path) {
        return switch (value) {
            case YamlValue.Scalar scalar -> Stream.empty();
            case YamlValue.Sequence list -> list.items().stream().flatMap(item -> in(item, path + "[]"));
            case Section section ->
                section.entries().keySet().stream()
                        .flatMap(key -> ALL.contains(join(path, key))
                                ? Stream.concat(Stream.of(join(path, key)), in(section.get(key), join(path, key)))
                                : in(section.get(key), path + "[]"));
        };
    }

    private static Stream<String> below(JsonNode schema, String path) {
        return forms(schema)
                .flatMap(form -> Stream.concat(
                        form.path("properties").properties().stream()
                                .flatMap(key -> Stream.concat(
                                        Stream.of(join(path, key.getKey())),
                                        below(key.getValue(), join(path, key.getKey())))),
                        Stream.of("items", "additionalProperties")
                                .map(form::path)
                                .filter(JsonNode::isObject)
                                .flatMap(row -> below(row, path + "[]"))));
    }

    static Stream<JsonNode> forms(JsonNode schema) {
        if (schema.has("$ref")) {
            return forms(ROOT.at(schema.get("$ref").asString().substring(1)));
        }
        return schema.has("anyOf") ? schema.get("anyOf").valueStream().flatMap(SchemaKeys::forms) : Stream.of(schema);
    }

    private static String join(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
