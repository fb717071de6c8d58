package at.tarifblick.metering;

import static java.util.Objects.requireNonNull;

import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.RadiusCounters;
import at.tarifblick.rating.usage.RadiusReport;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@link RadiusReport} as the text that stands before its piece. Stored data depends on it. */
final class RadiusReportCodec {
    static final String MARK = "radius;";

    private RadiusReportCodec() {}

    /** Without a comma. Times are in seconds, as those of RADIUS are. */
    static String encode(RadiusReport report) {
        var state = requireNonNull(report.state());
        var counters = state.counters();
        return Stream.of(
                        report.location(),
                        flag(report.stamped()),
                        flag(report.timed()),
                        flag(report.counted()),
                        state.since().getEpochSecond(),
                        state.location(),
                        counters.began().getEpochSecond(),
                        counters.readAt().getEpochSecond(),
                        counters.seconds(),
                        counters.bytesUp(),
                        counters.bytesDown(),
                        flag(counters.closed()))
                .map(String::valueOf)
                .collect(Collectors.joining(";", MARK, ""));
    }

    static RadiusReport decode(String stored) {
        var fields = stored.substring(MARK.length()).split(";", -1);
        var counters = new RadiusCounters(
                time(fields[6]),
                time(fields[7]),
                Long.parseLong(fields[8]),
                Long.parseLong(fields[9]),
                Long.parseLong(fields[10]),
                isSet(fields[11]));
        return new RadiusReport(
                new Country(fields[0]),
                isSet(fields[1]),
                isSet(fields[2]),
                isSet(fields[3]),
                new RadiusReport.State(time(fields[4]), new Country(fields[5]), counters));
    }

    private static int flag(boolean set) {
        return set ? 1 : 0;
    }

    private static boolean isSet(String flag) {
        return flag.equals("1");
    }

    private static Instant time(String seconds) {
        return Instant.ofEpochSecond(Long.parseLong(seconds));
    }
}
