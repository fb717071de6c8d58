package at.tarifblick.support;

import at.tarifblick.access.Refused;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** Starts tasks at the same moment. */
public final class Race {
    private Race() {}

    /** Returns the key of each refusal. Any other failure fails the test. */
    public static List<String> of(Runnable... tasks) {
        var start = new CyclicBarrier(tasks.length);
        var refusals = new CopyOnWriteArrayList<String>();
        try (var threads = Executors.newFixedThreadPool(tasks.length)) {
            var running = Stream.of(tasks)
                    .map(task -> threads.submit(() -> {
                        start.await();
                        try {
                            task.run();
                        } catch (Refused refused) {
                            refusals.add(refused.key());
                        }
                        return true;
                    }))
                    .toList();
            for (var each : running) {
                each.get();
            }
        } catch (ExecutionException | InterruptedException e) {
            throw new AssertionError(e);
        }
        return refusals;
    }
}
