package at.tarifblick.rating.tariff;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Which version of which tariff.
 *
 * @param until the last day, where the file names one; otherwise the next version ends this one
 * @param fingerprint changes with the file's content, so stored charges know when they are out of date
 */
public record Version(String id, LocalDate from, @Nullable LocalDate until, String fingerprint) {
    public boolean covers(LocalDate day) {
        return !day.isBefore(from) && (until == null || !day.isAfter(until));
    }

    @Override
    public String toString() {
        return id + "@" + from;
    }
}
