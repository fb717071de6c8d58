package at.tarifblick.intake;

import at.tarifblick.records.UsageFormats;

/**
 * A file that is about to be taken in.
 *
 * @param format of a usage file: the name of a profile, or {@link #JSON}
 * @param corrects whether a row that differs from what is stored takes its place, rather than being rejected
 */
public record Delivery(FileKind kind, String name, String format, boolean corrects) {
    public static final String JSON = "json";

    public Delivery(FileKind kind, String name, String format) {
        this(kind, name, format, false);
    }

    public Delivery correcting(boolean correcting) {
        return new Delivery(kind, name, format, correcting);
    }

    public static Delivery usage(String name) {
        return new Delivery(FileKind.USAGE, name, UsageFormats.STANDARD);
    }

    public static Delivery customers(String name) {
        return new Delivery(FileKind.CUSTOMERS, name, UsageFormats.STANDARD);
    }
}
