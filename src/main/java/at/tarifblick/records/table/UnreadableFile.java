package at.tarifblick.records.table;

/** A file cannot be read on. Unlike a bad row, this ends the reading. */
public class UnreadableFile extends RuntimeException {
    public UnreadableFile(String cause) {
        super(cause);
    }

    public UnreadableFile(String cause, Exception source) {
        super(cause, source);
    }

    /** A stated limit was passed. */
    public static final class TooLarge extends UnreadableFile {
        public TooLarge(String cause) {
            super(cause);
        }
    }
}
