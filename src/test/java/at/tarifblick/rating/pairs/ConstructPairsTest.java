package at.tarifblick.rating.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.catalog.Recipes;
import at.tarifblick.catalog.SchemaKeys;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.usage.Usage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;

/**
 * Random tariffs from all keys, with random bookings and usage. {@code -Dpairs.seed=N} chooses other ones, and {@code -Dpairs.rounds=N}
 * takes N times as many.
 */
class ConstructPairsTest {
    private static final List<String> EXCLUSIVE_KEYS = List.of(
            "included.data + included.data-mb",
            "included.minutes + included.minutes-or-sms",
            "included.minutes + refills.packs[].minutes-or-sms",
            "included.minutes-or-sms + included.sms",
            "included.minutes-or-sms + refills.packs[].minutes",
            "included.minutes-or-sms + refills.packs[].sms",
            "included.sms + refills.packs[].minutes-or-sms",
            "refills.packs[].data + refills.packs[].data-mb",
            "refills.packs[].minutes + refills.packs[].minutes-or-sms",
            "refills.packs[].minutes-or-sms + refills.packs[].sms");

    /** A pool earns no credit, and data that stops is neither slowed down nor bought by the started unit. */
    private static final List<String> EXCLUSIVE_CONSTRUCTS =
            List.of("MINUTES_CREDIT + POOL", "STARTED_UNIT + STOP", "STOP + THROTTLE");

    private final PairCoverage keys = new PairCoverage(SchemaKeys.ALL);
    private final PairCoverage constructs =
            new PairCoverage(Stream.of(Construct.values()).map(Construct::name).toList());
    private boolean failed;

    @Property(seed = "1", tries = 600, shrinking = ShrinkingMode.OFF)
    void everyBillIsSaneExplainedAndIndependentOfArrival(@ForAll("seeds") long seed) {
        var dice = new Dice(new Random(seed + Long.getLong("pairs.seed", 0)));
        for (int round = Integer.getInteger("pairs.rounds", 1); round > 0; round--) {
            failed = true;
            var scenario = Scenario.of(dice);
            try {
                check(scenario, dice);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(failure + "\n\n" + scenario, failure);
            }
            failed = false;
        }
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    /** A run that a failure has cut short has that to report. */
    @AfterProperty
    void everyPairHasOccurred() {
        if (failed) {
            return;
        }
        assertThat(keys.missing()).as("keys and pairs of keys that no file had").isEqualTo(EXCLUSIVE_KEYS);
        assertThat(constructs.missing())
                .as("constructs that never took effect on one line")
                .isEqualTo(EXCLUSIVE_CONSTRUCTS);
    }

    private void check(Scenario scenario, Dice dice) {
        var months = scenario.rated(RatedMonth::after);
        for (var month : months) {
            var rules = new MonthRules(month);
            rules.everyChargeIsOfSaneSizeAndExplained();
            rules.everyLineIsItsQuantityTimesItsPrice();
            rules.onlyDiscountsAndCreditsLowerTheBillAndByNoMoreThanTheyAreWorth();
            rules.noMeterIsAbsurd();
        }
        assertThat(scenario.rated((opening, records) -> oneByOne(opening, records, dice)))
                .zipSatisfy(months, (arrived, inOrder) -> {
                    assertThat(arrived.entries()).isEqualTo(inOrder.entries());
                    assertThat(arrived.balance().tally())
                            .isEqualTo(inOrder.balance().tally());
                    assertThat(arrived.balance().bill())
                            .isEqualTo(inOrder.balance().bill());
                });
        keys.add(scenario.files().stream()
                .map(Recipes::parse)
                .flatMap(SchemaKeys::in)
                .toList());
        constructs.add(Construct.in(months));
    }

    /** As the portal takes them: a record later than all others is appended, and any other has the month rated again. */
    private static RatedMonth oneByOne(Balance opening, List<Usage> records, Dice dice) {
        var arriving = new ArrayList<>(records);
        Collections.shuffle(arriving, dice.random());
        var month = new RatedMonth(opening, List.of());
        for (int i = 0; i < arriving.size(); i++) {
            var usage = arriving.get(i);
            if (i > 0
                    && Usage.RATING_ORDER.compare(
                                    usage, month.entries().getLast().usage())
                            < 0) {
                month = RatedMonth.after(opening, arriving.subList(0, i + 1));
                continue;
            }
            var step = month.balance().append(usage);
            assertThat(step.balance().bill().total())
                    .as("the bill after %s", usage)
                    .isGreaterThanOrEqualTo(month.balance().bill().total());
            var entries = new ArrayList<>(month.entries());
            entries.add(new RatedMonth.Entry(usage, step.outcome()));
            month = new RatedMonth(step.balance(), entries);
        }
        return month;
    }
}
