package at.tarifblick.cli;

import java.util.List;

/** A command stops, for a cause that its user can mend. */
final class CannotRun extends RuntimeException {
    CannotRun(String cause) {
        super(cause);
    }

    CannotRun(String cause, Exception source) {
        super(cause, source);
    }

    static CannotRun lacking(String tariffId, String kind, String id, List<String> offered) {
        return new CannotRun(tariffId + " has no " + kind + " \"" + id + "\"; it has "
                + (offered.isEmpty() ? "none" : String.join(", ", offered)));
    }
}
