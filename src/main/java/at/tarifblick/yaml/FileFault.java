package at.tarifblick.yaml;

import java.util.List;
import java.util.stream.Collectors;

/** A data file cannot be used. The message names the file, the line and the cause, with a line for each fault. */
public final class FileFault extends RuntimeException {
    private final List<Single> all;

    record Single(String file, int line, String message) {}

    public FileFault(String file, int line, String cause) {
        this(List.of(new Single(file, line, file + ", line " + line + ": " + cause)));
    }

    public FileFault(String file, String cause, Exception source) {
        super(file + ": " + cause, source);
        all = List.of(new Single(file, 0, file + ": " + cause));
    }

    FileFault(List<Single> all) {
        super(all.stream().map(Single::message).collect(Collectors.joining("\n")));
        this.all = all;
    }

    List<Single> all() {
        return all;
    }
}
