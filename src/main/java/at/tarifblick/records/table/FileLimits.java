package at.tarifblick.records.table;

/** Bounds on a file, well above real use, so that a wrong or hostile one is refused quickly. */
public record FileLimits(long bytes, long unpackedBytes, long rows) {
    public static final FileLimits STANDARD = new FileLimits(2L << 30, 4L << 30, 10_000_000);

    /** In characters. A longer line is rejected by itself. */
    public static final int LINE_LENGTH = 8192;
}
