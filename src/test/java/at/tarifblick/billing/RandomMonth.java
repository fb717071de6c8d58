package at.tarifblick.billing;

import at.tarifblick.Uses;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A month under a tariff, with a contract and usage that a seed chooses from all that the tariff sells. */
final class RandomMonth {
    private static final List<String> NUMBERS = List.of(
            Uses.MOBILE,
            Uses.MOBILE,
            "+4930123456",
            "+41441234567",
            "+12125550123",
            "+870773111632",
            "0810123456",
            "0821123456",
            "0900123456",
            "0901011234",
            "118811",
            "112");
    private static final List<String> COUNTRIES = List.of("AT", "AT", "AT", "IT", "IT", "CH", "US");

    private final Tariff tariff;
    private final YearMonth month;
    private final Random random;

    RandomMonth(Tariff tariff, long seed) {
        this.tariff = tariff;
        month = YearMonth.from(tariff.version().from()).plusMonths(1);
        random = new Random(seed);
    }

    RatedMonth rate() {
        return RatedMonth.of(
                new MonthTerms(tariff, contract(), month),
                IntStream.range(0, random.nextInt(120))
                        .mapToObj(i -> use().at(someTime(), "r" + i))
                        .toList());
    }

    private Contract contract() {
        var events = new ArrayList<ContractEvent>();
        tariff.discounts().forEach(discount -> events.add(new ContractEvent.DiscountSet(someTime(), discount.id())));
        tariff.refills().extras().forEach(pack -> events.add(new ContractEvent.PackBooked(someTime(), pack)));
        for (var refill : tariff.refills().packs()) {
            events.add(new ContractEvent.RefillBooked(someTime(), refill));
            events.add(new ContractEvent.AutoRefillSet(someTime(), refill, 3));
        }
        tariff.fees()
                .oneOff()
                .forEach(fee ->
                        events.add(new ContractEvent.FeeCharged(someTime(), fee.id(), fee.amount(), fee.taxable())));
        events.add(new ContractEvent.FairUseSet(someTime(), true));
        events.add(new ContractEvent.CreditGranted(someTime(), new Money(random.nextInt(900))));
        events.add(new ContractEvent.LimitSet(someTime(), Limit.PERSONAL, Money.of("25"), false));
        events.add(new ContractEvent.LimitSet(BillingTime.startOf(month), Limit.DATA_ABROAD, null, false));
        events.removeIf(event -> random.nextBoolean());
        var start = random.nextBoolean() ? month.atDay(1).minusMonths(2) : month.atDay(1 + random.nextInt(12));
        return new Contract(tariff.id(), start, random.nextInt(4) == 0 ? month.atDay(25) : null, events);
    }

    private Uses use() {
        var service = pick(List.of(
                Service.CALL, Service.CALL, Service.DATA, Service.DATA, Service.SMS, pick(List.of(Service.values()))));
        var country = pick(COUNTRIES);
        if (service == Service.DATA) {
            return new Uses(
                    service,
                    Direction.OUT,
                    "",
                    country,
                    0,
                    random.nextLong(1L << random.nextInt(8, 36)),
                    ProviderPrice.UNKNOWN);
        }
        return new Uses(
                service,
                random.nextInt(5) == 0 ? Direction.IN : Direction.OUT,
                pick(NUMBERS),
                country,
                service.measure() == Measure.TIME ? random.nextInt(1 << random.nextInt(4, 16)) : 0,
                0,
                random.nextBoolean()
                        ? ProviderPrice.UNKNOWN
                        : new ProviderPrice(new Amount(random.nextInt(5_000_000)), random.nextBoolean()));
    }

    private Instant someTime() {
        return BillingTime.startOf(month).plusSeconds(random.nextInt(27 * 86_400));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
