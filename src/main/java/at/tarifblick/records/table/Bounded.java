package at.tarifblick.records.table;

import at.tarifblick.cause.Causes;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Ends the reading once more than a limit has been read. The stream stays with whoever opened it. */
final class Bounded extends FilterInputStream {
    private final long limit;
    private final String cause;
    private long count;

    private Bounded(InputStream in, long limit, String cause) {
        super(in);
        this.limit = limit;
        this.cause = cause;
    }

    static InputStream asSent(InputStream in, long limit) {
        return new Bounded(in, limit, "file.too-large");
    }

    static InputStream unpacked(InputStream in, long limit) {
        return new Bounded(in, limit, "file.too-large-unpacked");
    }

    @Override
    public int read() throws IOException {
        int next = in.read();
        add(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = in.read(into, offset, length);
        add(Math.max(0, read));
        return read;
    }

    /** Gzip asks this to find the next of several members, and a network stream may not have it yet. */
    @Override
    public int available() throws IOException {
        return Math.max(1, in.available());
    }

    @Override
    public void close() {
        // See above.
    }

    private void add(int bytes) {
        count += bytes;
        if (count > limit) {
            throw new UnreadableFile.TooLarge(Causes.of(cause, limit));
        }
    }
}
