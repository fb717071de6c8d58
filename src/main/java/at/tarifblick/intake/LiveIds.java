package at.tarifblick.intake;

import at.tarifblick.metering.Imports;

/**
 * A small request has no row in the log, but an id by which it can be taken back: that of its hour's row, and its place in
 * that hour. These ids lie above all others, and below what JSON carries exactly.
 */
final class LiveIds {
    static final long REQUESTS = 10_000_000;

    private static final long FIRST = 1_000_000_000_000_000L;

    private LiveIds() {}

    static long of(long runId, long request) {
        return FIRST + runId * REQUESTS + request;
    }

    static long runOf(long id) {
        return id < FIRST ? id : (id - FIRST) / REQUESTS;
    }

    static Imports allOf(long runId) {
        return new Imports(of(runId, 0), of(runId, REQUESTS - 1));
    }
}
