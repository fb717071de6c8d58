package at.tarifblick.records;

import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.profile.Condition;
import at.tarifblick.records.profile.FieldSource;
import at.tarifblick.records.profile.Mapping;
import at.tarifblick.records.table.Layout;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a usage file, and how its columns give a record's fields. The mapping decides that. The four views of it
 * before the zone show only its plain parts.
 *
 * @param columnOfField for each field of the standard file that this layout has, its column
 * @param constants fields that are the same in every row
 * @param only a row counts only if these columns have one of these values, in any letter case
 * @param skipIfEmpty a row does not count if one of these columns is empty
 * @param secondsPerUnit what the column for seconds counts in
 * @param bytesPerUnit what the columns for bytes count in
 */
public record UsageFormat(
        Layout layout,
        Map<String, String> columnOfField,
        Map<String, String> constants,
        Map<String, List<String>> only,
        List<String> skipIfEmpty,
        ZoneId zone,
        @Nullable DateTimeFormatter datePattern,
        BigDecimal secondsPerUnit,
        BigDecimal bytesPerUnit,
        Mapping mapping) {
    public static final List<String> FIELDS = List.of(
            "id",
            "subscriber",
            "start",
            "service",
            "direction",
            "number",
            "country",
            "seconds",
            "bytes_up",
            "bytes_down",
            "service_price",
            "service_per");

    /** The {@link #FIELDS}, and those that make a row a piece of a session. */
    public static final List<String> ALL_FIELDS =
            Stream.concat(FIELDS.stream(), Stream.of("running", "part")).toList();

    static final List<String> REQUIRED = List.of("subscriber", "start", "service");

    /** Its columns are placed by their headings, which may be the standard's or any usual ones. */
    public static final UsageFormat STANDARD = new UsageFormat(
            new Layout.Named(FIELDS, REQUIRED),
            FIELDS.stream().collect(Collectors.toMap(field -> field, field -> field)),
            Map.of(),
            Map.of(),
            List.of(),
            BillingTime.ZONE,
            null,
            BigDecimal.ONE,
            BigDecimal.ONE);

    public UsageFormat(
            Layout layout,
            Map<String, String> columnOfField,
            Map<String, String> constants,
            Map<String, List<String>> only,
            List<String> skipIfEmpty,
            ZoneId zone,
            @Nullable DateTimeFormatter datePattern,
            BigDecimal secondsPerUnit,
            BigDecimal bytesPerUnit) {
        this(
                layout,
                columnOfField,
                constants,
                only,
                skipIfEmpty,
                zone,
                datePattern,
                secondsPerUnit,
                bytesPerUnit,
                plain(columnOfField, constants, only, skipIfEmpty));
    }

    static UsageFormat of(
            Layout layout,
            Mapping mapping,
            ZoneId zone,
            @Nullable DateTimeFormatter datePattern,
            BigDecimal secondsPerUnit,
            BigDecimal bytesPerUnit) {
        var constants = new HashMap<String, String>();
        mapping.sources()
                .forEach((field, all) -> all.stream()
                        .filter(source -> source.equals(FieldSource.constant(source.constant())))
                        .forEach(source -> constants.put(field, source.constant())));
        var only = new HashMap<String, List<String>>();
        for (var condition : mapping.only()) {
            if (condition instanceof Condition.OneOf(var column, var values)) {
                only.put(column, values);
            }
        }
        var skipIfEmpty = mapping.skip().stream()
                .filter(condition -> condition.equals(ifEmpty(condition.column())))
                .map(Condition::column)
                .toList();
        return new UsageFormat(
                layout,
                mapping.columnOfField(),
                constants,
                only,
                skipIfEmpty,
                zone,
                datePattern,
                secondsPerUnit,
                bytesPerUnit,
                mapping);
    }

    /** For a file whose times without an offset are those of another zone. */
    public UsageFormat in(ZoneId other) {
        return new UsageFormat(
                layout,
                columnOfField,
                constants,
                only,
                skipIfEmpty,
                other,
                datePattern,
                secondsPerUnit,
                bytesPerUnit,
                mapping);
    }

    boolean isStandard() {
        return layout.equals(STANDARD.layout) && mapping.equals(STANDARD.mapping);
    }

    Instant start(String text) {
        return datePattern == null ? Times.instant(text, zone) : Times.instant(text, datePattern, zone);
    }

    private static Mapping plain(
            Map<String, String> columns,
            Map<String, String> constants,
            Map<String, List<String>> only,
            List<String> skipIfEmpty) {
        var sources = new HashMap<String, List<FieldSource>>();
        constants.forEach((field, text) -> sources.put(field, List.of(FieldSource.constant(text))));
        columns.forEach((field, column) -> sources.put(field, List.of(FieldSource.of(column))));
        return new Mapping(
                sources,
                only.entrySet().stream()
                        .<Condition>map(rule -> new Condition.OneOf(rule.getKey(), rule.getValue()))
                        .toList(),
                skipIfEmpty.stream().map(UsageFormat::ifEmpty).toList(),
                List.of());
    }

    private static Condition ifEmpty(String column) {
        return new Condition.Is(column, Condition.Shape.EMPTY);
    }
}
