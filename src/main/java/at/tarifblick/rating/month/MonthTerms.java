package at.tarifblick.rating.month;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.tariff.Roaming;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Booking;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a tariff version and a contract grant in one billing month. */
public final class MonthTerms {
    private final Tariff tariff;
    private final Contract contract;
    private final YearMonth month;
    private final Instant begins;
    private final Instant ends;
    private final List<LocalDate> activeDays;
    private final List<Booking> bookings;
    private final List<AutoRefill> autoRefills;
    private final List<Stock> stocks;
    private final List<Stock> narrowestFirst;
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
        bookings = Booking.of(contract).stream()
                .filter(booking ->
                        booking.from().isBefore(ends) && booking.until().isAfter(begins))
                .toList();
        autoRefills = AutoRefill.of(contract, tariff, begins, ends);
        limitChanges = contract.all(ContractEvent.LimitSet.class).stream()
                .filter(change -> !change.thisMonthOnly() || contains(change.at()))
                .toList();
        fairUseChanges = contract.all(ContractEvent.FairUseSet.class);
        euSurcharge =
                tariff.roaming().euDataIn(month).map(Roaming.EuData::surcharge).orElse(null);
        stocks = Stocking.of(this);
        narrowestFirst = stocks.stream()
                .sorted(Comparator.comparingInt((Stock stock) -> stock.scope().width())
                        .thenComparing(stock -> stock.buckets().getFirst().until())
                        .thenComparing(stock -> stock.allowance() == Allowance.MINUTES_OR_SMS))
                .toList();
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

    /** The refills that were booked in this month. One of a day that the contract does not cover is neither granted nor billed. */
    public List<ContractEvent.RefillBooked> refills() {
        return events(ContractEvent.RefillBooked.class).stream()
                .filter(booked -> contract.covers(BillingTime.day(booked.at())))
                .toList();
    }

    /** The add-ons and passes that count at some time of this month. */
    public List<Booking> bookings() {
        return bookings;
    }

    /** The contract's days of this month on which an add-on counts. */
    public int daysOf(Booking addOn) {
        return (int) activeDays.stream()
                .filter(day -> !day.isBefore(BillingTime.day(addOn.from()))
                        && BillingTime.startOf(day).isBefore(addOn.until()))
                .count();
    }

    /** What a booking costs in this month: a pass all of its price when it begins, and an add-on its share by days. */
    public Money priceOf(Booking booking) {
        var price = booking.pack().price();
        if (booking.pack().isPass()) {
            return contains(booking.from()) && contract.covers(BillingTime.day(booking.from())) ? price : Money.ZERO;
        }
        return price.share(daysOf(booking), month.lengthOfMonth());
    }

    public List<AutoRefill> autoRefills() {
        return autoRefills;
    }

    /** All of the month's buckets, by what they are for. */
    public List<Stock> stocks() {
        return stocks;
    }

    List<Stock> narrowestFirst() {
        return narrowestFirst;
    }

    /** The general stock of a kind. */
    public Optional<Stock> stock(Allowance allowance) {
        for (var stock : stocks) {
            if (stock.allowance() == allowance && stock.scope().isGeneral()) {
                return Optional.of(stock);
            }
        }
        return Optional.empty();
    }

    /** The kinds of which there is a limited number for general use. */
    public List<Allowance> allowances() {
        return Stream.of(Allowance.values())
                .filter(allowance -> stock(allowance).isPresent() && own(allowance) < Quota.UNLIMITED)
                .toList();
    }

    /** The tariff's own units, shared for a part month, without refills. */
    public long own(Allowance allowance) {
        return granted(allowance, Instant.MIN);
    }

    /** The tariff's own units, and what was booked up to an instant. */
    public long granted(Allowance allowance, Instant at) {
        return stock(allowance)
                .map(stock -> Balance.opening(this).standing(stock, at).size())
                .orElse(0L);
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

    /** On data beyond the EU limit; absent without a limit. */
    public @Nullable Price euSurcharge() {
        return euSurcharge;
    }

    /** On all data in the EU of a line outside fair use, with or without an EU limit. */
    public @Nullable Price fairUseDataSurcharge() {
        return tariff.roaming().euRowIn(month).map(Roaming.EuData::surcharge).orElse(null);
    }

    /** The fee for a full month: that of the contract's first months, or else the regular one. */
    public Money monthlyFee() {
        var first = tariff.fees().firstMonths();
        return first != null && contract.isAmongFirst(first.months(), month) ? first.monthly() : regularFee();
    }

    /** The tariff's, or what the index clause has made of it. */
    public Money regularFee() {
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
