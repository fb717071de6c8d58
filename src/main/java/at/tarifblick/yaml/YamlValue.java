package at.tarifblick.yaml;

import at.tarifblick.keyword.Keywords;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;

/** A value of a YAML file. Scalars stay text: {@code NO} is Norway, {@code 0810} keeps its zero, and no price is a float. */
public sealed interface YamlValue permits YamlValue.Scalar, YamlValue.Sequence, Section {
    Position position();

    record Scalar(Position position, String content) implements YamlValue {}

    record Sequence(Position position, List<YamlValue> items) implements YamlValue {}

    default FileFault fault(String cause) {
        return position().fault(cause);
    }

    default String text() {
        if (this instanceof Scalar scalar && !scalar.content().isBlank()) {
            return scalar.content().strip();
        }
        throw fault(this instanceof Scalar ? "a value is missing" : "expected a single value");
    }

    /** Whether it is just this word. */
    default boolean is(String word) {
        return this instanceof Scalar scalar && scalar.content().strip().equalsIgnoreCase(word);
    }

    /** Converts the text; an {@link IllegalArgumentException} of the conversion becomes a fault at this line. */
    default <T> T as(Function<String, T> conversion) {
        try {
            return conversion.apply(text());
        } catch (IllegalArgumentException e) {
            throw fault(String.valueOf(e.getMessage()));
        }
    }

    default <T> List<T> list(Function<YamlValue, T> item) {
        if (this instanceof Sequence sequence) {
            return sequence.items().stream().map(item).toList();
        }
        throw fault("expected a list, such as [a, b]");
    }

    /** This value as a section that may have only the given keys. */
    default Section section(String... keys) {
        if (this instanceof Section section) {
            return section.allowing(List.of(keys));
        }
        throw fault("expected the keys " + String.join(", ", keys));
    }

    default int count() {
        if (!text().matches("\\d{1,9}")) {
            throw fault("\"" + text() + "\" is not a whole number; write it without separators, such as 21600");
        }
        return Integer.parseInt(text());
    }

    default int positiveCount() {
        if (count() == 0) {
            throw fault("expected a number above 0");
        }
        return count();
    }

    /** With a decimal point or comma. */
    default BigDecimal decimal() {
        if (!text().matches("\\d{1,9}([.,]\\d{1,6})?")) {
            throw fault("\"" + text() + "\" is not a number such as 4.90 or 4,90");
        }
        return new BigDecimal(text().replace(',', '.'));
    }

    default LocalDate date() {
        try {
            return text().contains(".")
                    ? LocalDate.parse(
                            text(),
                            DateTimeFormatter.ofPattern("d.[ ]M.[ ]uuuu", Locale.ROOT)
                                    .withResolverStyle(ResolverStyle.STRICT))
                    : LocalDate.parse(text());
        } catch (DateTimeParseException e) {
            throw fault("\"" + text() + "\" is not a date, such as 2025-03-01 or 01.03.2025");
        }
    }

    default boolean flag() {
        return is("true") || (!is("false") && oneOf(Map.of("true", true, "false", false)));
    }

    default <T> T oneOf(Map<String, T> choices) {
        var choice = choices.get(text());
        if (choice == null) {
            throw fault("\"" + text() + "\" is not one of " + String.join(", ", new TreeSet<>(choices.keySet())));
        }
        return choice;
    }

    default <E extends Enum<E>> E constant(Class<E> type) {
        return oneOf(Keywords.all(type));
    }
}
