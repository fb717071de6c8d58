package at.tarifblick.advice;

import at.tarifblick.rating.usage.Volume;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** What people use data for, with the speed that the tariff sheets reckon each to need. */
public enum Pastime {
    INTERNET_CALLS(100),
    MUSIC(320),
    SURFING(2_000),
    HD_VIDEO(5_000);

    private final int kbit;

    Pastime(int kbit) {
        this.kbit = kbit;
    }

    public static List<Pastime> possibleAt(int kbit) {
        return Stream.of(values()).filter(pastime -> pastime.kbit <= kbit).toList();
    }

    /** As the sheets count: a MB is eight Mbit. */
    public Duration timeWith(long volume) {
        return Duration.ofSeconds(volume / Volume.MB * 8_000 / kbit);
    }
}
