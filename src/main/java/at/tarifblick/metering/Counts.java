package at.tarifblick.metering;

import at.tarifblick.records.table.Rejection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What became of some of a file's rows, counted up while they are stored. Each row counts as exactly one of these. */
public final class Counts {
    public final List<Rejection> rejected = new ArrayList<>();
    public long accepted;
    public long duplicates;
    public long held;
    public long skipped;
    public long changed;

    /** Of the new lines among them. */
    public @Nullable Unbilled unbilled;

    /** The new lines that carry data over, and for which nobody has said how much they bring along. */
    public long unknownCarryOver;

    public void add(Counts more) {
        unknownCarryOver += more.unknownCarryOver;
        rejected.addAll(more.rejected);
        accepted += more.accepted;
        duplicates += more.duplicates;
        held += more.held;
        skipped += more.skipped;
        changed += more.changed;
        unbilled = more.unbilled == null ? unbilled : more.unbilled.plus(unbilled);
    }
}
