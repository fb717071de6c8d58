package at.tarifblick.intake;

import at.tarifblick.metering.Metering;
import at.tarifblick.records.table.Rejection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What became of some of a file's rows. */
final class Counts {
    final List<Rejection> rejected = new ArrayList<>();
    long accepted;
    long duplicates;
    long held;
    long skipped;
    long changed;

    @Nullable
    Unbilled unbilled;

    /** Of one batch of customers. They are not added up, as only a trial lists them. */
    final List<Trial.Change> corrections = new ArrayList<>();

    static Counts of(Metering.Result stored) {
        var counts = new Counts();
        counts.rejected.addAll(stored.rejected());
        counts.accepted = stored.rated();
        counts.duplicates = stored.duplicates();
        counts.held = stored.held();
        counts.changed = stored.replaced();
        return counts;
    }

    void add(Counts more) {
        rejected.addAll(more.rejected);
        accepted += more.accepted;
        duplicates += more.duplicates;
        held += more.held;
        skipped += more.skipped;
        changed += more.changed;
        unbilled = more.unbilled == null ? unbilled : more.unbilled.plus(unbilled);
    }
}
