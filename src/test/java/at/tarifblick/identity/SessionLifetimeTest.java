package at.tarifblick.identity;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.access.Actor;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionLifetimeTest {
    private static final Instant NOW = Instant.parse("2026-03-20T10:00:00Z");

    @ParameterizedTest
    @CsvSource({"PT30M, , PT12H", "P7D, , P7D", "PT30M, PT1H, PT1H", "P7D, PT8H, PT8H"})
    void unlessALifetimeIsSetALongerIdleTimeIsKept(Duration idle, @Nullable Duration set, Duration lifetime) {
        var sessions = new OpenSessions(null, Clock.fixed(NOW, ZoneOffset.UTC), idle, set);

        assertThat(sessions.hasExpired(aged(lifetime.minusSeconds(1)))).isFalse();
        assertThat(sessions.hasExpired(aged(lifetime))).isTrue();
    }

    private static SignedIn aged(Duration age) {
        return new SignedIn(Actor.SYSTEM, 0, NOW.minus(age));
    }
}
