package at.tarifblick.contract;

import at.tarifblick.rating.money.Money;
import at.tarifblick.records.CustomerColumn;
import java.util.List;

/** What became of a customer's row. */
public sealed interface RowOutcome {
    /** A cell against what is stored, both as a file spells them. Empty means none. */
    record Difference(CustomerColumn column, String from, String to) {}

    /**
     * A new subscription.
     *
     * @param line without its ids
     * @param corrected what the row changed of a known customer
     * @param effect what the line comes to up to now; only an update works that out
     */
    record Added(Subscription line, List<Difference> corrected, Money effect) implements RowOutcome {}

    record Same(long subscriptionId) implements RowOutcome {}

    record Corrected(List<Difference> differences, Money effect) implements RowOutcome {}

    record Rejected(Enrolment.Declined cause) implements RowOutcome {}
}
