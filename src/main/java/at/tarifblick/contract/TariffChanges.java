package at.tarifblick.contract;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.notice.Message;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Changes a tariff within its brand, from the first day of the next month. */
@Service
@Transactional
public class TariffChanges {
    private final Subscriptions subscriptions;
    private final Contracts contracts;
    private final Customers customers;
    private final Tariffs tariffs;
    private final Audit audit;
    private final Clock clock;

    TariffChanges(
            Subscriptions subscriptions,
            Contracts contracts,
            Customers customers,
            Tariffs tariffs,
            Audit audit,
            Clock clock) {
        this.subscriptions = subscriptions;
        this.contracts = contracts;
        this.customers = customers;
        this.tariffs = tariffs;
        this.audit = audit;
        this.clock = clock;
    }

    /** The tariff that is already ordered for the next month. */
    public Optional<Tariff> ordered(Subscription subscription) {
        return subscription
                .contract()
                .latest(ContractEvent.TariffChanged.class, Instant.MAX)
                .filter(change -> change.at().isAfter(clock.instant())
                        && subscription.lineContract().covers(BillingTime.day(change.at())))
                .flatMap(change -> tariffs.catalog().find(change.tariffId(), nextMonth()));
    }

    /** None unless the contract runs today and into the next month. */
    public List<TariffChange> options(Subscription subscription) {
        var from = nextMonth();
        if (!subscription.contract().covers(BillingTime.day(clock.instant()))
                || !subscription.lineContract().covers(from.atDay(1))) {
            return List.of();
        }
        var current = contracts.tariffOf(subscription);
        return tariffs.catalog().allOn(from.atDay(1)).stream()
                .filter(target ->
                        target.brand().equals(current.brand()) && !target.id().equals(current.id()))
                .map(target -> TariffChange.of(subscription, current, target, from))
                .toList();
    }

    /** Orders the change if it still is what was shown. */
    public void order(Actor actor, long id, TariffChange shown) {
        var held = subscriptions.hold(actor, id);
        if (ordered(held).isPresent()) {
            throw new Refused("change-ordered");
        }
        var change = options(held).stream()
                .filter(option ->
                        option.target().version().equals(shown.target().version())
                                && option.from().equals(shown.from())
                                && option.cost().equals(shown.cost()))
                .findFirst()
                .orElseThrow(() -> new Refused("offer-outdated"));
        if (!change.possible()) {
            throw new Refused("downgrade-too-early");
        }
        for (var fee : change.fees()) {
            held = subscriptions.record(
                    held, new ContractEvent.FeeCharged(clock.instant(), fee.id(), fee.amount(), fee.taxable()));
        }
        held = subscriptions.record(
                held,
                new ContractEvent.TariffChanged(
                        BillingTime.startOf(change.from()), change.target().id()));
        Object[] values = {
            change.target().name(),
            change.from().atDay(1),
            new MonthTerms(change.target(), held.contract(), change.from()).monthlyFee(),
            change.cost()
        };
        audit.change(actor, held.subject(), Phrase.of("audit.tariff-change", values));
        customers.tell(
                held,
                List.of(Message.of(
                        "tariff-change:" + held.revision(),
                        Message.Topic.TARIFF,
                        Message.Urgency.INFORMATION,
                        "tariff-change",
                        values)));
    }

    private YearMonth nextMonth() {
        return BillingTime.month(clock.instant()).plusMonths(1);
    }
}
