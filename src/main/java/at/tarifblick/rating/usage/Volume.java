package at.tarifblick.rating.usage;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Data volumes count tenths of a byte, so that a block of 102.4 kB (104,857.6 bytes) is a whole number. */
public final class Volume {
    public static final long BYTE = 10;
    public static final long KB = 1024 * BYTE;
    public static final long MB = 1024 * KB;

    private Volume() {}

    public static BigDecimal inMegabytes(long volume) {
        return BigDecimal.valueOf(volume).divide(BigDecimal.valueOf(MB), 3, RoundingMode.HALF_UP);
    }
}
