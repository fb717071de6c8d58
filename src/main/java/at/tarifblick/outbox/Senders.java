package at.tarifblick.outbox;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A bounded number of threads that take work for as long as there is some. After a failure they wait to be woken. */
final class Senders {
    private static final Logger LOG = LoggerFactory.getLogger(Senders.class);

    private final int most;
    private final Executor threads;
    private final Supplier<Optional<Runnable>> source;
    private final Object taking = new Object();
    private int running;
    private boolean wokenMeanwhile;
    private volatile boolean stopped;
    private volatile boolean failing;

    /** The source is asked by one thread at a time. */
    Senders(int most, Executor threads, Supplier<Optional<Runnable>> source) {
        this.most = most;
        this.threads = threads;
        this.source = source;
    }

    synchronized void wake() {
        if (running == most) {
            wokenMeanwhile = true;
        } else if (!stopped) {
            threads.execute(this::work);
            running++;
        }
    }

    /** Returns whether all were done in time. */
    synchronized boolean awaitIdle(Duration patience) {
        long end = System.nanoTime() + patience.toNanos();
        try {
            while (running > 0 && end - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return running == 0;
    }

    /** What is under way goes on. An interrupt would close the embedded database's files. */
    synchronized void stop() {
        stopped = true;
    }

    private void work() {
        boolean left = false;
        try {
            while (!left) {
                var next = take();
                if (next.isPresent()) {
                    wake();
                    next.get().run();
                    failing = false;
                } else {
                    left = leaveUnlessWoken();
                }
            }
        } catch (RuntimeException e) {
            if (!failing && !stopped) {
                failing = true;
                LOG.warn("The outbox waits until the database takes its writes again", e);
            }
        } finally {
            if (!left) {
                leave();
            }
        }
    }

    private Optional<Runnable> take() {
        synchronized (taking) {
            return stopped ? Optional.empty() : source.get();
        }
    }

    private synchronized boolean leaveUnlessWoken() {
        if (wokenMeanwhile) {
            wokenMeanwhile = false;
            return false;
        }
        leave();
        return true;
    }

    private synchronized void leave() {
        running--;
        notifyAll();
    }
}
