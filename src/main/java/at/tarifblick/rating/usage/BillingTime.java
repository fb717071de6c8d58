package at.tarifblick.rating.usage;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;

/** Days and billing months follow the clock in Vienna, whatever the server's own zone. */
public final class BillingTime {
    public static final ZoneId ZONE = ZoneId.of("Europe/Vienna");

    private BillingTime() {}

    public static LocalDate day(Instant instant) {
        return LocalDate.ofInstant(instant, ZONE);
    }

    public static YearMonth month(Instant instant) {
        return YearMonth.from(day(instant));
    }

    public static Instant startOf(LocalDate day) {
        return day.atStartOfDay(ZONE).toInstant();
    }

    public static Instant startOf(YearMonth month) {
        return startOf(month.atDay(1));
    }

    /** The first instant after the month. */
    public static Instant endOf(YearMonth month) {
        return startOf(month.plusMonths(1));
    }
}
