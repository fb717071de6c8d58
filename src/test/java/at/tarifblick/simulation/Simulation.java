package at.tarifblick.simulation;

import at.tarifblick.control.CostWatch;
import at.tarifblick.outbox.Backlog;
import at.tarifblick.outbox.Dispatcher;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;

/** Plays a plan against the real services and database, under a moved clock. */
final class Simulation {
    /**
     * How a run went.
     *
     * @param played the steps up to the last one that was begun
     * @param done how often each kind of action has come to something
     * @param failure absent if every check has held
     */
    record Outcome(
            List<Step> played,
            List<String> story,
            Map<String, Integer> done,
            long partedTwins,
            Optional<Throwable> failure) {}

    private final World world;
    private final Jobs jobs;
    private final Invariants invariants;
    private final List<Step> played = new ArrayList<>();
    private final Map<String, Integer> done = new TreeMap<>();

    private Simulation(long seed) {
        world = new World(seed);
        jobs = new Jobs(world);
        invariants = new Invariants(world);
    }

    static Outcome play(long seed, List<Step> plan) {
        var simulation = new Simulation(seed);
        try {
            plan.forEach(simulation::play);
            simulation.windUp();
            return simulation.outcome(Optional.empty());
        } catch (AssertionError | RuntimeException failure) {
            return simulation.outcome(Optional.of(failure));
        }
    }

    private void play(Step step) {
        played.add(step);
        if (step.time().toLocalDate().isAfter(world.today())) {
            begin(step.time().toLocalDate());
        }
        world.portal.clock.set(step.time().toString());

        var household = world.households.get(step.household());
        if (step.kind().isForAll()
                || !household.lines.isEmpty()
                || step.kind().name().equals("joins")) {
            int told = world.story.size();
            step.kind().play(world, household, new Random(step.seed()));
            if (world.story.size() > told) {
                done.merge(step.kind().name(), 1, Integer::sum);
                settle();
                invariants.checkWhatHasChanged();
            }
        }
    }

    /** Mistakes that are due are corrected on the evening before the clock jumps. */
    private void begin(LocalDate day) {
        world.households.forEach(
                household -> household.correct(mistake -> mistake.due().isBefore(day)));
        settle();
        invariants.checkWhatHasChanged();
        if (YearMonth.from(day).isAfter(world.month())) {
            world.withTheNextMonth.forEach(Runnable::run);
            world.withTheNextMonth.clear();
        }
        world.bank.openOn(day);
        jobs.runOn(day);
        world.get(Dispatcher.class).deliverMail();
        settle();
        invariants.checkTheDay();
    }

    private void settle() {
        // This job runs every minute, and tells the network of a pass that has ended since the clock last moved.
        world.get(CostWatch.class).turnTheMonth();
        if (world.network.recovers()) {
            world.tell("The network is back, and the administrator has its orders tried again.");
            world.get(Backlog.class).retryNow(World.ADMINISTRATOR);
        }
        world.deliverOrders();
    }

    private void windUp() {
        invariants.checkEverything();
        world.tell("Everyone pays what they are asked for.");
        world.payers.windUp(world.customers);
    }

    private Outcome outcome(Optional<Throwable> failure) {
        return new Outcome(
                played,
                world.story,
                done,
                world.households.stream().filter(household -> household.parted).count(),
                failure);
    }
}
