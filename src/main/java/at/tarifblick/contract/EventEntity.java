package at.tarifblick.contract;

import static java.util.Objects.requireNonNull;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.terms.ContractEvent.BarSet;
import at.tarifblick.rating.terms.ContractEvent.CreditGranted;
import at.tarifblick.rating.terms.ContractEvent.DiscountSet;
import at.tarifblick.rating.terms.ContractEvent.FairUseSet;
import at.tarifblick.rating.terms.ContractEvent.FeeCharged;
import at.tarifblick.rating.terms.ContractEvent.LimitSet;
import at.tarifblick.rating.terms.ContractEvent.MonthlyFeeSet;
import at.tarifblick.rating.terms.ContractEvent.RefillBooked;
import at.tarifblick.rating.terms.ContractEvent.TariffChanged;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A {@link ContractEvent} in the columns that all kinds share. */
@Entity
@Table(name = "contract_event")
@Immutable
class EventEntity {
    enum Kind {
        REFILL,
        LIMIT,
        BAR,
        FAIR_USE,
        DISCOUNT,
        FEE,
        CREDIT,
        TARIFF,
        MONTHLY_FEE,
        PACK,
        PACK_END,
        AUTO_REFILL
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long subscriptionId;
    private Instant effectiveAt;

    @Enumerated(EnumType.STRING)
    private Kind kind;

    private @Nullable String subject;
    private @Nullable Long cents;
    private boolean flag;

    @Enumerated(EnumType.STRING)
    private @Nullable Allowance allowance;

    private @Nullable Long units;
    private @Nullable String detail;
    boolean withdrawn;

    boolean notSold;

    @Nullable
    Instant orderedAt;

    protected EventEntity() {}

    EventEntity(long subscriptionId, ContractEvent event) {
        this.subscriptionId = subscriptionId;
        effectiveAt = event.at();
        kind = switch (event) {
            case RefillBooked booked -> fill(Kind.REFILL, booked.refill());
            case ContractEvent.AutoRefillSet set -> {
                detail = EventDetail.most(set.most()).json();
                yield fill(Kind.AUTO_REFILL, set.refill());
            }
            case ContractEvent.PackBooked booked -> {
                var pack = booked.pack();
                detail = EventDetail.of(pack).json();
                yield fill(
                        Kind.PACK,
                        new Refill(
                                pack.id(),
                                pack.quota().allowance(),
                                pack.quota().units(),
                                pack.price()));
            }
            case ContractEvent.PackEnded ended -> {
                detail = EventDetail.began(ended.began()).json();
                yield fill(Kind.PACK_END, ended.packId(), null, false);
            }
            case LimitSet set -> fill(Kind.LIMIT, set.limit().name(), set.amount(), set.thisMonthOnly());
            case BarSet set -> fill(Kind.BAR, set.bar().name(), null, set.barred());
            case FairUseSet set -> fill(Kind.FAIR_USE, null, null, set.surcharged());
            case DiscountSet set -> fill(Kind.DISCOUNT, set.discountId(), null, false);
            case FeeCharged fee -> fill(Kind.FEE, fee.feeId(), fee.amount(), fee.taxable());
            case CreditGranted credit -> fill(Kind.CREDIT, null, credit.amount(), false);
            case TariffChanged changed -> fill(Kind.TARIFF, changed.tariffId(), null, false);
            case MonthlyFeeSet set -> fill(Kind.MONTHLY_FEE, set.tariffId(), set.monthly(), false);
        };
    }

    private Kind fill(Kind ofKind, Refill sold) {
        allowance = sold.allowance();
        units = sold.units();
        return fill(ofKind, sold.id(), sold.price(), false);
    }

    private Kind fill(Kind ofKind, @Nullable String about, @Nullable Money amount, boolean set) {
        subject = about;
        cents = amount == null ? null : amount.cents();
        flag = set;
        return ofKind;
    }

    ContractEvent event() {
        return switch (kind) {
            case REFILL -> new RefillBooked(effectiveAt, sold());
            case AUTO_REFILL -> new ContractEvent.AutoRefillSet(effectiveAt, sold(), requireNonNull(detail().most()));
            case PACK -> new ContractEvent.PackBooked(effectiveAt, pack(detail()));
            case PACK_END ->
                new ContractEvent.PackEnded(
                        effectiveAt, subject(), Instant.ofEpochMilli(requireNonNull(detail().beganMillis())));
            case LIMIT -> new LimitSet(effectiveAt, Limit.valueOf(subject()), cents == null ? null : amount(), flag);
            case BAR -> new BarSet(effectiveAt, Bar.valueOf(subject()), flag);
            case FAIR_USE -> new FairUseSet(effectiveAt, flag);
            case DISCOUNT -> new DiscountSet(effectiveAt, subject);
            case FEE -> new FeeCharged(effectiveAt, subject(), amount(), flag);
            case CREDIT -> new CreditGranted(effectiveAt, amount());
            case TARIFF -> new TariffChanged(effectiveAt, subject());
            case MONTHLY_FEE -> new MonthlyFeeSet(effectiveAt, subject(), amount());
        };
    }

    private Refill sold() {
        return new Refill(subject(), requireNonNull(allowance), requireNonNull(units), amount());
    }

    private Pack pack(EventDetail more) {
        return new Pack(
                new Quota(subject(), more.name(), sold().allowance(), sold().units(), more.scope()),
                amount(),
                more.hours());
    }

    private EventDetail detail() {
        return EventDetail.read(requireNonNull(detail));
    }

    private String subject() {
        return requireNonNull(subject);
    }

    private Money amount() {
        return new Money(requireNonNull(cents));
    }
}
