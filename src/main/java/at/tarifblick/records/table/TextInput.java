package at.tarifblick.records.table;

import at.tarifblick.cause.Causes;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;

/** Opens bytes as text: unpacks them, finds the encoding, and keeps to the limits. A workbook's sheet becomes CSV. */
public final class TextInput extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final int MOST_LAYERS = 3;

    /** Tells a workbook's sheet with the rows from one with notes. */
    interface Wanted {
        boolean is(Lines sheet) throws IOException;
    }

    private final Deque<Closeable> opened = new ArrayDeque<>();
    private final FileLimits limits;
    private final Wanted wanted;
    private Reader text = Reader.nullReader();
    private boolean sheet;

    private TextInput(FileLimits limits, Wanted wanted) {
        this.limits = limits;
        this.wanted = wanted;
    }

    /** Closing the text deletes what was kept on disk, and leaves the stream open. */
    public static Reader open(InputStream bytes, FileLimits limits) throws IOException {
        return open(bytes, limits, sheet -> true);
    }

    static TextInput open(InputStream bytes, FileLimits limits, Wanted wanted) throws IOException {
        var input = new TextInput(limits, wanted);
        try {
            input.text = input.unpack(bounded(bytes, limits.bytes()), 0);
            return input;
        } catch (IOException | RuntimeException e) {
            input.close();
            throw e;
        }
    }

    /** Throws {@link UnreadableFile.TooLarge} once more than the limit has been read. */
    public static InputStream bounded(InputStream bytes, long limit) {
        return Bounded.asSent(bytes, limit);
    }

    /** A sheet's rows end at their last value, so none is too short. */
    boolean isSheet() {
        return sheet;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        return text.read(into, offset, length);
    }

    @Override
    public void close() throws IOException {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }

    private Reader unpack(InputStream bytes, int layers) throws IOException {
        if (layers > MOST_LAYERS) {
            throw new UnreadableFile(Causes.of("file.packed-too-deep"));
        }
        var in = new BufferedInputStream(bytes, BUFFER);
        in.mark(4);
        var head = HexFormat.of().formatHex(in.readNBytes(4));
        in.reset();
        if (head.startsWith("1f8b")) {
            return unpack(Bounded.unpacked(keep(new GZIPInputStream(in, BUFFER)), limits.unpackedBytes()), layers + 1);
        }
        if (head.equals("504b0304") || head.equals("504b0506")) {
            var archive = keep(Archive.written(in::transferTo));
            if (!archive.isWorkbook()) {
                return unpack(archive.onlyFile(limits.unpackedBytes()), layers + 1);
            }
            sheet = true;
            return keep(Workbook.of(archive, limits)).sheet(wanted);
        }
        if (head.equals("d0cf11e0")) {
            throw new UnreadableFile(Causes.of("file.old-workbook"));
        }
        return decode(in, head);
    }

    private static Reader decode(InputStream in, String head) throws IOException {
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

    private <C extends Closeable> C keep(C resource) {
        opened.push(resource);
        return resource;
    }
}
