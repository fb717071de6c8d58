package at.tarifblick.records;

import at.tarifblick.records.profile.FieldSet;
import at.tarifblick.records.profile.FieldSource;
import at.tarifblick.records.profile.Guess;
import at.tarifblick.records.profile.Known;
import at.tarifblick.records.profile.Lookalikes;
import at.tarifblick.records.profile.Units;
import at.tarifblick.records.table.Glance;
import at.tarifblick.records.table.Headings;
import at.tarifblick.records.table.Sample;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;

/** A person's word on what a file's columns are. It begins as a guess, and ends as a profile. */
public final class Matching {
    /** Beside the fields: a column with the seconds of calls and the bytes of data. */
    public static final String QUANTITY = "quantity";

    /** After a service in a translation, for a word that says the direction too. */
    public static final String INCOMING = " in";

    private static final Set<String> JOINED = Set.of("id", "start", "name", "street");
    private static final List<String> TRANSLATED = List.of("service", "direction", "tariff");
    private static final int MOST_WORDS = 20;

    /** A word of a column that has no meaning yet. */
    public record Word(String field, String text) {}

    private final boolean ofCustomers;
    private final FieldSet kind;
    private final Sample sample;
    private final boolean headed;
    private final Map<String, String> fieldOfColumn = new HashMap<>();
    private final Map<Word, String> translations = new HashMap<>();
    private final Map<String, String> settings = new HashMap<>();

    public Matching(boolean ofCustomers, Glance file, boolean headed, Known known) {
        this.ofCustomers = ofCustomers;
        this.headed = headed;
        kind = ofCustomers ? new CustomerFields(known) : UsageFields.KIND;
        sample = file.sample(headed);
        var guess = new Guess(kind, sample);
        guess.sources().forEach((field, source) -> {
            source.columns().forEach(column -> fieldOfColumn.put(column, field));
            noteUnit(
                    field.equals("seconds") ? "time-unit" : "data-unit",
                    field.equals("seconds") ? Units.OF_TIME : Units.OF_DATA,
                    source);
        });
        if (guess.isUtc()) {
            settings.put("time-zone", "UTC");
        }
        new Lookalikes(kind, sample, guess)
                .found().stream()
                        .filter(suspect -> kind.fields().contains(suspect.field()))
                        .forEach(suspect -> suggest(suspect.column(), suspect.field()));
        suggestByCells();
    }

    public List<String> columns() {
        return sample.columns();
    }

    public List<String> firstCells(String column, int most) {
        return sample.rows().stream().limit(most).map(row -> row.text(column)).toList();
    }

    /** What a column can be. */
    public List<String> fields() {
        return ofCustomers
                ? kind.fields()
                : Stream.concat(kind.fields().stream(), Stream.of(QUANTITY)).toList();
    }

    /** Empty for a column that is not read. */
    public String fieldOf(String column) {
        return fieldOfColumn.getOrDefault(column, "");
    }

    public void place(String column, String field) {
        fieldOfColumn.put(column, field);
    }

    /** A profile's key, or a field whose value is the same in every row. Empty where it is left as usual. */
    public String setting(String key) {
        return settings.getOrDefault(key, "");
    }

    public void set(String key, String value) {
        settings.put(key, value);
    }

    public boolean isPlaced(String field) {
        return fieldOfColumn.containsValue(field);
    }

    /** The required fields that nothing gives. */
    public List<String> missing() {
        return kind.required().stream()
                .filter(field -> !isPlaced(field) && setting(field).isEmpty())
                .toList();
    }

    /** The fields that several columns claim, though they cannot be joined. */
    public List<String> doubled() {
        return fields().stream()
                .filter(field -> !JOINED.contains(field)
                        && columnsOf(field).size()
                                        + (field.equals("seconds") || field.equals("bytes_down")
                                                ? columnsOf(QUANTITY).size()
                                                : 0)
                                > 1)
                .toList();
    }

    /** Those of the first rows that need a translation. */
    public List<Word> words(Predicate<String> isTariff) {
        return TRANSLATED.stream()
                .flatMap(field -> columnsOf(field).stream()
                        .flatMap(column -> sample.cells(column).stream())
                        .distinct()
                        .filter(text -> field.equals("tariff")
                                ? !isTariff.test(text.toLowerCase(Locale.ROOT))
                                : !reads(field, text))
                        .limit(MOST_WORDS)
                        .map(text -> new Word(field, text)))
                .toList();
    }

    public String translation(Word word) {
        return translations.getOrDefault(word, "");
    }

    public void translate(Word word, String meaning) {
        translations.put(word, meaning);
    }

    /** As a profile's file would hold it. */
    public String profile() {
        var profile = new LinkedHashMap<String, Object>();
        profile.put("kind", ofCustomers ? CustomerFormat.KIND : "usage");
        if (!headed) {
            profile.put("columns", columns());
            profile.put("optional-columns", 20);
        }
        var sources = new LinkedHashMap<String, Object>();
        kind.fields().stream().filter(this::isPlaced).forEach(field -> sources.put(field, source(field)));
        for (var column : columnsOf(QUANTITY)) {
            sources.put("seconds", ordered("when", Map.of("service", List.of("call", "fax")), "column", column));
            sources.put("bytes_down", column);
        }
        var incoming = translated("service", meaning -> meaning.endsWith(INCOMING) ? "in" : "");
        if (!isPlaced("direction") && incoming.containsValue("in")) {
            incoming.put("*", "");
            sources.put("direction", ordered("column", columnsOf("service").getFirst(), "values", incoming));
        }
        new TreeMap<>(settings).forEach((key, value) -> {
            if (!value.isEmpty() && !kind.fields().contains(key)) {
                profile.put(key, value);
            } else if (!value.isEmpty()) {
                sources.putIfAbsent(key, Map.of("value", value));
            }
        });
        profile.put("fields", sources);
        if (headed) {
            profile.put("unread", columnsOf(""));
        }
        return new Yaml().dump(profile);
    }

    private Object source(String field) {
        var columns = new ArrayList<>(columnsOf(field));
        if (columns.size() > 1) {
            if (field.equals("start")) {
                columns.sort(Comparator.comparing(
                        column -> sample.cells(column).stream().anyMatch(Times::isTimeOfDay)));
            }
            if (field.equals("name")) {
                columns.sort(
                        Comparator.comparing(column -> !Headings.plain(column).matches("vorname|(first|given)name")));
            }
            return Map.of("join", columns);
        }
        var values = translated(field, meaning -> field.equals("service") ? meaning.replace(INCOMING, "") : meaning);
        return values.isEmpty() ? columns.getFirst() : ordered("column", columns.getFirst(), "values", values);
    }

    private Map<String, String> translated(String field, UnaryOperator<String> part) {
        var values = new TreeMap<String, String>();
        translations.forEach((word, meaning) -> {
            if (word.field().equals(field) && !meaning.isEmpty() && isPlaced(field)) {
                values.put(word.text(), part.apply(meaning));
            }
        });
        return values;
    }

    private static Map<String, Object> ordered(String key, Object value, String nextKey, Object nextValue) {
        var both = new LinkedHashMap<String, Object>();
        both.put(key, value);
        both.put(nextKey, nextValue);
        return both;
    }

    private List<String> columnsOf(String field) {
        return columns().stream()
                .filter(column -> fieldOf(column).equals(field))
                .toList();
    }

    private void noteUnit(String key, Map<String, BigDecimal> units, FieldSource source) {
        units.forEach((name, size) -> {
            if (source.unit() != null && size.compareTo(source.unit()) == 0) {
                settings.put(key, name);
            }
        });
    }

    /** For headings that say nothing: the first column whose cells could nearly all be a field that is still open. */
    private void suggestByCells() {
        var telling = ofCustomers
                ? List.of("number", "start", "email", "postcode", "customer", "name")
                : List.of("subscriber", "start", "service", "direction", "number", "country", "seconds");
        for (var field : telling) {
            for (var column : columns()) {
                var cells = sample.cells(column);
                if (!cells.isEmpty()
                        && !(field.equals("country") && UsageFields.isOfTheOtherParty(column))
                        && cells.stream()
                                                .filter(cell -> reads(field, cell) && isTypical(field, cell))
                                                .count()
                                        * 4
                                >= cells.size() * 3L) {
                    suggest(column, field);
                }
            }
            if (field.equals("start")) {
                suggestTimeOfDay();
            }
        }
    }

    private void suggestTimeOfDay() {
        var start = columnsOf("start");
        if (!ofCustomers
                && start.size() == 1
                && sample.cells(start.getFirst()).stream().allMatch(Times::isDay)) {
            columns().stream()
                    .filter(column -> fieldOf(column).isEmpty()
                            && sample.cells(column).stream()
                                    .anyMatch(cell -> cell.length() > 4 && Times.isTimeOfDay(cell)))
                    .findFirst()
                    .ifPresent(column -> place(column, "start"));
        }
    }

    /** Any figure reads as a short code, or as a time of day. */
    private static boolean isTypical(String field, String cell) {
        return switch (field) {
            case "number" -> cell.length() > 6;
            case "start" -> !Times.isTimeOfDay(cell);
            case "country" -> !cell.matches("\\d{3}|.");
            case "email" -> cell.contains("@");
            case "postcode" -> cell.matches("\\d{4}");
            default -> true;
        };
    }

    private void suggest(String column, String field) {
        if (fieldOf(column).isEmpty() && !isPlaced(field)) {
            place(column, field);
        }
    }

    private boolean reads(String field, String cell) {
        return kind.meaningOf(field, cell).isPresent();
    }
}
