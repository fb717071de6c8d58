package at.tarifblick.bank;

import at.tarifblick.access.Refused;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The texts in one element of a camt file, by their paths from it. Texts of one path are joined. */
record Leaves(Map<String, String> byPath) {
    static final int LONGEST = 1000;
    private static final int MOST = 2000;

    Leaves() {
        this(new HashMap<>());
    }

    void add(String path, String text) {
        if (byPath.size() >= MOST) {
            throw new Refused("camt-oversized");
        }
        byPath.merge(path, text, (earlier, later) -> earlier.length() >= LONGEST ? earlier : earlier + " " + later);
    }

    /** The first that is there, or else an empty text. */
    String first(String... paths) {
        return Stream.of(paths)
                .map(byPath::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    String all(String... paths) {
        return Stream.of(paths).map(byPath::get).filter(Objects::nonNull).collect(Collectors.joining(" "));
    }

    boolean hasAnyUnder(String path) {
        return byPath.keySet().stream().anyMatch(known -> known.startsWith(path + "/"));
    }
}
