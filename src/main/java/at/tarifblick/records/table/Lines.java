package at.tarifblick.records.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads lines with any ending, and never holds more of one than the limit allows. */
final class Lines {
    /**
     * One line.
     *
     * @param tooLong if so, the text is only its beginning
     * @param ended false for a last line without a line ending
     */
    record Line(long number, String text, boolean tooLong, boolean ended) {}

    private final Reader in;
    private final char[] buffer = new char[1 << 16];
    private final Deque<Line> putBack = new ArrayDeque<>();
    private int position;
    private int filled;
    private long number;
    private boolean afterReturn;
    private @Nullable IOException brokenOff;
    private @Nullable UnreadableFile stopped;

    Lines(Reader in) {
        this.in = in;
    }

    /** The next lines, which are still to be read afterwards. A failure among them waits until the reader comes to it. */
    List<Line> peek(int most) {
        var ahead = new ArrayList<Line>();
        try {
            for (var line = next(); line != null; line = ahead.size() < most ? next() : null) {
                ahead.add(line);
            }
        } catch (IOException e) {
            brokenOff = e;
        } catch (UnreadableFile e) {
            stopped = e;
        }
        ahead.reversed().forEach(putBack::addFirst);
        return ahead;
    }

    void failIfBrokenOff() throws IOException {
        if (brokenOff != null) {
            throw brokenOff;
        }
        if (stopped != null) {
            throw stopped;
        }
    }

    void skip(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            next();
        }
    }

    @Nullable
    Line next() throws IOException {
        if (!putBack.isEmpty()) {
            return putBack.removeFirst();
        }
        failIfBrokenOff();
        var text = "";
        while (position < filled || fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int start = position;
            while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            if (text.length() <= FileLimits.LINE_LENGTH) {
                var piece = new String(buffer, start, position - start);
                text = text.isEmpty() ? piece : text.concat(piece);
            }
            if (position < filled) {
                afterReturn = buffer[position++] == '\r';
                return line(text, true);
            }
        }
        return text.isEmpty() ? null : line(text, false);
    }

    private Line line(String text, boolean ended) {
        boolean tooLong = text.length() > FileLimits.LINE_LENGTH;
        // Files that were joined keep a byte-order mark at each seam, and old tools end a file with Ctrl-Z.
        boolean marked = text.startsWith("\ufeff") || text.equals("\u001a");
        return new Line(++number, tooLong ? text.substring(0, 200) : marked ? text.substring(1) : text, tooLong, ended);
    }

    private boolean fill() throws IOException {
        position = 0;
        filled = Math.max(0, in.read(buffer));
        return filled > 0;
    }
}
