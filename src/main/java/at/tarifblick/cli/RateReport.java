package at.tarifblick.cli;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.records.table.Rejection;
import java.nio.file.Path;
import java.util.List;

/** Prints what {@code rate} finds. Bills come one by one, so that only one is in memory. */
interface RateReport {
    record HeldRecord(SubscriberNumber subscriber, String tariffId, String id, Held cause, String reason) {}

    record RejectedRow(Path file, Rejection rejection) {}

    /** What follows the bills. The comparison is empty unless there are several tariffs. */
    record Summary(
            List<HeldRecord> held, List<RejectedRow> rejected, long duplicates, List<TariffTotals.Total> comparison) {}

    void bill(SubscriberNumber subscriber, RatedMonth month);

    void finish(Summary summary);
}
