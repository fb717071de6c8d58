package at.tarifblick.records.table;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;

/** Opens bytes as text: unpacks gzip, finds the encoding, and keeps to the limits. */
public final class TextInput {
    private static final int BUFFER = 1 << 16;

    private TextInput() {}

    public static Reader open(InputStream bytes, FileLimits limits) throws IOException {
        var in = new BufferedInputStream(bounded(bytes, limits.bytes()), BUFFER);
        if (peek(in).startsWith("1f8b")) {
            in = new BufferedInputStream(
                    new Bounded(new GZIPInputStream(in, BUFFER), limits.unpackedBytes(), "unpacked, the file is"),
                    BUFFER);
        }
        var head = peek(in);
        if (head.startsWith("504b0304") || head.startsWith("d0cf11e0")) {
            throw new UnreadableFile(
                    "this is a workbook or a zip archive; save the sheet as CSV, or pack it with gzip");
        }
        if (head.matches("fffe0000|0000feff")) {
            return new InputStreamReader(in, Charset.forName("UTF-32"));
        }
        if (head.matches("(fffe|feff).*")) {
            return new InputStreamReader(in, StandardCharsets.UTF_16);
        }
        if (head.matches("..00..00|00..00..")) {
            return new InputStreamReader(
                    in, head.startsWith("00") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        if (head.startsWith("efbbbf")) {
            in.skipNBytes(3);
        }
        return new Utf8OrWindowsReader(in);
    }

    /** Throws {@link UnreadableFile.TooLarge} once more than the limit has been read. */
    public static InputStream bounded(InputStream bytes, long limit) {
        return new Bounded(bytes, limit, "the file is");
    }

    private static String peek(BufferedInputStream in) throws IOException {
        in.mark(4);
        var head = in.readNBytes(4);
        in.reset();
        return HexFormat.of().formatHex(head);
    }

    private static final class Bounded extends FilterInputStream {
        private final long limit;
        private final String subject;
        private long count;

        Bounded(InputStream in, long limit, String subject) {
            super(in);
            this.limit = limit;
            this.subject = subject;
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

        private void add(int bytes) {
            count += bytes;
            if (count > limit) {
                throw new UnreadableFile.TooLarge(subject + " larger than the limit of " + limit + " bytes; split it");
            }
        }
    }
}
