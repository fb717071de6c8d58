package at.tarifblick.storage;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets only so many do a kind of work at once. The others wait in order, and for a bounded time. */
public final class Turns {
    private final Semaphore free;
    private final Duration patience;

    /** No turn came in time. Nothing was done, so asking again is safe. */
    public static final class Busy extends RuntimeException {
        Busy() {
            super("Too much work of this kind is under way");
        }
    }

    public interface Turn extends AutoCloseable {
        @Override
        void close();
    }

    public Turns(int atOnce, Duration patience) {
        free = new Semaphore(atOnce, true);
        this.patience = patience;
    }

    public Turn take() {
        try {
            if (free.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                return free::release;
            }
        } catch (InterruptedException shuttingDown) {
            Thread.currentThread().interrupt();
        }
        throw new Busy();
    }
}
