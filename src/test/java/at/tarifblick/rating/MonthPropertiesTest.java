package at.tarifblick.rating;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.Tally;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.wording.Explanations;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.TariffWords;
import at.tarifblick.wording.Texts;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class MonthPropertiesTest {
    private static final String SEED = "20250301";
    private static final Instant BEGIN = BillingTime.startOf(Sheets.MARCH);

    @Property(seed = SEED, tries = 300)
    void theOrderOfArrivalNeverChangesABill(
            @ForAll("terms") MonthTerms terms, @ForAll("records") List<Usage> records, @ForAll Random random) {
        var shuffled = new ArrayList<>(records);
        Collections.shuffle(shuffled, random);

        assertThat(RatedMonth.of(terms, shuffled)).isEqualTo(RatedMonth.of(terms, records));
    }

    @Property(seed = SEED, tries = 300)
    void appendingToAStoredTallyEqualsReplaying(
            @ForAll("terms") MonthTerms terms, @ForAll("records") List<Usage> records) {
        var tally = Tally.EMPTY;
        var outcomes = new ArrayList<Outcome>();
        for (var usage : records.stream().sorted(Usage.RATING_ORDER).toList()) {
            // Each step knows only the events that had happened by then.
            var contract = terms.contract();
            var known = contract.events().stream()
                    .filter(event -> !event.at().isAfter(usage.start()))
                    .toList();
            var then = new MonthTerms(
                    terms.tariff(),
                    new Contract(contract.firstTariffId(), contract.start(), contract.end(), known),
                    terms.month());
            var step = new Balance(then, tally).append(usage);
            outcomes.add(step.outcome());
            tally = step.balance().tally();
        }

        var replayed = RatedMonth.of(terms, records);
        assertThat(tally).isEqualTo(replayed.balance().tally());
        assertThat(outcomes)
                .isEqualTo(replayed.entries().stream()
                        .map(RatedMonth.Entry::outcome)
                        .toList());
    }

    @Property(seed = SEED, tries = 300)
    void anExplanationsPartsAddUpToItsCharge(
            @ForAll("terms") MonthTerms terms, @ForAll("records") List<Usage> records) {
        var month = RatedMonth.of(terms, records);
        var sum = Amount.ZERO;
        for (var entry : month.entries()) {
            if (entry.outcome() instanceof Charge charge) {
                assertThat(charge.parts().stream().map(Part::amount).reduce(Amount.ZERO, Amount::plus))
                        .isEqualTo(charge.amount());
                assertThat(charge.amount().micros()).isNotNegative();
                for (var language : Language.values()) {
                    assertThat(new Explanations(new TariffWords(Texts.in(language), terms.tariff())).text(charge))
                            .isNotBlank();
                }
                sum = sum.plus(charge.amount());
            }
        }
        assertThat(month.balance().tally().charged()).isEqualTo(sum);
    }

    @Property(seed = SEED, tries = 300)
    void noAllowanceGoesBelowZeroAndNoDataChargePassesItsLimit(
            @ForAll("terms") MonthTerms terms, @ForAll("records") List<Usage> records) {
        var balance = Balance.opening(terms);
        for (var usage : records.stream().sorted(Usage.RATING_ORDER).toList()) {
            balance = balance.append(usage).balance();
            for (var allowance : Allowance.values()) {
                assertThat(balance.left(allowance, usage.start())).isNotNegative();
            }
        }
        assertThat(balance.tally().homeData()).isLessThanOrEqualTo(Amount.of("60"));
        assertThat(balance.tally().dataAbroad()).isLessThanOrEqualTo(Amount.of("120"));
    }

    @Provide
    Arbitrary<MonthTerms> terms() {
        var events = Combinators.combine(instants(), Arbitraries.integers().between(0, 4))
                .<ContractEvent>as((at, kind) -> switch (kind) {
                    case 0 ->
                        new ContractEvent.RefillBooked(at, new Refill("data", Allowance.DATA, 1000, Money.of("3.90")));
                    case 1 ->
                        new ContractEvent.RefillBooked(
                                at, new Refill("minutes", Allowance.MINUTES, 300, Money.of("4.90")));
                    case 2 -> new ContractEvent.LimitSet(at, Limit.DATA_ABROAD, Money.of("120"), true);
                    case 3 -> new ContractEvent.LimitSet(at, Limit.PERSONAL, Money.of("5"), false);
                    default -> new ContractEvent.FairUseSet(at, true);
                });
        return Combinators.combine(
                        Arbitraries.of(Sheets.CATALOG.ids()),
                        Arbitraries.integers().between(1, 20),
                        events.list().ofMaxSize(4))
                .as((tariff, firstDay, happened) -> Sheets.opening(
                                new Contract(tariff, Sheets.MARCH.atDay(firstDay), null, happened))
                        .terms());
    }

    @Provide
    Arbitrary<List<Usage>> records() {
        var numbers = Arbitraries.of(
                Uses.MOBILE,
                "mailbox",
                "112",
                "120",
                "0800123",
                "0810123",
                "0900123456",
                "0901051234",
                "1234",
                "+4930123456",
                "+12015550123",
                "+870773123456");
        var prices = Arbitraries.of(
                ProviderPrice.UNKNOWN,
                new ProviderPrice(Amount.of("0.0436"), false),
                new ProviderPrice(Amount.of("12"), true));
        var uses = Combinators.combine(
                        Arbitraries.of(Service.class),
                        Arbitraries.of(Direction.OUT, Direction.OUT, Direction.IN),
                        numbers,
                        Arbitraries.of("AT", "AT", "DE", "HR", "CH", "US", "JP"),
                        Arbitraries.longs().between(0, 40_000),
                        Arbitraries.longs().between(0, 50_000 * Uses.MB),
                        prices)
                .as(Uses::new);
        return Combinators.combine(
                        uses, instants(), Arbitraries.strings().alpha().ofLength(6))
                .as(Uses::at)
                .list()
                .ofMaxSize(60)
                .uniqueElements(Usage::id);
    }

    /** Few enough that records often start at the same instant. */
    private static Arbitrary<Instant> instants() {
        return Arbitraries.integers().between(0, 60).map(halfDays -> BEGIN.plus(Duration.ofHours(12L * halfDays)));
    }
}
