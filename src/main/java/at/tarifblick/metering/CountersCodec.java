package at.tarifblick.metering;

import at.tarifblick.rating.month.Counters;
import at.tarifblick.rating.month.Tally;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A tally's three sets of counters as one text, such as {@code carried-over=20|data=5,sms=1|}. Stored data depends on it. */
final class CountersCodec {
    private CountersCodec() {}

    static String encode(Tally tally) {
        return Stream.of(tally.opening(), tally.taken(), tally.booked())
                .map(counters -> counters.asMap().entrySet().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("|"));
    }

    /** Opening, taken and booked. */
    static List<Counters> decode(String text) {
        return Stream.of(text.split("\\|", -1)).map(CountersCodec::counters).toList();
    }

    private static Counters counters(String text) {
        var counters = Counters.NONE;
        for (var counter : text.split(",", -1)) {
            int sign = counter.indexOf('=');
            counters = sign < 0
                    ? counters
                    : counters.plus(counter.substring(0, sign), Long.parseLong(counter.substring(sign + 1)));
        }
        return counters;
    }
}
