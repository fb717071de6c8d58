package at.tarifblick.support;

import at.tarifblick.rating.usage.BillingTime;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;

/** A clock that stands until it is moved. */
public final class TestClock extends Clock {
    private volatile Instant now = at("2025-03-20T10:00");

    /** A time in Vienna. */
    public static Instant at(String localTime) {
        return LocalDateTime.parse(localTime).atZone(BillingTime.ZONE).toInstant();
    }

    public void set(String localTime) {
        now = at(localTime);
    }

    public synchronized Instant advance(Duration time) {
        var later = now.plus(time);
        now = later;
        return later;
    }

    @Override
    public Instant instant() {
        return now;
    }

    @Override
    public ZoneId getZone() {
        return BillingTime.ZONE;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.fixed(now, zone);
    }
}
