package at.tarifblick.payments;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Contracts;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.contract.Withdrawals;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Fees;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Finds and charges an {@link ArrearsFee}. It goes on the running month's bill. */
@Component
public class ArrearsFees {
    private record Found(Subscription line, Fees.OneOff fee) {}

    private final Contracts contracts;
    private final Subscriptions subscriptions;
    private final Withdrawals withdrawals;
    private final Audit audit;
    private final Clock clock;

    ArrearsFees(Contracts contracts, Subscriptions subscriptions, Withdrawals withdrawals, Audit audit, Clock clock) {
        this.withdrawals = withdrawals;
        this.contracts = contracts;
        this.subscriptions = subscriptions;
        this.audit = audit;
        this.clock = clock;
    }

    public Money priceOf(ArrearsFee kind, List<Subscription> lines) {
        return find(kind, lines).map(found -> found.fee().amount()).orElse(Money.ZERO);
    }

    /** Takes the customer's lines, held, and returns the sentence that tells them. */
    public Phrase charge(ArrearsFee kind, List<Subscription> held) {
        return find(kind, held)
                .map(found -> {
                    var fee = found.fee();
                    subscriptions.record(
                            subscriptions.get(Actor.SYSTEM, found.line().id()),
                            new ContractEvent.FeeCharged(clock.instant(), fee.id(), fee.amount(), fee.taxable()));
                    audit.change(
                            Actor.SYSTEM, found.line().subject(), Phrase.of("audit.fee", fee.name(), fee.amount()));
                    return Phrase.of("payments.fee", fee.name(), fee.amount(), BillingTime.month(clock.instant()));
                })
                .orElse(texts -> "");
    }

    /** Withdraws the fee that was charged on a day, and returns the sentence that tells the customer. */
    public Phrase drop(ArrearsFee kind, LocalDate day, List<Subscription> held) {
        for (var line : held) {
            for (var recorded : subscriptions.history(Actor.SYSTEM, line.id())) {
                if (recorded.event() instanceof ContractEvent.FeeCharged fee
                        && kind.ids.contains(fee.feeId())
                        && BillingTime.day(fee.at()).equals(day)) {
                    withdrawals.replace(Actor.SYSTEM, line, recorded, List.of());
                    var name =
                            contracts.tariffOf(line).fees().oneOff(fee.feeId()).<Object>map(Fees.OneOff::name);
                    return Phrase.of("payments.fee-dropped", name.orElse(fee.feeId()), fee.amount());
                }
            }
        }
        return texts -> "";
    }

    private Optional<Found> find(ArrearsFee kind, List<Subscription> lines) {
        return lines.stream()
                .filter(line -> line.contract().covers(BillingTime.day(clock.instant())))
                .flatMap(line -> kind.ids.stream()
                        .flatMap(id -> contracts.tariffOf(line).fees().oneOff(id).stream())
                        .limit(1)
                        .map(fee -> new Found(line, fee)))
                .filter(found -> !found.fee().amount().isZero())
                .findFirst();
    }
}
