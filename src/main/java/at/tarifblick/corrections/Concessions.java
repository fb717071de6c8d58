package at.tarifblick.corrections;

import at.tarifblick.access.Actor;
import at.tarifblick.billing.Dues;
import at.tarifblick.contract.Amendments;
import at.tarifblick.contract.Contracts;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.payments.MoneyEntry;
import at.tarifblick.rating.money.Money;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Component;

/** Measures what a change has let a customer off: bills so far, a discount, the rest of a minimum term, and payments entered by hand. */
@Component
class Concessions {
    /** A line before a change, and what it had cost under all its numbers. */
    record Before(Subscription line, Money billed) {}

    private final Dues dues;
    private final Contracts contracts;
    private final Amendments amendments;
    private final Subscriptions subscriptions;
    private final AccountStore accounts;

    Concessions(
            Dues dues, Contracts contracts, Amendments amendments, Subscriptions subscriptions, AccountStore accounts) {
        this.dues = dues;
        this.contracts = contracts;
        this.amendments = amendments;
        this.subscriptions = subscriptions;
        this.accounts = accounts;
    }

    Before before(Subscription line) {
        return new Before(line, dues.ofLine(line));
    }

    /** A new discount counts with a whole month, however little of this one is left. */
    Money since(Before before) {
        var was = before.line();
        var now = subscriptions.get(Actor.SYSTEM, was.lineId());
        var monthly = contracts.monthlyDiscount(now).minus(contracts.monthlyDiscount(was));
        return Collections.max(List.of(before.billed().minus(dues.ofLine(now)), monthly))
                .plus(termLetOff(was, now));
    }

    Money paidByHand(long customerId) {
        return accounts.entriesOf(customerId).stream()
                .filter(entry -> entry.origin() == MoneyEntry.Origin.STAFF)
                .map(MoneyEntry::amount)
                .reduce(Money.ZERO, Money::plus);
    }

    /** Nothing is let off by an end with which a new owner takes the term over, or for which the customer had the right to give notice. */
    Money termLetOff(Subscription was, Subscription now) {
        boolean hasAnotherEnd =
                !Objects.equals(was.numbers().end(), now.numbers().end());
        if (hasAnotherEnd && (isHandedOn(now) || amendments.endsByNotice(now))) {
            return Money.ZERO;
        }
        var lost = contracts
                .feesAhead(was, contracts.boundUntil(was))
                .minus(contracts.feesAhead(was, contracts.boundUntil(now)));
        return Collections.max(List.of(lost, Money.ZERO));
    }

    private static boolean isHandedOn(Subscription line) {
        var newOwnerFrom = line.numbers().newOwnerFrom();
        return newOwnerFrom != null
                && newOwnerFrom.minusDays(1).equals(line.numbers().end());
    }
}
