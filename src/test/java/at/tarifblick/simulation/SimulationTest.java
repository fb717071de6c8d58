package at.tarifblick.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A few simulated years. {@code ./tarifblick simulate} plays others. */
@Tag("database")
@Tag("slow")
class SimulationTest {
    /** The two databases get different years. */
    static LongStream seeds() {
        return System.getProperty("tarifblick.test.postgres") == null ? LongStream.of(1, 2) : LongStream.of(3);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void everyInvariantHoldsThroughAYear(long seed) {
        var outcome = Simulation.play(seed, Plan.of(seed));

        assertThat(outcome.failure()).as(() -> Shrinker.report(seed, outcome)).isEmpty();
        assertThat(outcome.done())
                .as("the kinds of action that came to something")
                .hasSizeGreaterThan(Kind.ALL.size() / 2);
    }
}
