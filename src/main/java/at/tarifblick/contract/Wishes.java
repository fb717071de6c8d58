package at.tarifblick.contract;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a customer has chosen for a line.
 *
 * @param name empty where it goes by its number
 * @param levels the percentages of an allowance at which it warns, rising
 */
public record Wishes(String name, List<Integer> levels, boolean byMail, boolean byText) {
    public static final int LONGEST_NAME = 40;
    public static final List<Integer> LEVELS = List.of(50, 70, 80, 90, 95);
    static final Wishes USUAL = new Wishes("", List.of(80), true, true);

    public Wishes {
        levels = levels.stream().distinct().sorted().toList();
    }

    static List<Integer> levelsOf(String stored) {
        return stored.isEmpty()
                ? List.of()
                : Stream.of(stored.split(",")).map(Integer::valueOf).toList();
    }

    /** The highest that is reached. */
    public Optional<Integer> levelAt(long used, long whole) {
        return levels.reversed().stream()
                .filter(level -> used > 0 && used >= Math.ceilDiv(whole * level, 100))
                .findFirst();
    }
}
