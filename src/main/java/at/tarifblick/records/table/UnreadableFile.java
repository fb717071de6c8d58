package at.tarifblick.records.table;

import at.tarifblick.cause.Causes;
import at.tarifblick.rating.tariff.Label;
import org.jspecify.annotations.Nullable;

/** A file cannot be read on. Unlike a bad row, this ends the reading. */
public class UnreadableFile extends RuntimeException {
    private final Label reason;

    public UnreadableFile(String cause) {
        this(Causes.asWritten(cause), null);
    }

    public UnreadableFile(String cause, Exception source) {
        this(Causes.asWritten(cause), source);
    }

    public UnreadableFile(Label reason) {
        this(reason, null);
    }

    public UnreadableFile(Label reason, @Nullable Exception source) {
        super(reason.english(), source);
        this.reason = reason;
    }

    static UnreadableFile brokenOff(Exception source) {
        return new UnreadableFile(Causes.of("file.broken-off"), source);
    }

    public Label reason() {
        return reason;
    }

    /** A stated limit was passed. */
    public static final class TooLarge extends UnreadableFile {
        public TooLarge(String cause) {
            super(cause);
        }

        public TooLarge(Label reason) {
            super(reason);
        }
    }

    /** The rows may be sound, but it is not known which column is which. */
    public static final class Unplaced extends UnreadableFile {
        public Unplaced(Label reason) {
            super(reason);
        }

        public Unplaced(long line, Label reason) {
            super(Causes.of("file.in-line", line, reason));
        }
    }
}
