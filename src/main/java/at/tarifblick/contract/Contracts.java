package at.tarifblick.contract;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What staff do to a contract: charge a fee, give a credit, grant or end a discount. */
@Service
@Transactional
public class Contracts {
    private static final Set<Bill.Kind> FIXED =
            Set.of(Bill.Kind.MONTHLY_FEE, Bill.Kind.DISCOUNT, Bill.Kind.YEARLY_FEE, Bill.Kind.ADD_ON);

    private final Subscriptions subscriptions;

    private final Tariffs tariffs;
    private final Audit audit;
    private final Clock clock;

    Contracts(Subscriptions subscriptions, Tariffs tariffs, Audit audit, Clock clock) {
        this.subscriptions = subscriptions;

        this.tariffs = tariffs;
        this.audit = audit;
        this.clock = clock;
    }

    /** The tariff of today, or of the nearest month in which the line runs, under whichever number. */
    public Tariff tariffOf(Subscription subscription) {
        var month = subscription.numbers().nearestMonth(BillingTime.month(clock.instant()));
        return tariffs.catalog()
                .find(subscription.contract().tariffIdIn(month), month)
                .orElseThrow(() -> new Refused("no-tariff", month));
    }

    /** The last day of the minimum term, where the tariff has one. */
    public Optional<LocalDate> minimumTermEnd(Subscription subscription, Tariff tariff) {
        int months = tariff.contract().minimumMonths();
        return months == 0
                ? Optional.empty()
                : Optional.of(subscription.since().plusMonths(months).minusDays(1));
    }

    /** The last day for which the customer must pay whatever they do: that of the minimum term, or of the line if it ends sooner. */
    public LocalDate boundUntil(Subscription subscription) {
        var month = BillingTime.month(clock.instant());
        var nearest = subscription.numbers().nearestMonth(month);
        var termEnd = tariffs.catalog()
                .find(subscription.contract().tariffIdIn(nearest), nearest)
                .flatMap(tariff -> minimumTermEnd(subscription, tariff))
                .orElse(month.atEndOfMonth());
        var end = subscription.numbers().end();
        return end != null && end.isBefore(termEnd) ? end : termEnd;
    }

    /** The fixed fees of the months after the running one, if the line ended on that day. */
    public Money feesAhead(Subscription subscription, LocalDate lastDay) {
        var whole = subscription.lineContract();
        var ended = new Contract(whole.firstTariffId(), whole.start(), lastDay, whole.events(), whole.continuedOn());
        return Stream.iterate(
                        BillingTime.month(clock.instant()).plusMonths(1),
                        month -> !month.atDay(1).isAfter(lastDay),
                        month -> month.plusMonths(1))
                .flatMap(month -> tariffs.catalog().terms(ended, month).stream())
                .flatMap(terms -> Balance.opening(terms).bill().lines().stream())
                .filter(fee -> FIXED.contains(fee.kind()))
                .map(Bill.Line::amount)
                .reduce(Money.ZERO, Money::plus);
    }

    public void chargeFee(Actor actor, long id, String feeId) {
        chargeFee(actor, id, feeId, null);
    }

    /** Refuses if the fee's amount is no longer the one that was shown. */
    public void chargeFee(Actor actor, long id, String feeId, @Nullable Money shown) {
        var held = holdAsStaff(actor, id);
        var fee = tariffOf(held).fees().oneOff(feeId).orElseThrow(Unavailable::new);
        if (shown != null && !shown.equals(fee.amount())) {
            throw new Refused("offer-outdated");
        }
        subscriptions.record(
                held, new ContractEvent.FeeCharged(clock.instant(), fee.id(), fee.amount(), fee.taxable()));
        audit.change(actor, held.subject(), Phrase.of("audit.fee", fee.name(), fee.amount()));
    }

    public void giveGoodwill(Actor actor, long id, Money amount) {
        var held = holdAsStaff(actor, id);
        if (amount.cents() <= 0) {
            throw new Refused("not-an-amount");
        }
        subscriptions.record(held, new ContractEvent.CreditGranted(clock.instant(), amount));
        audit.change(actor, held.subject(), Phrase.of("audit.credit", amount));
    }

    /** From today. The day on which the customer registered for it decides which discounts are open. */
    public void grantDiscount(Actor actor, long id, String discountId, LocalDate registered) {
        actor.requireStaff();
        subscriptions.holdCustomerOf(actor, id, List.of());
        var held = subscriptions.hold(actor, id);
        var today = BillingTime.day(clock.instant());
        var discount =
                tariffOf(held).discount(discountId).orElseThrow(() -> new Refused("no-such-discount", discountId));
        if (registered.isAfter(today) || !discount.isOpenTo(registered)) {
            throw new Refused("discount-closed", discount.name(), registered);
        }
        if (subscriptions.ofCustomer(actor, held.customerId()).stream().anyMatch(any -> hasDiscountFrom(any, today))) {
            throw new Refused("one-discount");
        }
        subscriptions.record(held, new ContractEvent.DiscountSet(notBeforeStart(held), discountId));
        audit.change(actor, held.subject(), Phrase.of("audit.discount", discount.name(), registered));
    }

    public void endDiscount(Actor actor, long id) {
        var held = holdAsStaff(actor, id);
        subscriptions.record(held, new ContractEvent.DiscountSet(notBeforeStart(held), null));
        audit.change(actor, held.subject(), Phrase.of("audit.discount-ended"));
    }

    /** What the discount that was set last takes off a whole month. */
    public Money monthlyDiscount(Subscription subscription) {
        var month = subscription.numbers().nearestMonth(BillingTime.month(clock.instant()));
        return subscription
                .contract()
                .latest(ContractEvent.DiscountSet.class, Instant.MAX)
                .map(ContractEvent.DiscountSet::discountId)
                .flatMap(id -> tariffs.catalog()
                        .find(subscription.contract().tariffIdIn(month), month)
                        .flatMap(tariff -> tariff.discount(id)))
                .map(discount -> discount.monthly())
                .orElse(Money.ZERO);
    }

    /** Whether a subscription has a discount that runs on the day or after it. */
    static boolean hasDiscountFrom(Subscription subscription, LocalDate day) {
        return !subscription.contract().endsBefore(day)
                && subscription
                        .contract()
                        .latest(ContractEvent.DiscountSet.class, Instant.MAX)
                        .map(ContractEvent.DiscountSet::discountId)
                        .isPresent();
    }

    private Instant notBeforeStart(Subscription subscription) {
        var start = BillingTime.startOf(subscription.start());
        return start.isAfter(clock.instant()) ? start : clock.instant();
    }

    private Subscription holdAsStaff(Actor actor, long id) {
        actor.requireStaff();
        return subscriptions.hold(actor, id);
    }
}
