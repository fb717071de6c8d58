package at.tarifblick.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A simulated year on each database. {@code ./tarifblick simulate} plays others. */
@Tag("database")
@Tag("slow")
class SimulationTest {
    @Test
    void everyInvariantHoldsThroughAYear() {
        long seed = System.getProperty("tarifblick.test.postgres") == null ? 1 : 3;

        var outcome = Simulation.play(seed, Plan.of(seed));

        assertThat(outcome.failure()).as(() -> Shrinker.report(seed, outcome)).isEmpty();
        assertThat(outcome.done())
                .as("the kinds of action that came to something")
                .hasSizeGreaterThan(Kind.ALL.size() / 2);
    }
}
