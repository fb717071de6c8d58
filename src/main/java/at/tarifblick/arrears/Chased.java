package at.tarifblick.arrears;

import at.tarifblick.access.Actor;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.rating.money.Money;
import java.util.List;
import org.springframework.stereotype.Component;

/** What a customer may be chased for: the transfers that their payment plan asks of them. */
@Component
class Chased {
    record Debt(Claim claim, Money amount) {
        static Money sum(List<Debt> debts) {
            return debts.stream().map(Debt::amount).reduce(Money.ZERO, Money::plus);
        }
    }

    private final PaymentPlans plans;

    Chased(PaymentPlans plans) {
        this.plans = plans;
    }

    List<Debt> of(long customerId) {
        return plans.of(Actor.SYSTEM, customerId).by(PaymentPlan.Way.TRANSFER).stream()
                .map(item -> new Debt(item.claim(), item.amount()))
                .toList();
    }
}
