package at.tarifblick.cli;

/** A command stops, for a cause that its user can mend. */
final class CannotRun extends RuntimeException {
    CannotRun(String cause) {
        super(cause);
    }

    CannotRun(String cause, Exception source) {
        super(cause, source);
    }
}
