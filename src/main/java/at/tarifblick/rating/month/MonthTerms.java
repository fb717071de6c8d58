package at.tarifblick.rating.month;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Roaming;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a tariff version and a contract grant in one billing month. */
public final class MonthTerms {
    private final Tariff tariff;
    private final Contract contract;
    private final YearMonth month;
    private final Instant begins;
    private final Instant ends;
    private final List<LocalDate> activeDays;
    private final Map<Allowance, Long> ownUnits = new EnumMap<>(Allowance.class);
    private final List<ContractEvent.RefillBooked> refills;
    private final List<ContractEvent.LimitSet> limitChanges;
    private final List<ContractEvent.FairUseSet> fairUseChanges;
    private final @Nullable Price euSurcharge;

    public MonthTerms(Tariff tariff, Contract contract, YearMonth month) {
        this.tariff = tariff;
        this.contract = contract;
        this.month = month;
        begins = BillingTime.startOf(month);
        ends = BillingTime.endOf(month);
        activeDays = month.atDay(1)
                .datesUntil(month.plusMonths(1).atDay(1))
                .filter(contract::covers)
                .toList();
        refills = events(ContractEvent.RefillBooked.class);
        limitChanges = contract.all(ContractEvent.LimitSet.class).stream()
                .filter(change -> !change.thisMonthOnly() || contains(change.at()))
                .toList();
        fairUseChanges = contract.all(ContractEvent.FairUseSet.class);
        var euData = tariff.roaming().euDataIn(month);
        euSurcharge = euData.map(Roaming.EuData::surcharge).orElse(null);
        tariff.included().units().forEach(this::grant);
        euData.ifPresent(row -> grant(Allowance.EU_DATA, row.limitMegabytes()));
    }

    private void grant(Allowance allowance, long unitsOfFullMonth) {
        long units = Math.ceilDiv(unitsOfFullMonth * activeDays.size(), month.lengthOfMonth());
        ownUnits.put(allowance, units * allowance.unit());
    }

    public Tariff tariff() {
        return tariff;
    }

    public Contract contract() {
        return contract;
    }

    public YearMonth month() {
        return month;
    }

    public List<LocalDate> activeDays() {
        return activeDays;
    }

    /** The day on which the units expire: the month's last, or the contract's. */
    public LocalDate lastDay() {
        return activeDays.isEmpty() ? month.atEndOfMonth() : activeDays.getLast();
    }

    public Instant lastInstant() {
        return ends.minusNanos(1);
    }

    public boolean contains(Instant instant) {
        return !instant.isBefore(begins) && instant.isBefore(ends);
    }

    /** The events of a kind that fall in this month. */
    public <E extends ContractEvent> List<E> events(Class<E> kind) {
        return contract.all(kind).stream().filter(event -> contains(event.at())).toList();
    }

    /** The allowances that the tariff has. */
    public List<Allowance> allowances() {
        return List.copyOf(ownUnits.keySet());
    }

    /** The tariff's own units, shared for a part month, without refills. */
    public long own(Allowance allowance) {
        return ownUnits.getOrDefault(allowance, 0L);
    }

    /** The tariff's own units and the refills booked up to an instant. */
    public long granted(Allowance allowance, Instant at) {
        long granted = own(allowance);
        for (var booking : refills) {
            granted += booking.at().isAfter(at) ? 0 : booking.refill().addsTo(allowance);
        }
        return granted;
    }

    /** A limit's amount at an instant; absent where it is lifted or was never set. */
    public @Nullable Money limit(Limit limit, Instant at) {
        var amount = tariff.limits().defaultOf(limit);
        for (var change : limitChanges) {
            amount = change.limit() == limit && !change.at().isAfter(at) ? change.amount() : amount;
        }
        return amount;
    }

    public boolean isFairUseSurcharged(Instant at) {
        boolean surcharged = false;
        for (var change : fairUseChanges) {
            surcharged = change.at().isAfter(at) ? surcharged : change.surcharged();
        }
        return surcharged && tariff.roaming().fairUse() != null;
    }

    public @Nullable Price euSurcharge() {
        return euSurcharge;
    }

    /** The fee for a full month: the tariff's, or what the index clause has made of it. */
    public Money monthlyFee() {
        var tariffSince = contract.latest(ContractEvent.TariffChanged.class, begins)
                .map(ContractEvent::at)
                .orElse(Instant.MIN);
        return contract.latest(ContractEvent.MonthlyFeeSet.class, begins)
                .filter(adjusted -> adjusted.at().isAfter(tariffSince)
                        && adjusted.tariffId().equals(tariff.id()))
                .map(ContractEvent.MonthlyFeeSet::monthly)
                .orElse(tariff.fees().monthly());
    }
}
