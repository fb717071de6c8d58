package at.tarifblick.yaml;

/** A data file cannot be used. The message names the file, the line and the cause. */
public final class FileFault extends RuntimeException {
    public FileFault(String file, int line, String cause) {
        super(file + ", line " + line + ": " + cause);
    }

    public FileFault(String file, String cause, Exception source) {
        super(file + ": " + cause, source);
    }
}
