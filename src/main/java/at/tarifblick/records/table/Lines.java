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

    Lines(Reader in) {
        this.in = in;
    }

    /** The next lines, which are still to be read afterwards. */
    List<Line> peek(int most) throws IOException {
        var ahead = new ArrayList<Line>();
        for (var line = next(); line != null; line = ahead.size() < most ? next() : null) {
            ahead.add(line);
        }
        ahead.reversed().forEach(putBack::addFirst);
        return ahead;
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
