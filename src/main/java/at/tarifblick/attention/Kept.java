package at.tarifblick.attention;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Results that cost a look at every contract or invoice. They are kept for a while, unless a cheap sign of change differs. */
final class Kept<K, V> {
    private static final Duration AT_MOST = Duration.ofMinutes(10);

    private record Result<V>(Instant at, Object sign, V value) {}

    private final Clock clock;
    private final Map<K, Result<V>> results = new HashMap<>();

    Kept(Clock clock) {
        this.clock = clock;
    }

    synchronized V get(K key, Object sign, Function<K, V> work) {
        var now = clock.instant();
        results.values()
                .removeIf(result -> !result.sign().equals(sign)
                        || Duration.between(result.at(), now).abs().compareTo(AT_MOST) >= 0);
        return results.computeIfAbsent(key, missing -> new Result<>(now, sign, work.apply(missing)))
                .value();
    }
}
