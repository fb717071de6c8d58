package at.tarifblick.ui.web;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;

/** Cuts off a sender that drips. The server's own time-out notices only one that sends nothing at all. */
final class PacedRequest extends HttpServletRequestWrapper {
    /** A kB a second, which a phone slowed to 64 kbit/s does eight times over. */
    private static final long NANOS_PER_BYTE = 1_000_000;

    private final long patience;

    /** Waiting for the sender uses it up, and each byte earns some back. */
    private long left;

    PacedRequest(HttpServletRequest request, Duration patience) {
        super(request);
        this.patience = patience.toNanos();
        left = this.patience;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        var body = super.getInputStream();
        return patience <= 0 ? body : new Paced(body);
    }

    private final class Paced extends ServletInputStream {
        private final ServletInputStream body;

        Paced(ServletInputStream body) {
            this.body = body;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (left < 0 && !body.isFinished()) {
                throw new SocketTimeoutException("The sender is too slow");
            }
            long began = System.nanoTime();
            int count = body.read(into, offset, length);
            left = Math.min(patience, left - (System.nanoTime() - began) + Math.max(0, count) * NANOS_PER_BYTE);
            return count;
        }

        @Override
        public int read() throws IOException {
            var one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public boolean isFinished() {
            return body.isFinished();
        }

        @Override
        public boolean isReady() {
            return body.isReady();
        }

        @Override
        public void setReadListener(ReadListener listener) {
            body.setReadListener(listener);
        }
    }
}
