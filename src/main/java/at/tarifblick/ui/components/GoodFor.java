package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Pastime;
import at.tarifblick.ui.Viewer;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;

/** Data and a slowed speed in terms of what one can do with them. */
public final class GoodFor {
    private GoodFor() {}

    /** Absent where it would not last two minutes. */
    public static Optional<String> volume(long volume) {
        var video = Pastime.HD_VIDEO.timeWith(volume);
        return video.toMinutes() < 2
                ? Optional.empty()
                : Optional.of(t("overview.good-for", about(video), about(Pastime.MUSIC.timeWith(volume))));
    }

    public static String slowedTo(int kbit) {
        var possible = Pastime.possibleAt(kbit).stream()
                .map(pastime -> t("overview.pastime", pastime))
                .collect(Collectors.joining(", "));
        return possible.isEmpty() ? t("overview.slow.nothing", kbit) : t("overview.slow.enough", kbit, possible);
    }

    private static String about(Duration time) {
        return time.toHours() < 2
                ? Viewer.texts().count("unit.minutes", time.toMinutes())
                : Viewer.texts().count("unit.hours", time.toHours());
    }
}
