package at.tarifblick.rating;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.rating.charge.Area;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.charge.Source;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Increment;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.usage.Measure;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Two pieces of a session are explained as one charge. */
class ChargeSumsTest {
    private static final Rate MINUTE = Rate.perMinute(Amount.of("1"));
    private static final Refill MORE = new Refill("more", Allowance.DATA, 500, Money.of("2"));

    static Stream<LongFunction<Part>> steps() {
        return Stream.of(
                size -> new Part.Measured(Measure.TIME, size, Increment.EXACT, 2 * size),
                size -> new Part.Measured(Measure.TIME, size, Increment.blocksOf(60), size),
                size -> new Part.Covered(Allowance.DATA, size),
                size -> new Part.Covered(Allowance.EU_DATA, size),
                size -> new Part.Drawn(Source.PASS, "one", Measure.TIME, size),
                size -> new Part.Drawn(Source.PASS, "other", Measure.TIME, size),
                size -> new Part.Drawn(Source.ADD_ON, "one", Measure.TIME, size),
                size -> new Part.Refilled(MORE, size),
                size -> new Part.Refilled(new Refill("most", Allowance.DATA, 900, Money.of("3")), size),
                Part.Stopped::new,
                size -> new Part.Throttled(size, 64),
                size -> new Part.Throttled(size, 128),
                size -> new Part.Priced(Part.Basis.TARIFF, size, MINUTE, new Amount(size)),
                size -> new Part.Priced(Part.Basis.ROAMING, size, MINUTE, new Amount(size)),
                size -> new Part.Priced(Part.Basis.TARIFF, size, MINUTE.at(Amount.of("2")), new Amount(size)),
                size -> new Part.Waived(Limit.DATA_HOME, Money.of("60"), new Amount(-size)),
                size -> new Part.Waived(Limit.DATA_ABROAD, Money.of("60"), new Amount(-size)),
                size -> new Part.Waived(Limit.DATA_ABROAD, Money.of("120"), new Amount(-size)),
                size -> new Part.Shortened(1800),
                size -> Part.Free.INCOMING);
    }

    @Test
    void likeStepsAreAddedUpAndUnlikeOnesStayApart() {
        assertThat(growing(3).plus(growing(4))).isEqualTo(growing(7));
    }

    @Test
    void aStepThatOnlyTheLaterPieceHasComesLastUnlessItSaysThatItContinues() {
        var covered = new Part.Covered(Allowance.DATA, 5);

        assertThat(charge(covered).plus(charge(new Part.Continued(), new Part.Stopped(1))))
                .isEqualTo(charge(covered, new Part.Stopped(1)));
    }

    @Test
    void aPieceThatUsedNothingAddsNoStep() {
        var nothing = charge(Part.Free.NOTHING_USED);

        assertThat(List.of(nothing.plus(everyStep(1)), everyStep(1).plus(nothing)))
                .containsOnly(everyStep(1));
    }

    @Test
    void aChargeSumsItsStepsByWhatTheyMean() {
        var charge = everyStep(5);

        assertThat(charge.covered(Allowance.EU_DATA)).isEqualTo(5);
        assertThat(charge.covered(Allowance.SMS)).isZero();
        assertThat(charge.included())
                .as("the package and three other buckets, but not the EU limit")
                .isEqualTo(20);
        assertThat(charge.waived()).isEqualTo(new Amount(15));
    }

    /** Each step has another size, so that none can stand in for its neighbour. */
    private static Charge growing(long size) {
        var steps = steps().toList();
        return charge(IntStream.range(0, steps.size())
                .mapToObj(i -> steps.get(i).apply(size * (i + 1)))
                .toArray(Part[]::new));
    }

    private static Charge everyStep(long size) {
        return charge(steps().map(step -> step.apply(size)).toArray(Part[]::new));
    }

    private static Charge charge(Part... parts) {
        return new Charge(
                Area.AUSTRIA, Stream.of(parts).map(Part::amount).reduce(Amount.ZERO, Amount::plus), List.of(parts));
    }
}
