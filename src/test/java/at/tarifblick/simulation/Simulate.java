package at.tarifblick.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The entry point of {@code ./tarifblick simulate}. It exits with 1 if a seed fails. */
public final class Simulate {
    private static final boolean SHORTENS = !Boolean.getBoolean("simulation.whole");

    private Simulate() {}

    public static void main(String[] arguments) throws IOException {
        if (!Stream.of(arguments).allMatch(argument -> argument.matches("\\d{1,15}(-\\d{1,15})?"))) {
            System.err.println("A seed is a number such as 7, or a range such as 1-200.");
            System.exit(2);
        }
        var seeds = arguments.length == 0
                ? LongStream.of(new SplittableRandom().nextLong(1_000_000))
                : Stream.of(arguments).flatMapToLong(Simulate::seeds);
        var done = new TreeMap<String, Integer>();
        var failed = new ArrayList<Long>();
        for (long seed : seeds.toArray()) {
            if (!passes(seed, done)) {
                failed.add(seed);
            }
        }
        System.out.println("Done: " + done);
        System.out.println(failed.isEmpty() ? "Every check has held." : "These seeds fail: " + failed);
        System.exit(failed.isEmpty() ? 0 : 1);
    }

    private static LongStream seeds(String argument) {
        var range = argument.split("-", -1);
        return LongStream.rangeClosed(Long.parseLong(range[0]), Long.parseLong(range[range.length - 1]));
    }

    private static boolean passes(long seed, Map<String, Integer> done) throws IOException {
        long start = System.nanoTime();
        var outcome = Simulation.play(seed, Plan.of(seed));
        outcome.done().forEach((kind, times) -> done.merge(kind, times, Integer::sum));
        var story = Files.write(
                Files.createDirectories(Path.of("target/simulation")).resolve(seed + ".txt"), outcome.story());
        System.out.printf(
                "Seed %d %s: %d steps in %d s, with %d of %d twins compared to the end. Its story is in %s.%n",
                seed,
                outcome.failure().isEmpty() ? "passes" : "fails",
                outcome.played().size(),
                Duration.ofNanos(System.nanoTime() - start).toSeconds(),
                Plan.HOUSEHOLDS - outcome.partedTwins(),
                Plan.HOUSEHOLDS,
                story);
        outcome.failure()
                .ifPresent(failure -> System.out.println(
                        SHORTENS
                                ? Shrinker.report(seed, outcome)
                                : outcome.story().getLast() + "\n" + Shrinker.said(failure)));
        return outcome.failure().isEmpty();
    }
}
