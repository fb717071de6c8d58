package at.tarifblick.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlFile;
import at.tarifblick.yaml.YamlValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One value in which two contents of a tariff version differ, such as {@code fees.monthly} from 29.90 to 19.90.
 *
 * @param before empty where the key is new
 * @param after empty where the key is gone
 */
public record TariffEdit(String key, String before, String after) {
    /** Takes what {@link Catalog#contentOf} gives. The base and the law under a file are no part of it. */
    public static List<TariffEdit> between(String oldContent, String newContent) {
        var before = values(oldContent);
        var after = values(newContent);
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .sorted()
                .map(key -> new TariffEdit(key, before.getOrDefault(key, ""), after.getOrDefault(key, "")))
                .filter(edit -> !edit.before().equals(edit.after()))
                .toList();
    }

    private static Map<String, String> values(String content) {
        var values = new HashMap<String, String>();
        Editions.withoutKept(YamlFile.parse("a version", content.getBytes(UTF_8)))
                .entries()
                .forEach((key, entry) -> collect(key, entry.value(), values));
        return values;
    }

    /** The items of a plain list share one key, and are joined. */
    private static void collect(String path, YamlValue value, Map<String, String> values) {
        switch (value) {
            case YamlValue.Scalar scalar -> values.merge(path, scalar.content(), (one, next) -> one + ", " + next);
            case Section section ->
                section.entries().forEach((key, entry) -> collect(path + "." + key, entry.value(), values));
            case YamlValue.Sequence list ->
                list.items()
                        .forEach(item -> collect(
                                item instanceof Section row ? path + "[" + nameOf(row) + "]" : path, item, values));
        }
    }

    /** A row goes by what identifies it, so that inserting one does not show all later ones as edited. */
    private static String nameOf(Section row) {
        var name = new HashMap<String, String>();
        Stream.of("id", "zone", "numbers", "from", "from-months-left")
                .flatMap(key -> row.find(key).stream())
                .findFirst()
                .ifPresent(value -> collect("", value, name));
        return name.getOrDefault("", "");
    }
}
