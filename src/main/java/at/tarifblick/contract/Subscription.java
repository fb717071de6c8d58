package at.tarifblick.contract;

import static java.util.Objects.requireNonNull;

import at.tarifblick.audit.Audit;
import at.tarifblick.notice.Due;
import at.tarifblick.notice.Message;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.terms.Contract;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/**
 * A phone number and its contract, as they stood when read.
 *
 * @param revision rises with every change to the contract or its usage
 */
public record Subscription(long id, long customerId, SubscriberNumber number, Contract contract, long revision) {
    public LocalDate start() {
        return requireNonNull(contract.start());
    }

    public Audit.Subject subject() {
        return new Audit.Subject(customerId, number.national());
    }

    public Due due(List<Message> messages) {
        return new Due(customerId, id, number, messages);
    }

    /** The month nearest to the given one that the contract covers. */
    public YearMonth nearestMonth(YearMonth month) {
        var end = contract.end();
        if (end != null && month.isAfter(YearMonth.from(end))) {
            return YearMonth.from(end);
        }
        return month.isBefore(YearMonth.from(start())) ? YearMonth.from(start()) : month;
    }

    Subscription with(Contract changed) {
        return new Subscription(id, customerId, number, changed, revision);
    }
}
