package at.tarifblick.bank;

import at.tarifblick.access.Refused;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The texts in one element of an XML file, by their paths from it. Texts of one path are joined. */
record XmlTexts(Map<String, String> byPath) {
    static final int LONGEST = 1000;
    private static final int MOST = 2000;

    XmlTexts() {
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

    /** The first date that is there. Without a sound one, it refuses the element that begins in the given line. */
    LocalDate day(int line, String... paths) {
        var text = first(paths);
        try {
            if (text.matches("(19|20)\\d\\d-\\d\\d-\\d\\d.*")) {
                return LocalDate.parse(text.substring(0, 10));
            }
        } catch (DateTimeException noSuchDay) {
            // Refused below, like a text that is no date at all.
        }
        throw new Refused("camt-value", line, paths[0].replaceFirst("/.*", ""));
    }

    boolean hasAnyUnder(String path) {
        return byPath.keySet().stream().anyMatch(known -> known.startsWith(path + "/"));
    }
}
