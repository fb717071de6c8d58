package at.tarifblick.demo;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;

/** A clock that can be turned back for a moment, so that past invoices carry past dates. */
final class ShiftedClock extends Clock {
    private static final ThreadLocal<Instant> SHIFTED = new ThreadLocal<>();

    private final Clock real;

    ShiftedClock(Clock real) {
        this.real = real;
    }

    /** Only this thread sees the other time, and never one in the future. */
    void at(Instant time, Runnable work) {
        SHIFTED.set(time.isBefore(real.instant()) ? time : real.instant());
        try {
            work.run();
        } finally {
            SHIFTED.remove();
        }
    }

    @Override
    public Instant instant() {
        return requireNonNullElse(SHIFTED.get(), real.instant());
    }

    @Override
    public ZoneId getZone() {
        return real.getZone();
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return real.withZone(zone);
    }
}
