package at.tarifblick.records.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads what a workbook stores in place of a count of days, as Strict OOXML does: a date with its time, a time, or a duration. */
final class IsoMoments {
    private static final Pattern MOMENT =
            Pattern.compile("(?:(\\d{4}-\\d\\d-\\d\\d)T|T)?(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,30})?))?");

    /** Excel gives a bare time this day. */
    private static final LocalDate NO_DAY = LocalDate.of(1899, 12, 30);

    private IsoMoments() {}

    /** To the millisecond, from the workbook's day zero. Absent for a bare date and a time with an offset, which are clear as text. */
    static Optional<Duration> sinceDayZero(String text, LocalDate dayZero) {
        try {
            if (text.startsWith("PT")) {
                return Optional.of(Duration.parse(text.replaceFirst("(\\.\\d{9})\\d+", "$1"))
                                .plusNanos(500_000)
                                .truncatedTo(ChronoUnit.MILLIS))
                        .filter(span -> !span.isNegative() && span.toDays() <= 60);
            }
            var parts = MOMENT.matcher(text);
            if (!parts.matches()) {
                return Optional.empty();
            }
            var day = parts.group(1) == null ? NO_DAY : LocalDate.parse(parts.group(1));
            long days = day.equals(NO_DAY) ? 0 : ChronoUnit.DAYS.between(dayZero, day);
            // Writers disagree on the days around day zero.
            if (!day.equals(NO_DAY) && days <= 60) {
                return Optional.empty();
            }
            return Optional.of(Duration.ofDays(days)
                    .plusHours(Long.parseLong(parts.group(2)))
                    .plusMinutes(Long.parseLong(parts.group(3)))
                    .plusMillis(new BigDecimal(requireNonNullElse(parts.group(4), "0"))
                            .movePointRight(3)
                            .setScale(0, RoundingMode.HALF_UP)
                            .longValueExact()));
        } catch (DateTimeException | ArithmeticException noMoment) {
            return Optional.empty();
        }
    }
}
