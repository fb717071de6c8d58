package at.tarifblick.storage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Lets requests that come at the same time share a transaction, and so one forced write. Nothing waits for company: a
 * transaction takes those that came while the one before it ran. Each caller returns once its own has committed.
 */
public final class Together<Q, A> {
    private static final int MOST = 200;
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final class Waiting {
        final Q request;
        final CompletableFuture<A> answer = new CompletableFuture<>();

        Waiting(Q request) {
            this.request = request;
        }
    }

    private final Queue<Waiting> queue = new ConcurrentLinkedQueue<>();
    private final Function<Q, Collection<?>> keys;
    private final Function<List<Q>, List<A>> transaction;
    private final Executor thread;

    /**
     * @param keys of a request; two that share one go in different transactions, in their order
     * @param transaction gives an answer for each request, and has stored nothing if it throws
     */
    public Together(String name, Function<Q, Collection<?>> keys, Function<List<Q>, List<A>> transaction) {
        this.keys = keys;
        this.transaction = transaction;
        thread = new ThreadPoolExecutor(
                0,
                1,
                10,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                Thread.ofPlatform().name(name).daemon().factory());
    }

    /** Throws {@link Turns.Busy} where its turn does not come, and then nothing was done. */
    public A ask(Q request) {
        var waiting = new Waiting(request);
        queue.add(waiting);
        thread.execute(this::work);
        try {
            try {
                return waiting.answer.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
            } catch (TimeoutException slow) {
                if (queue.remove(waiting)) {
                    throw new Turns.Busy();
                }
                return waiting.answer.get();
            }
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } catch (InterruptedException shuttingDown) {
            Thread.currentThread().interrupt();
            throw new Turns.Busy();
        }
    }

    private void work() {
        var batch = new ArrayList<Waiting>();
        var seen = new HashSet<Object>();
        for (var waiting : List.copyOf(queue)) {
            var own = keys.apply(waiting.request);
            boolean free = Collections.disjoint(seen, own);
            seen.addAll(own);
            if (free && queue.remove(waiting) && batch.add(waiting) && batch.size() == MOST) {
                break;
            }
        }
        if (!batch.isEmpty()) {
            run(batch);
        }
    }

    /** A request that fails takes no other with it. */
    private void run(List<Waiting> batch) {
        try {
            var answers = transaction.apply(
                    batch.stream().map(waiting -> waiting.request).toList());
            IntStream.range(0, batch.size()).forEach(i -> batch.get(i).answer.complete(answers.get(i)));
        } catch (RuntimeException | Error e) {
            if (batch.size() > 1 && e instanceof RuntimeException failure && !Outage.caused(failure)) {
                batch.forEach(waiting -> run(List.of(waiting)));
            } else {
                batch.forEach(waiting -> waiting.answer.completeExceptionally(e));
            }
        }
    }
}
