package at.tarifblick.cli;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.month.RatedMonth;
import java.util.List;

/** Prints what {@code rate} finds. Bills come one by one, so that only one is in memory. */
interface RateReport {
    record HeldRecord(SubscriberNumber subscriber, String tariffId, String id, Held cause) {}

    void bill(SubscriberNumber subscriber, RatedMonth month);

    void finish(List<HeldRecord> held, UsageInFiles files, List<TariffTotals.Total> comparison);
}
