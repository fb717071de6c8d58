package at.tarifblick.intake;

import at.tarifblick.records.UsageFormats;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A file that is about to be taken in.
 *
 * @param format the name of a profile, or for usage {@link #JSON}
 * @param corrects whether a row that differs from what is stored takes its place, rather than being rejected
 * @param zone of its times, where that is not the format's
 * @param draft a profile that is not saved yet, and counts instead of the named one
 */
public record Delivery(
        FileKind kind,
        String name,
        String format,
        boolean corrects,
        @Nullable ZoneId zone,
        @Nullable String draft) {
    public static final String JSON = "json";

    public Delivery(FileKind kind, String name, String format) {
        this(kind, name, format, false, null, null);
    }

    public Delivery correcting(boolean correcting) {
        return new Delivery(kind, name, format, correcting, zone, draft);
    }

    public Delivery in(@Nullable ZoneId other) {
        return new Delivery(kind, name, format, corrects, other, draft);
    }

    public Delivery readBy(String profile) {
        return new Delivery(kind, name, format, corrects, zone, profile);
    }

    public static Delivery usage(String name) {
        return new Delivery(FileKind.USAGE, name, UsageFormats.STANDARD);
    }

    public static Delivery customers(String name) {
        return new Delivery(FileKind.CUSTOMERS, name, UsageFormats.STANDARD);
    }
}
