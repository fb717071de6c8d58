package at.tarifblick.records.profile;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.records.table.Headings;
import at.tarifblick.yaml.YamlFile;
import at.tarifblick.yaml.YamlValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The headings that offices and switches give the fields, from a file in {@code formats/headings}. */
public final class Vocabulary {
    enum Role {
        NAMES,
        /** Means the field only where no other column does, and may mean other fields too. */
        PERHAPS,
        /** A part that is joined before or after the field's column. */
        BEFORE,
        AFTER,
        LAST
    }

    /** What a heading means. Of those that only perhaps mean a field, the lowest rank comes first. */
    record Sense(
            String field, Role role, int rank, @Nullable BigDecimal unit, boolean utc) {
        BigDecimal size() {
            return requireNonNullElse(unit, BigDecimal.ONE);
        }
    }

    private final Map<String, List<Sense>> senses = new HashMap<>();

    private final Map<String, String> german = new HashMap<>();

    public Vocabulary(String file) {
        YamlFile.resource("formats/headings/" + file + ".yaml").entries().forEach((field, entry) -> {
            var lists = entry.value().section(Keywords.all(Role.class).keySet().toArray(String[]::new));
            learn(field, Role.NAMES, 0, field);
            lists.listAt("names", YamlValue::text).stream().findFirst().ifPresent(name -> german.put(field, name));
            for (var role : Role.values()) {
                var names = lists.listAt(Keywords.of(role), YamlValue::text);
                names.forEach(name -> learn(field, role, names.indexOf(name), name));
            }
        });
    }

    /** Its first name. */
    String germanFor(String field) {
        return german.getOrDefault(field, field);
    }

    public boolean knows(String heading) {
        return !sensesOf(heading).isEmpty();
    }

    /** A heading that stands again means the same. */
    List<Sense> sensesOf(String heading) {
        return senses.getOrDefault(Headings.plain(heading.replaceFirst(" #\\d+$", "")), List.of());
    }

    /** Also with a unit or a zone behind it, as in "Dauer in Sek." or "Beginn (UTC)". */
    private void learn(String field, Role role, int rank, String name) {
        put(name, new Sense(field, role, rank, null, false));
        Units.byWord(field).forEach((word, size) -> {
            put(name + word, new Sense(field, role, rank, size, false));
            put(name + "in" + word, new Sense(field, role, rank, size, false));
        });
        if (field.equals("start")) {
            Stream.of("utc", "gmt").forEach(word -> put(name + word, new Sense(field, role, rank, null, true)));
        }
    }

    private void put(String name, Sense sense) {
        var all = senses.computeIfAbsent(Headings.plain(name), plain -> new ArrayList<>());
        if (all.stream().noneMatch(other -> other.field().equals(sense.field()) && other.role() == sense.role())) {
            all.add(sense);
        }
    }
}
