package at.tarifblick.storage;

import java.util.concurrent.atomic.AtomicLong;

/** How far long work has come, for another thread to show. */
public final class Progress {
    private final AtomicLong done = new AtomicLong();
    private volatile long expected;

    public void expect(long steps) {
        expected = steps;
    }

    public void advance(long steps) {
        done.addAndGet(steps);
    }

    public int percent() {
        long all = expected;
        return all == 0 ? 0 : (int) Math.min(100, done.get() * 100 / all);
    }
}
