package at.tarifblick.records.profile;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** What a quantity's column may count in, as seconds or bytes. */
public final class Units {
    public static final Map<String, BigDecimal> OF_TIME = Map.of(
            "milliseconds", new BigDecimal("0.001"), "seconds", BigDecimal.ONE, "minutes", BigDecimal.valueOf(60));
    public static final Map<String, BigDecimal> OF_DATA = Map.of(
            "bytes",
            BigDecimal.ONE,
            "kB",
            BigDecimal.valueOf(1L << 10),
            "MB",
            BigDecimal.valueOf(1L << 20),
            "GB",
            BigDecimal.valueOf(1L << 30));

    private static final Map<String, String> WORDS = Map.of(
            "milliseconds",
            "ms millisekunden milliseconds",
            "seconds",
            "s sek sec secs sekunde sekunden seconds hhmmss hmmss",
            "minutes",
            "min minute minuten minutes",
            "bytes",
            "b byte bytes",
            "kB",
            "kb kbyte kbytes kib kilobyte kilobytes",
            "MB",
            "mb mbyte mbytes mib megabyte megabytes",
            "GB",
            "gb gbyte gib gigabyte");
    private static final Map<String, BigDecimal> TIME_BY_WORD = byWord(OF_TIME);
    private static final Map<String, BigDecimal> DATA_BY_WORD = byWord(OF_DATA);

    private Units() {}

    /** By the words in small letters that a heading or a cell may have for them. */
    public static Map<String, BigDecimal> byWord(String field) {
        return field.equals("seconds") ? TIME_BY_WORD : field.startsWith("bytes_") ? DATA_BY_WORD : Map.of();
    }

    private static Map<String, BigDecimal> byWord(Map<String, BigDecimal> units) {
        var sizes = new HashMap<String, BigDecimal>();
        units.forEach((unit, size) ->
                Stream.of(requireNonNull(WORDS.get(unit)).split(" ")).forEach(word -> sizes.put(word, size)));
        return Map.copyOf(sizes);
    }

    /** None for a field that is no quantity. */
    static Map<String, BigDecimal> of(String field) {
        return field.equals("seconds") ? OF_TIME : field.startsWith("bytes_") ? OF_DATA : Map.of();
    }
}
