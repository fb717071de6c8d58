package at.tarifblick.keyword;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A constant's keyword is its name in lower case, with hyphens for underscores. Renaming one changes an interface. */
public final class Keywords {
    private Keywords() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> Map<String, E> all(Class<E> type) {
        return Stream.of(type.getEnumConstants())
                .collect(Collectors.toUnmodifiableMap(Keywords::of, constant -> constant));
    }
}
