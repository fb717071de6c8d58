package at.tarifblick.records.table;

import at.tarifblick.cause.Causes;
import at.tarifblick.rating.tariff.Label;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;

/**
 * Stands between the lines and the CSV parser, and takes out the lines that would stop it or swallow their neighbours:
 * those that are too long, and those with a quote that never closes. Each leaves an empty line, so line numbers hold.
 */
final class SoundRows extends Reader {
    /** How many further lines a quoted cell may run over. */
    private static final int LONGEST_CELL = 4;

    private final Lines lines;
    private final char separator;
    private final Consumer<Rejection> rejections;
    private String pending = "";
    private int position = 1;
    private long unendedLine;

    SoundRows(Lines lines, char separator, Consumer<Rejection> rejections) {
        this.lines = lines;
        this.separator = separator;
        this.rejections = rejections;
    }

    /** Whether the file stops in this line without a line ending. */
    boolean stopsIn(long line) {
        return line == unendedLine;
    }

    /** Gives at most one row a call, so that rejections keep the order of the file. */
    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (position > pending.length()) {
            var line = lines.next();
            if (line == null) {
                return -1;
            }
            unendedLine = line.ended() ? 0 : line.number();
            pending = row(line);
            position = 0;
        }
        int count = Math.min(length, pending.length() - position);
        pending.getChars(position, position + count, into, offset);
        position += count;
        if (count < length) {
            into[offset + count++] = '\n';
            position++;
        }
        return count;
    }

    private String row(Lines.Line first) throws IOException {
        if (first.tooLong()) {
            return reject(first, Causes.of("file.line-too-long", FileLimits.LINE_LENGTH));
        }
        if (first.text().indexOf('"') < 0 || quoting(first.text()) != Quoting.OPEN) {
            return first.text();
        }
        var row = new StringBuilder(first.text());
        var further = lines.peek(LONGEST_CELL);
        for (int taken = 1; taken <= further.size() && !further.get(taken - 1).tooLong(); taken++) {
            var quoting = quoting(row.append('\n').append(further.get(taken - 1).text()));
            if (quoting == Quoting.CLOSED) {
                lines.skip(taken);
                return row.toString();
            }
        }
        return reject(first, Causes.of("file.quote-open"));
    }

    private enum Quoting {
        CLOSED,
        OPEN,
        /** Text follows a closing quote. */
        RAGGED
    }

    private Quoting quoting(CharSequence row) {
        boolean quotedCell = false;
        boolean inside = false;
        boolean ragged = false;
        for (int i = 0; i < row.length(); i++) {
            char sign = row.charAt(i);
            if (sign == '"' && (quotedCell || i == 0 || row.charAt(i - 1) == separator)) {
                quotedCell = true;
                inside = !inside;
            } else if (quotedCell && !inside) {
                ragged |= sign != separator && sign != ' ';
                quotedCell = sign != separator;
            }
        }
        return inside ? Quoting.OPEN : ragged ? Quoting.RAGGED : Quoting.CLOSED;
    }

    private String reject(Lines.Line line, Label reason) {
        rejections.accept(new Rejection(line.number(), "", reason, line.text()));
        return "";
    }

    @Override
    public void close() {
        // The stream belongs to whoever opened it.
    }
}
