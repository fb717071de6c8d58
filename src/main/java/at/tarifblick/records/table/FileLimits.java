package at.tarifblick.records.table;

/** Bounds on a file, well above real use, so that a wrong or hostile one is refused quickly. */
public record FileLimits(long bytes, long unpackedBytes, long rows) {
    public static final FileLimits STANDARD = new FileLimits(2L << 30, 4L << 30, 10_000_000);

    /** In characters. A longer line is rejected by itself. */
    public static final int LINE_LENGTH = 8192;

    /** All of a workbook, unpacked. */
    public static final long WORKBOOK_BYTES = 1L << 30;

    /** What a workbook keeps outside its sheets, above all their texts. That is held in memory. */
    public static final long WORKBOOK_TEXT_BYTES = 128L << 20;
}
