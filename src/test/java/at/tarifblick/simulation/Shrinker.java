package at.tarifblick.simulation;

import java.util.Comparator;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.core.NestedExceptionUtils;

/** Shortens a failed run to the steps that matter, by leaving steps out for as long as it still fails at the same check. */
final class Shrinker {
    private static final int MOST_STEPS_REPLAYED = 5000;

    private final long seed;
    private Simulation.Outcome shortest;
    private int replayed;

    private Shrinker(long seed, Simulation.Outcome failed) {
        this.seed = seed;
        shortest = failed;
    }

    /** The seed, the shortened story, and the check that failed. */
    static String report(long seed, Simulation.Outcome failed) {
        var shrinker = new Shrinker(seed, failed);
        shrinker.keepOneHousehold();
        shrinker.leaveOutKinds();
        shrinker.leaveOutRuns();
        var failure = shrinker.shortest.failure().orElseThrow();
        return "Seed %d fails. Of its %d steps, these matter:%n%n%s%n%n%s%n"
                .formatted(seed, failed.played().size(), String.join("\n", shrinker.shortest.story()), said(failure));
    }

    static String said(Throwable failure) {
        return (failure instanceof AssertionError ? failure.getMessage() : failure.toString()).strip() + "\n"
                + placeOf(failure);
    }

    /** Most faults need one household, or two that have passed a line on. The one that acted last is tried first. */
    private void keepOneHousehold() {
        var candidates = shortest.played().reversed().stream()
                .filter(step -> !step.kind().isForAll())
                .map(Step::household)
                .distinct()
                .toList();
        var named = candidates.stream()
                .sorted(Comparator.comparing(household -> !isNamedInTheFailure(household)))
                .toList();
        for (int household : named) {
            if (tryWithout(step -> !step.kind().isForAll() && step.household() != household)) {
                return;
            }
        }
    }

    private boolean isNamedInTheFailure(int index) {
        var message = String.valueOf(shortest.failure().orElseThrow().getMessage());
        return Stream.of(new Household(index).name + "-", World.numbersOf(index))
                .anyMatch(message::contains);
    }

    private void leaveOutKinds() {
        tryWithout(step -> step.kind().isForAll());
        shortest.played().stream()
                .map(Step::kind)
                .distinct()
                .toList()
                .forEach(kind -> tryWithout(step -> step.kind().equals(kind)));
    }

    private void leaveOutRuns() {
        for (int length = shortest.played().size() / 2; length > 0; length /= 2) {
            for (int end = shortest.played().size();
                    end >= length;
                    end = Math.min(end - length, shortest.played().size())) {
                tryWithout(Set.copyOf(shortest.played().subList(end - length, end))::contains);
            }
        }
    }

    private boolean tryWithout(Predicate<Step> leftOut) {
        var fewer = shortest.played().stream().filter(leftOut.negate()).toList();
        if (fewer.size() == shortest.played().size() || replayed > MOST_STEPS_REPLAYED) {
            return false;
        }
        replayed += fewer.size();
        var outcome = Simulation.play(seed, fewer);
        boolean failsAlike = outcome.failure()
                .map(Shrinker::placeOf)
                .equals(shortest.failure().map(Shrinker::placeOf));
        if (failsAlike) {
            shortest = outcome;
        }
        return failsAlike;
    }

    private static String placeOf(Throwable failure) {
        return Stream.of(NestedExceptionUtils.getMostSpecificCause(failure).getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("at.tarifblick"))
                .findFirst()
                .map(frame -> "at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
    }
}
