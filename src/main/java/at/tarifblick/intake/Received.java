package at.tarifblick.intake;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file whose beginning has arrived. A small one is then complete, and cannot keep others waiting for its sender. */
public final class Received extends InputStream {
    private static final int SMALL = 256 * 1024;

    private final ByteArrayInputStream beginning;
    private final byte[] bytes;
    private final InputStream rest;
    private final @Nullable IOException brokenOff;
    private final boolean complete;

    private Received(byte[] beginning, InputStream rest, @Nullable IOException brokenOff) {
        this.beginning = new ByteArrayInputStream(beginning);
        bytes = beginning;
        this.rest = rest;
        this.brokenOff = brokenOff;
        complete = beginning.length < SMALL;
    }

    /** A failure is thrown where the reader comes to it, so the rows before it are stored. */
    public static Received beginningOf(InputStream content) {
        if (content instanceof Received already) {
            return already;
        }
        var beginning = new ByteArrayOutputStream();
        var block = new byte[8192];
        try {
            for (int count = 0; count >= 0 && beginning.size() < SMALL; ) {
                count = content.read(block);
                beginning.write(block, 0, Math.max(0, count));
            }
            return new Received(beginning.toByteArray(), content, null);
        } catch (IOException e) {
            return new Received(beginning.toByteArray(), content, e);
        }
    }

    /** All of it, if it has come whole and is no longer than that. */
    Optional<byte[]> upTo(int most) {
        return brokenOff == null && bytes.length <= most ? Optional.of(bytes) : Optional.empty();
    }

    boolean isComplete() {
        return complete;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        return source().read(into, offset, length);
    }

    @Override
    public int read() throws IOException {
        return source().read();
    }

    @Override
    public int available() throws IOException {
        return source().available();
    }

    private InputStream source() throws IOException {
        if (beginning.available() > 0) {
            return beginning;
        }
        if (brokenOff != null) {
            throw brokenOff;
        }
        return complete ? beginning : rest;
    }
}
