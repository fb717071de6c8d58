package at.tarifblick.arrears;

import at.tarifblick.access.Actor;
import at.tarifblick.bank.DirectDebits;
import at.tarifblick.billing.Objection;
import at.tarifblick.billing.Objections;
import at.tarifblick.contract.Mandates;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.payments.Claim;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Clock;
import java.time.Period;
import java.util.List;
import org.springframework.stereotype.Component;

/** What a customer may be chased for. */
@Component
class Chased {
    /** For so long, the credit from an answer may not have reached an invoice. */
    private static final Period CREDIT_UNDER_WAY = Period.ofMonths(3);

    record Debt(Claim claim, Money amount) {
        static Money sum(List<Debt> debts) {
            return debts.stream().map(Debt::amount).reduce(Money.ZERO, Money::plus);
        }
    }

    private final AccountStore accounts;
    private final Objections objections;
    private final Mandates mandates;
    private final DirectDebits debits;
    private final Clock clock;

    Chased(AccountStore accounts, Objections objections, Mandates mandates, DirectDebits debits, Clock clock) {
        this.accounts = accounts;
        this.objections = objections;
        this.mandates = mandates;
        this.debits = debits;
        this.clock = clock;
    }

    /** The open invoices, but for what is under objection or is ours to collect by direct debit. */
    List<Debt> of(long customerId) {
        var open = accounts.claimsOf(customerId).stream().filter(Claim::isOpen).toList();
        if (open.isEmpty()) {
            return List.of();
        }
        var raised = objections.ofCustomer(Actor.SYSTEM, customerId);
        var mandate = mandates.of(Actor.SYSTEM, customerId);
        return open.stream()
                .filter(claim -> !debits.collects(claim, mandate))
                .map(claim -> new Debt(
                        claim,
                        raised.stream()
                                .filter(objection -> objection.invoiceNumber() == claim.invoice())
                                .map(objection -> spared(objection, claim))
                                .reduce(claim.open(), Money::minus)))
                .filter(debt -> debt.amount().cents() > 0)
                .toList();
    }

    private Money spared(Objection objection, Claim claim) {
        if (objection.answer().isPresent()) {
            return BillingTime.day(objection.raisedAt())
                            .plus(CREDIT_UNDER_WAY)
                            .isAfter(BillingTime.day(clock.instant()))
                    ? objection.credit()
                    : Money.ZERO;
        }
        return objections
                .chargeOf(Actor.SYSTEM, objection)
                .map(line -> line.charge().amount().payable())
                .orElse(claim.total());
    }
}
