package at.tarifblick.control;

import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.MonthSums;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.terms.Booking;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Transactions;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;

/**
 * Notes, at the first start after an upgrade, the packs that an earlier release sent with each booking, so that none is sent twice.
 * That release did not say when a change of tariff or the contract's end ended an add-on, so the next review makes up for that.
 */
@Component
class EarlierPackOrders implements SmartInitializingSingleton {
    private final ProvisionedStates states;
    private final Subscriptions subscriptions;
    private final Months months;
    private final Transactions transactions;

    EarlierPackOrders(ProvisionedStates states, Subscriptions subscriptions, Months months, Transactions transactions) {
        this.states = states;
        this.subscriptions = subscriptions;
        this.months = months;
        this.transactions = transactions;
    }

    /** Before the portal takes a request or runs a job. */
    @Override
    public void afterSingletonsInstantiated() {
        for (var number : states.withUnnotedPacks()) {
            transactions.run(() -> states.notePacks(
                    number,
                    subscriptions.holdAll(List.of(number)).all().stream()
                            .filter(line -> line.number().equals(number) && !line.isWithdrawn())
                            .flatMap(line -> Stream.concat(bookingsOf(line).stream(), latestRefillsOf(line).stream()))
                            .toList()));
        }
    }

    /** What a hand-over copied from the days before it was never sent for the new number. */
    private static List<ProvisionedPack> bookingsOf(Subscription line) {
        var booked = line.contract().events().stream()
                .filter(event -> !(event instanceof ContractEvent.TariffChanged))
                .toList();
        return ProvisionedPack.numbered(
                Booking.of(new Contract(line.contract().firstTariffId(), null, null, booked)).stream()
                        .filter(booking -> line.contract().continuedOn() == null
                                || !BillingTime.day(booking.from()).isBefore(line.start()))
                        .map(booking -> ProvisionedPack.of(booking, 0)));
    }

    /** Only the last month with a record, or with a booked refill, can be the running one. */
    private List<ProvisionedPack> latestRefillsOf(Subscription line) {
        return Stream.concat(
                        months.sums(line, YearMonth.from(line.start())).stream()
                                .filter(sums -> sums.rated() > 0)
                                .map(MonthSums::month),
                        line.contract().all(ContractEvent.RefillBooked.class).stream()
                                .map(booked -> BillingTime.month(booked.at())))
                .max(Comparator.naturalOrder())
                .flatMap(month -> months.find(line, month))
                .map(status -> ProvisionedPack.numbered(ProvisionedPack.refillsOf(status)))
                .orElse(List.of());
    }
}
