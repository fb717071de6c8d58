package at.tarifblick.billing;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.Statements;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.Dispute;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Clock;
import java.time.Period;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Says how much of each invoice its objections have put in question. */
@Component
class DisputedAmounts implements Dispute.Source {
    /** A customer who gets no further invoice is spared a granted amount for this long. */
    private static final Period LONGEST_WAIT_FOR_CREDIT = Period.ofMonths(3);

    private final ObjectionRows objections;
    private final Statements statements;
    private final Subscriptions subscriptions;
    private final Clock clock;

    DisputedAmounts(ObjectionRows objections, Statements statements, Subscriptions subscriptions, Clock clock) {
        this.objections = objections;
        this.statements = statements;
        this.subscriptions = subscriptions;
        this.clock = clock;
    }

    @Override
    public Map<Long, Dispute> of(long customerId, List<Claim> claims) {
        var disputes = new HashMap<Long, Dispute>();
        for (var objection : objections.findByCustomerIdOrderByIdDesc(customerId)) {
            claims.stream()
                    .filter(claim -> claim.invoice() == objection.invoiceNumber() && claim.stands())
                    .forEach(claim -> disputes.merge(claim.invoice(), of(objection, claim, claims), Dispute::plus));
        }
        return disputes;
    }

    private Dispute of(Objection objection, Claim claim, List<Claim> all) {
        if (objection.answer().isPresent()) {
            return awaitsCredit(objection, all) ? new Dispute(Money.ZERO, objection.credit()) : Dispute.NONE;
        }
        var amount = objection
                .recordId()
                .flatMap(id -> statements.line(Actor.SYSTEM, objection.subscriptionId(), id))
                .map(line -> line.charge().amount().payable())
                .orElse(claim.total());
        return new Dispute(Collections.max(List.of(amount, Money.ZERO)), Money.ZERO);
    }

    /** The credit stands on the bill of the month in which it was granted. */
    private boolean awaitsCredit(Objection objection, List<Claim> claims) {
        var today = BillingTime.day(clock.instant());
        return BillingTime.day(objection.raisedAt())
                        .plus(LONGEST_WAIT_FOR_CREDIT)
                        .isAfter(today)
                && subscriptions
                        .get(Actor.SYSTEM, objection.subscriptionId())
                        .contract()
                        .all(ContractEvent.CreditGranted.class)
                        .stream()
                        .filter(credit -> credit.amount().equals(objection.credit())
                                && !BillingTime.day(credit.at()).isBefore(BillingTime.day(objection.raisedAt())))
                        .anyMatch(credit -> claims.stream()
                                .noneMatch(claim -> claim.stands()
                                        && claim.month().equals(BillingTime.month(credit.at()))
                                        && claim.dueOn().isBefore(today)));
    }
}
