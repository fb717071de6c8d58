package at.tarifblick.metering;

import at.tarifblick.rating.usage.Usage;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A row without an id is known by its content alone, so one that comes again with another quantity would look new. */
final class Repeats {
    private static final Pattern DERIVED =
            Pattern.compile("\\p{XDigit}{8}-\\p{XDigit}{4}-3\\p{XDigit}{3}-\\p{XDigit}{4}-\\p{XDigit}{12}-\\d+");

    private final Map<List<Object>, List<Usage>> earlier;

    Repeats(List<Usage> earlier) {
        this.earlier = earlier.stream().filter(Repeats::isUnnamed).collect(Collectors.groupingBy(Repeats::occasion));
    }

    static boolean isUnnamed(Usage usage) {
        return usage.id().length() > 37 && DERIVED.matcher(usage.id()).matches();
    }

    /** Whether an earlier record began at the same instant with the same party, and differs in what else it says. */
    boolean isLikelyOne(Usage usage) {
        return isUnnamed(usage)
                && earlier.getOrDefault(occasion(usage), List.of()).stream()
                        .anyMatch(other -> !other.id().regionMatches(0, usage.id(), 0, 36));
    }

    private static List<Object> occasion(Usage usage) {
        return List.of(
                usage.start(),
                usage.service(),
                usage.direction(),
                usage.destination().number());
    }
}
