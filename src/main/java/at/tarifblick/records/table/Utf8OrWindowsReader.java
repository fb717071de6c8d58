package at.tarifblick.records.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Reads UTF-8, and takes any byte that is not valid UTF-8 as Windows-1252. A stream cannot be looked through first, and
 * the one umlaut of a large file may stand in its last line.
 */
final class Utf8OrWindowsReader extends Reader {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final InputStream in;
    private final CharsetDecoder utf8 = UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer decoded = CharBuffer.allocate(1 << 16).flip();
    private boolean ended;

    Utf8OrWindowsReader(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!decoded.hasRemaining()) {
            if (ended) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, decoded.remaining());
        decoded.get(into, offset, count);
        return count;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = read < 0;
        bytes.position(bytes.position() + Math.max(0, read)).flip();
        decoded.clear();
        while (utf8.decode(bytes, decoded, ended).isError()) {
            decoded.put(new String(new byte[] {bytes.get()}, WINDOWS));
        }
        decoded.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
