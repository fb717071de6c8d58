package at.tarifblick.rating.pairs;

import at.tarifblick.Uses;
import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.Recipes;
import at.tarifblick.catalog.TariffFiles;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.Counters;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.Tally;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.RefillTerms;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.yaml.FileFault;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A line on a random tariff for four months, across a turn of the year and of the law, with all that it books and uses. */
record Scenario(List<String> files, Catalog catalog, Contract contract, List<Usage> records) {
    private static final YearMonth FIRST = YearMonth.of(2026, 11);
    private static final int MONTHS = 4;
    private static final int DAYS = 120;

    private static final List<String> NUMBERS = List.of(
            Uses.MOBILE,
            Uses.MOBILE,
            Uses.MOBILE,
            Uses.MOBILE,
            Uses.MOBILE,
            "mailbox",
            "0720123456",
            "112",
            "120",
            "1450",
            "118811",
            "0800123456",
            "0810123456",
            "0900123456",
            "+4930123456",
            "+4989123456",
            "+41441234567",
            "+38649123456",
            "+12015550123",
            "+870773123456");

    static Scenario of(Dice dice) {
        var files = new RandomTariff(dice).files();
        var catalog = catalogOf(files);
        var start = dice.chance(15)
                ? null
                : dice.oneOf(List.of(LocalDate.of(2025, 12, 7), FIRST.atDay(1), FIRST.atDay(dice.between(2, 30))));
        var end = dice.chance(30) ? FIRST.plusMonths(MONTHS - 1).atDay(dice.between(1, 28)) : null;
        var tariff = catalog.find(RandomTariff.ID, FIRST).orElseThrow();
        var events = bookings(dice, tariff.refills());
        events.addAll(settings(dice, tariff));
        if (catalog.ids().contains(RandomTariff.OTHER_ID)) {
            events.add(new ContractEvent.TariffChanged(laterMonth(dice), RandomTariff.OTHER_ID));
        }
        var records = IntStream.range(0, dice.between(40, 120))
                .mapToObj(i -> usage(dice, "r" + i))
                .toList();
        return new Scenario(files, catalog, new Contract(RandomTariff.ID, start, end, events), records);
    }

    private static Catalog catalogOf(List<String> files) {
        try {
            return TariffFiles.catalog(files.stream().map(Recipes::parse).toList());
        } catch (FileFault fault) {
            throw new AssertionError("A valid tariff is refused:\n" + String.join("\n---\n", files), fault);
        }
    }

    private static List<ContractEvent> bookings(Dice dice, RefillTerms sold) {
        var events = new ArrayList<ContractEvent>();
        for (var refill : sold.packs()) {
            for (int i = dice.between(0, 2); i > 0; i--) {
                events.add(new ContractEvent.RefillBooked(instant(dice), refill));
                events.add(new ContractEvent.AutoRefillSet(instant(dice, DAYS / 2), refill, dice.between(0, 3)));
            }
        }
        for (var pack : dice.someOf(70, sold.extras())) {
            for (int i = pack.isPass() ? dice.between(1, 2) : 1; i > 0; i--) {
                var at = instant(dice);
                events.add(new ContractEvent.PackBooked(at, pack));
                if (dice.chance(25)) {
                    events.add(new ContractEvent.PackEnded(
                            dice.chance(20) ? at : BillingTime.endOf(BillingTime.month(at)), pack.id(), at));
                }
            }
        }
        return events;
    }

    private static List<ContractEvent> settings(Dice dice, Tariff tariff) {
        var fee = dice.oneOf(tariff.fees().oneOff());
        var events = new ArrayList<ContractEvent>(dice.someOf(
                50,
                List.of(
                        new ContractEvent.LimitSet(instant(dice), Limit.PERSONAL, Money.of("5"), false),
                        new ContractEvent.LimitSet(instant(dice), Limit.DATA_HOME, null, dice.chance(50)),
                        new ContractEvent.LimitSet(instant(dice), Limit.DATA_ABROAD, Money.of("100"), true),
                        new ContractEvent.FairUseSet(instant(dice), true),
                        new ContractEvent.FairUseSet(instant(dice), dice.chance(50)),
                        new ContractEvent.FeeCharged(instant(dice), fee.id(), fee.amount(), fee.taxable()),
                        new ContractEvent.CreditGranted(instant(dice), Money.of("7.50")),
                        new ContractEvent.MonthlyFeeSet(laterMonth(dice), tariff.id(), Money.of("10.55")))));
        dice.someOf(60, tariff.discounts())
                .forEach(discount -> events.add(new ContractEvent.DiscountSet(instant(dice), discount.id())));
        return events;
    }

    private static Usage usage(Dice dice, String id) {
        var service = dice.chance(20)
                ? dice.oneOf(List.of(Service.values()))
                : dice.oneOf(List.of(Service.CALL, Service.SMS, Service.DATA));
        boolean data = service == Service.DATA;
        var usage = new Uses(
                        service,
                        !data && dice.chance(15) ? Direction.IN : Direction.OUT,
                        data ? "" : dice.oneOf(NUMBERS),
                        dice.oneOf("AT", "AT", "AT", "AT", "IT", "IT", "CH", "US"),
                        service.measure() == Measure.TIME
                                ? dice.between(0, dice.oneOf(List.of(1, 100, 1000, 20_000)))
                                : 0,
                        data
                                ? dice.random()
                                        .nextLong(dice.oneOf(
                                                List.of(2L, Uses.MB, 300 * Uses.MB, 4000 * Uses.MB, 30_000 * Uses.MB)))
                                : 0,
                        dice.chance(70)
                                ? ProviderPrice.UNKNOWN
                                : new ProviderPrice(Amount.of(dice.oneOf("0.0436", "12")), dice.chance(50)))
                .at(instant(dice), id);
        return service.measure() != Measure.COUNT && dice.chance(10) ? usage.after(10L * dice.between(1, 500)) : usage;
    }

    private static Instant instant(Dice dice) {
        return instant(dice, DAYS);
    }

    /** Few enough that records and events often fall together. */
    private static Instant instant(Dice dice, int days) {
        return BillingTime.startOf(FIRST).plus(Duration.ofHours(12L * dice.between(0, 2 * days - 1)));
    }

    private static Instant laterMonth(Dice dice) {
        return BillingTime.startOf(FIRST.plusMonths(dice.between(1, MONTHS - 1)));
    }

    /** Each month opens with what the one before left. */
    List<RatedMonth> rated(BiFunction<Balance, List<Usage>, RatedMonth> rating) {
        var byMonth = Usage.byMonth(records, record -> record);
        var months = new ArrayList<RatedMonth>();
        for (int i = 0; i < MONTHS; i++) {
            var terms = catalog.terms(contract, FIRST.plusMonths(i)).orElseThrow();
            var opening = months.isEmpty()
                    ? Counters.NONE
                    : months.getLast().balance().closing();
            months.add(rating.apply(
                    new Balance(terms, Tally.openingWith(opening)), byMonth.getOrDefault(terms.month(), List.of())));
        }
        return months;
    }

    @Override
    public String toString() {
        return String.join("\n---\n", files) + "\n\n" + contract;
    }
}
