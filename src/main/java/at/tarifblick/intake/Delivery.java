package at.tarifblick.intake;

import at.tarifblick.records.UsageFormats;

/**
 * A file that is about to be taken in.
 *
 * @param format of a usage file: the name of a profile, or {@link #JSON}
 */
public record Delivery(FileKind kind, String name, String format) {
    public static final String JSON = "json";

    public static Delivery usage(String name) {
        return new Delivery(FileKind.USAGE, name, UsageFormats.STANDARD);
    }

    public static Delivery customers(String name) {
        return new Delivery(FileKind.CUSTOMERS, name, UsageFormats.STANDARD);
    }
}
