package at.tarifblick.metering;

import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.tariff.Version;
import at.tarifblick.storage.Transactions;
import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** Rates months again when something other than their records or contract has changed: the catalog, or the time. */
@Service
public class Rerating {
    /** A transaction, or another node, may go on rating under the old catalog for a while. */
    private static final int LOOKS_AFTER_A_CHANGE = 10;

    private final Subscriptions subscriptions;
    private final Ledger ledger;
    private final SumsStore sums;
    private final Tariffs tariffs;
    private final Transactions transactions;
    private final Clock clock;
    private List<Version> versionsSeen = List.of();
    private int looksLeft;

    Rerating(
            Subscriptions subscriptions,
            Ledger ledger,
            SumsStore sums,
            Tariffs tariffs,
            Transactions transactions,
            Clock clock) {
        this.subscriptions = subscriptions;
        this.ledger = ledger;
        this.sums = sums;
        this.tariffs = tariffs;
        this.transactions = transactions;
        this.clock = clock;
    }

    @Scheduled(fixedDelay = 30_000, initialDelay = 2_000)
    public synchronized void catchUp() {
        var versions =
                tariffs.catalog().allVersions().stream().map(Tariff::version).toList();
        if (!versions.equals(versionsSeen)) {
            versionsSeen = versions;
            looksLeft = LOOKS_AFTER_A_CHANGE;
        }
        if (looksLeft > 0 && !followCatalog()) {
            looksLeft--;
        }
        transactions.runEach(
                sums.withMendedCause(clock.instant().plus(RatingBasis.CLOCK_SKEW)).stream(),
                month -> rateAgainAfter(month.subscriber(), month.month(), () -> {}));
    }

    /** Reads every month's row, so an idle portal does not do it. Returns whether any was out of date. */
    private boolean followCatalog() {
        var outdated = sums.versionsInUse().stream()
                .filter(rated -> !RatingBasis.isCurrent(tariffs.catalog(), rated.under(), rated.month()))
                .toList();
        for (var rated : outdated) {
            transactions.runEach(
                    sums.ratedUnder(rated).stream(), number -> rateAgainAfter(number, rated.month(), () -> {}));
        }
        return !outdated.isEmpty();
    }

    public void rateAgain(SubscriberNumber number, YearMonth month) {
        transactions.run(() -> rateAgainAfter(number, month, () -> {}));
    }

    /** Within a transaction: holds the number, makes a change to its records, and rates the month again. */
    void rateAgainAfter(SubscriberNumber number, YearMonth month, Runnable change) {
        var subscription = subscriptions.holdAll(List.of(number)).in(number, month);
        sums.hold(number);
        change.run();
        var posting = ledger.open();
        sums.find(number, month).ifPresent(stored -> posting.replay(subscription, stored, List.of()));
        posting.write();
    }

    /** Within a transaction: makes sure that a month was rated under the present catalog, and opens as it should. */
    public boolean bringUpToDate(MonthStatus status) {
        var stored = status.sums();
        boolean stale = !stored.erased()
                && !stored.ratedUnder().isEmpty()
                && (stored.ratedUnder().equals(RatingBasis.NO_SUBSCRIPTION)
                        || !RatingBasis.isCurrent(tariffs.catalog(), stored.ratedUnder(), stored.month())
                        || !stored.tally()
                                .opening()
                                .equals(Succession.openingOf(
                                        tariffs.catalog(), status.subscription(), sums, stored.month())));
        if (stale) {
            rateAgainAfter(stored.subscriber(), stored.month(), () -> {});
        }
        return stale;
    }
}
