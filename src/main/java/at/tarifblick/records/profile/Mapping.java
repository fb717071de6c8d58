package at.tarifblick.records.profile;

import at.tarifblick.records.table.BadCell;
import at.tarifblick.records.table.Cells;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a row's cells the names of the standard file.
 *
 * @param sources for each field, of which the first whose conditions hold counts
 * @param only a row counts only if it meets all of these
 * @param skip and none of these
 * @param unread columns that are left out on purpose, whatever they look like
 */
public record Mapping(
        Map<String, List<FieldSource>> sources, List<Condition> only, List<Condition> skip, List<String> unread) {
    /** In a field's conditions these mean the record's, and not a column of that name. */
    static final List<String> DECIDING = List.of("service", "direction");

    public static Mapping of(Map<String, FieldSource> sources) {
        return new Mapping(
                sources.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, entry -> List.of(entry.getValue()))),
                List.of(),
                List.of(),
                List.of());
    }

    public boolean counts(Cells row, Known known) {
        return (only.isEmpty() || only.stream().allMatch(condition -> condition.holds(row, known)))
                && (skip.isEmpty() || skip.stream().noneMatch(condition -> condition.holds(row, known)));
    }

    /** Whether the columns are the standard's already. */
    public boolean changesNothing() {
        return only.isEmpty()
                && skip.isEmpty()
                && sources.entrySet().stream()
                        .allMatch(entry -> entry.getValue().equals(List.of(FieldSource.of(entry.getKey()))));
    }

    /** For each field that has one, its first column. */
    public Map<String, String> columnOfField() {
        var columns = new HashMap<String, String>();
        sources.forEach((field, all) -> all.stream()
                .filter(source -> !source.columns().isEmpty())
                .findFirst()
                .ifPresent(source -> columns.put(field, source.name())));
        return columns;
    }

    /** All that it reads. */
    public Set<String> columns() {
        var columns = new LinkedHashSet<String>();
        new TreeMap<>(sources)
                .forEach((field, all) -> all.forEach(source -> {
                    columns.addAll(source.columns());
                    source.when().stream()
                            .flatMap(Mapping::columnsOf)
                            .filter(column -> !isDecided(field, column))
                            .forEach(columns::add);
                }));
        Stream.concat(only.stream(), skip.stream()).flatMap(Mapping::columnsOf).forEach(columns::add);
        return columns;
    }

    public Fields fieldsOf(Cells row, Known known) {
        return new Fields(row, known);
    }

    private static Stream<String> columnsOf(Condition condition) {
        return condition instanceof Condition.SameNumber same
                ? Stream.of(same.column(), same.other())
                : Stream.of(condition.column());
    }

    /** The service is decided first, then the direction, then the rest. */
    private boolean isDecided(String field, String name) {
        return DECIDING.contains(name)
                && sources.containsKey(name)
                && (!DECIDING.contains(field) || DECIDING.indexOf(name) < DECIDING.indexOf(field));
    }

    /** One row's fields. */
    public final class Fields implements Cells {
        private final Cells row;
        private final Known known;

        private Fields(Cells row, Known known) {
            this.row = row;
            this.known = known;
        }

        @Override
        public String text(String field) {
            var source = sourceOf(field);
            return source == null ? "" : source.text(row);
        }

        @Override
        public boolean has(String field) {
            return sources.containsKey(field);
        }

        public @Nullable FieldSource sourceOf(String field) {
            for (var source : sources.getOrDefault(field, List.of())) {
                if (source.when().isEmpty()
                        || source.when().stream()
                                .allMatch(condition -> condition.holds(
                                        name -> isDecided(field, name) ? Words.standard(text(name)) : row.text(name),
                                        known))) {
                    return source;
                }
            }
            return null;
        }

        /** Under the name that the file has for the field's column. */
        public BadCell locate(BadCell fault) {
            var source = sourceOf(fault.column());
            return source == null || source.columns().isEmpty() ? fault : fault.in(source.name());
        }
    }
}
