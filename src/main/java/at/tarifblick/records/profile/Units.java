package at.tarifblick.records.profile;

import java.math.BigDecimal;
import java.util.Map;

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

    private Units() {}

    /** None for a field that is no quantity. */
    static Map<String, BigDecimal> of(String field) {
        return field.equals("seconds") ? OF_TIME : field.startsWith("bytes_") ? OF_DATA : Map.of();
    }
}
