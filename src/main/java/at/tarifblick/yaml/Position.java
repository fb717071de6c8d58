package at.tarifblick.yaml;

/** A line of a file, counted from 1. */
public record Position(String file, int line) {
    public FileFault fault(String cause) {
        return new FileFault(file, line, cause);
    }
}
