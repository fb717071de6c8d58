package at.tarifblick.rating;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.TariffFiles;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.charge.Source;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.Counters;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.Standing;
import at.tarifblick.rating.month.Tally;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.tariff.RefillTerms;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.wording.Explanations;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.TariffWords;
import at.tarifblick.wording.Texts;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Several months of the samples, with add-ons, passes and a refill that books itself. */
class SuccessionPropertiesTest {
    private static final YearMonth FIRST = YearMonth.of(2026, 2);
    private static final int MONTHS = 4;
    private static final Catalog CATALOG = TariffFiles.catalog(TariffFiles.withSamples(List.of(Sheets.ownFile("""
        fees: {monthly: 10}
        included: {minutes-or-sms: 100, data: 10 GB, carry-over: twice the volume}
        home: {call: 0,10 per minute 30/1, sms: 0,10, data: 2 per started GB in 64 kB steps}
        refills: {offered-from-percent: 80, packs: [{id: more, data: 5 GB, price: 4}]}
        """))));
    private static final RefillTerms EXTRAS =
            CATALOG.find("sample-light", FIRST).orElseThrow().refills();

    @Property(seed = "13", tries = 300)
    void noBucketGoesBelowZeroAndNoUnitIsUsedOrCarriedTwice(
            @ForAll("contracts") Contract contract, @ForAll("records") List<Usage> records) {
        var ofPasses = new HashMap<String, Long>();
        long carried = 0;
        for (var month : rate(contract, records)) {
            var balance = month.balance();
            var tally = balance.tally();
            long explained = 0;
            for (var entry : month.entries()) {
                if (entry.usage().service() == Service.DATA && entry.outcome() instanceof Charge charge) {
                    long billed = charge.part(Part.Measured.class)
                            .map(Part.Measured::billed)
                            .orElse(0L);
                    assertThat(charge.included()).isBetween(0L, billed);
                    explained += charge.included();
                }
            }
            long taken = 0;
            for (var stock : balance.terms().stocks()) {
                for (var bucket : stock.buckets()) {
                    var share = balance
                            .standing(
                                    stock,
                                    Collections.min(List.of(
                                            bucket.until().minusNanos(1),
                                            balance.terms().lastInstant())))
                            .shares()
                            .stream()
                            .filter(each -> each.bucket().equals(bucket))
                            .findFirst();
                    assertThat(tally.taken().of(bucket.id()))
                            .isBetween(0L, share.map(Standing.Share::size).orElse(0L));
                    taken += stock.allowance() == Allowance.DATA && bucket.source() != Source.STARTED
                            ? tally.taken().of(bucket.id())
                            : 0;
                    if (bucket.source() == Source.PASS) {
                        assertThat(ofPasses.merge(bucket.id(), tally.taken().of(bucket.id()), Long::sum))
                                .isLessThanOrEqualTo(bucket.grants().size() * 1024L * Volume.MB);
                    }
                }
            }
            assertThat(explained).isBetween(taken, taken + tally.taken().of("started"));
            assertThat(tally.opening().of("carried-over")).isEqualTo(carried);
            var included = balance.terms().tariff().included();
            carried = included.carryOverMegabytes() == 0
                    ? 0
                    : Math.min(
                            included.carryOverMegabytes() * Volume.MB,
                            balance.terms().own(Allowance.DATA)
                                    + carried
                                    - tally.taken().of("data")
                                    - tally.taken().of("carried-over"));
            assertThat(balance.bookedAutomatically()).hasSizeLessThanOrEqualTo(2);
        }
    }

    @Property(seed = "13", tries = 200)
    void anyOrderGivesTheSameBillsAndEveryChargeItsWords(
            @ForAll("contracts") Contract contract, @ForAll("records") List<Usage> records, @ForAll Random random) {
        var shuffled = new ArrayList<>(records);
        Collections.shuffle(shuffled, random);

        assertThat(rate(contract, shuffled)).zipSatisfy(rate(contract, records), (one, other) -> {
            assertThat(one.entries()).isEqualTo(other.entries());
            assertThat(one.balance().bill()).isEqualTo(other.balance().bill());
            for (var entry : one.entries()) {
                if (entry.outcome() instanceof Charge charge) {
                    assertThat(charge.parts().stream().map(Part::amount).reduce(Amount.ZERO, Amount::plus))
                            .isEqualTo(charge.amount());
                    assertThat(Language.values())
                            .allMatch(language -> !new Explanations(new TariffWords(
                                            Texts.in(language),
                                            one.balance().terms().tariff()))
                                    .text(charge)
                                    .isBlank());
                }
            }
        });
    }

    private static List<RatedMonth> rate(Contract contract, List<Usage> records) {
        var byMonth = Usage.byMonth(records, record -> record);
        var rated = new ArrayList<RatedMonth>();
        for (int i = 0; i < MONTHS; i++) {
            var terms = CATALOG.terms(contract, FIRST.plusMonths(i)).orElseThrow();
            var opening =
                    rated.isEmpty() ? Counters.NONE : rated.getLast().balance().closing();
            rated.add(RatedMonth.after(
                    new Balance(terms, Tally.openingWith(opening)), byMonth.getOrDefault(terms.month(), List.of())));
        }
        return rated;
    }

    @Provide
    Arbitrary<Contract> contracts() {
        var refill = new Refill("more", Allowance.DATA, 5120, Money.of("4"));
        var events = Combinators.combine(instants(), Arbitraries.integers().between(0, 5))
                .<ContractEvent>as((at, kind) -> switch (kind) {
                    case 0 -> new ContractEvent.RefillBooked(at, refill);
                    case 1, 2 -> new ContractEvent.AutoRefillSet(at, refill, kind);
                    case 3 ->
                        new ContractEvent.PackBooked(
                                at, EXTRAS.extra("data-3gb").orElseThrow());
                    default ->
                        new ContractEvent.PackBooked(
                                at, EXTRAS.extra("swiss-week").orElseThrow());
                });
        return Combinators.combine(
                        Arbitraries.of(CATALOG.ids()),
                        Arbitraries.integers().between(1, 28),
                        events.list().ofMaxSize(8))
                .as((tariff, firstDay, happened) -> new Contract(tariff, FIRST.atDay(firstDay), null, happened));
    }

    @Provide
    Arbitrary<List<Usage>> records() {
        var uses = Arbitraries.oneOf(
                Arbitraries.longs().between(0, 30_000).map(Uses::megabytes),
                Arbitraries.longs()
                        .between(0, 700)
                        .map(size -> Uses.megabytes(size).in("CH")),
                Arbitraries.longs()
                        .between(0, 30_000)
                        .map(size -> Uses.megabytes(size).in("IT")),
                Combinators.combine(
                                Arbitraries.of(Uses.MOBILE, "+4930123456"),
                                Arbitraries.longs().between(0, 30_000))
                        .as(Uses::call),
                Arbitraries.just(Uses.sms(Uses.MOBILE)));
        return Combinators.combine(
                        uses, instants(), Arbitraries.strings().alpha().ofLength(6))
                .as(Uses::at)
                .list()
                .ofMaxSize(60)
                .uniqueElements(Usage::id);
    }

    private static Arbitrary<Instant> instants() {
        return Arbitraries.integers()
                .between(0, 118)
                .map(days -> BillingTime.startOf(FIRST.atDay(1).plusDays(days)));
    }
}
