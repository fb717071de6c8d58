package at.tarifblick.rating;

import static at.tarifblick.OwnTariff.ABROAD;
import static at.tarifblick.OwnTariff.MARCH;
import static at.tarifblick.OwnTariff.OWN;
import static at.tarifblick.OwnTariff.PLAIN;
import static at.tarifblick.OwnTariff.charges;
import static at.tarifblick.OwnTariff.day;
import static at.tarifblick.OwnTariff.lastCharge;
import static at.tarifblick.OwnTariff.rate;
import static at.tarifblick.OwnTariff.terms;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Uses;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Session;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.rating.usage.Volume;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A session in reports, and a call in parts, cost what the whole would. */
class PiecesTest {
    private static final Instant BEGAN = day(10).plusSeconds(3600);

    @Test
    void aReportAddsWhatIsNewAtItsOwnTimeInWhateverOrderItCame() {
        var pieces = Session.whole(List.of(
                data(900, 400, 5000),
                data(300, 100, 1000).running(),
                data(600, 250, 3000).running()));

        assertThat(pieces)
                .extracting(Usage::start, Usage::seconds, Usage::bytesUp, Usage::bytesDown, Usage::before)
                .containsExactly(
                        tuple(BEGAN.plusSeconds(300), 300L, 100L, 1000L, 0L),
                        tuple(BEGAN.plusSeconds(600), 300L, 150L, 2000L, 1100 * Volume.BYTE),
                        tuple(BEGAN.plusSeconds(900), 300L, 150L, 2000L, 3250 * Volume.BYTE));
        assertThat(pieces)
                .extracting(usage -> Session.pieceOf(usage).key())
                .containsExactly("@300/1100", "@600/3250", "@end");
        assertThat(pieces.get(1).asSent()).isEqualTo(data(600, 250, 3000));
        assertThat(Session.from(pieces.get(1), List.of(data(900, 400, 5000)))).isEqualTo(pieces.subList(1, 3));
    }

    @Test
    void aCounterThatWentBackAddsNothingUntilItPassesItsHighestValue() {
        assertThat(Session.whole(
                        List.of(data(1, 0, 500).running(), data(2, 0, 200).running(), data(3, 0, 600))))
                .extracting(Usage::bytesDown)
                .containsExactly(500L, 0L, 100L);
    }

    @Test
    void ofEqualReportsTheLastComesLastAndTheOthersByCountry() {
        var swiss = megabytes(1).in("CH").at(BEGAN, "s").running();
        var italian = megabytes(1).in("IT").at(BEGAN, "s").running();

        assertThat(Session.whole(List.of(megabytes(1).at(BEGAN, "s"), italian, swiss)))
                .extracting(usage -> usage.country().code())
                .containsExactly("CH", "IT", "AT");
    }

    @Test
    void aLastReportAloneIsAnOrdinaryRecordAndNoOtherPieceIs() {
        var record = data(300, 1, 2);
        var stored = record.in(Session.pieceOf(record), "s@end");

        assertThat(Session.whole(List.of(stored))).containsExactly(record.as("s@end", BEGAN));
        assertThat(Stream.of(record.running(), record.asPart(2)))
                .extracting(
                        alone -> Session.pieceOf(Session.whole(List.of(alone)).getFirst())
                                .key())
                .containsExactly("@300/3", "#2");
    }

    @Test
    void aCallInPartsHasOneFirstIncrementAndIsListedOnce() {
        var month = rated(
                PLAIN + ABROAD,
                call("+12015550123", 40).at(day(11).minusSeconds(40), "c").asPart(1),
                call("+12015550123", 30).at(day(11), "c").asPart(2));

        assertThat(charges(month)).containsExactly("1.000000", "1.000000");
        assertThat(lastCharge(month).parts()).contains(new Part.Continued());
        assertThat(RatedMonth.joined(month.entries())).singleElement().satisfies(row -> {
            assertThat(row.usage().start()).isEqualTo(day(11).minusSeconds(40));
            assertThat(row.usage().seconds()).isEqualTo(70);
            assertThat(row.outcome()).isEqualTo(lastCharge(rate(PLAIN + ABROAD, OWN, call("+12015550123", 70))));
        });
    }

    @Test
    void aProvidersPricePerCallCountsOnceWhicheverPartBringsIt() {
        var premium = call("0900123456", 60).at(BEGAN, "c");
        var price = new ProviderPrice(Amount.of("2"), true);

        assertThat(charges(rated(
                        PLAIN, premium.asPart(1), premium.unlessPriced(price).asPart(2))))
                .containsExactly("2.000000", "0.000000");
        assertThat(premium.unlessPriced(price)
                        .unlessPriced(new ProviderPrice(Amount.of("3"), false))
                        .providerPrice())
                .isEqualTo(price);
    }

    @Test
    void theLongestCallBoundsAllItsReportsTogether() {
        var lines = PLAIN
                + "numbers: [{numbers: [0900], call: 3 per minute 60/60, longest-call: {minutes: 30, below: 1, then-minutes: 60}}]";
        var month = rated(
                lines,
                Stream.of(1200, 1800, 2400)
                        .map(seconds ->
                                call("0900123456", seconds).at(BEGAN, "c").running())
                        .toArray(Usage[]::new));
        var crossing = rated(
                lines,
                Stream.of(1200, 2400)
                        .map(seconds ->
                                call("0900123456", seconds).at(BEGAN, "c").running())
                        .toArray(Usage[]::new));

        assertThat(charges(month)).containsExactly("60.000000", "30.000000", "0.000000");
        assertThat(((Charge) month.entries().get(1).outcome()).part(Part.Shortened.class))
                .isEmpty();
        assertThat(charges(crossing)).containsExactly("60.000000", "30.000000");
        assertThat(lastCharge(crossing).parts()).contains(new Part.Shortened(1800));
    }

    @Test
    void aSessionIsListedForEachDayOnWhichItUsedAnything() {
        long day = 86_400;
        var month = rated(
                PLAIN,
                data(600, 10, 100).running(),
                data(1200, 30, 300).running(),
                data(day, 35, 400).running(),
                data(2 * day, 35, 400));

        assertThat(RatedMonth.joined(month.entries()))
                .extracting(RatedMonth.Entry::usage)
                .extracting(Usage::start, Usage::seconds, Usage::bytesUp, Usage::bytesDown)
                .containsExactly(tuple(BEGAN, 1200L, 30L, 300L), tuple(day(11), 3600L, 5L, 100L));
    }

    /** The EU limit is two blocks, and the surcharge a cent for each started kB beyond it. */
    @Test
    void theRestOfABegunBlockBearsNoEuSurcharge() {
        var lines = PLAIN.replace("64 KB", "512 KB")
                + "roaming: {eu-data: [{from: 2026-01-01, limit-mb: 1, surcharge: 10.24 per MB in 1 kB steps}]}";
        var reports = Stream.of(300, 1100, 1150)
                .map(kilobytes -> new Uses(
                                Service.DATA,
                                Direction.OUT,
                                "",
                                "IT",
                                kilobytes,
                                kilobytes * 1024L - 100_000 / kilobytes,
                                ProviderPrice.UNKNOWN)
                        .at(BEGAN, "s")
                        .running());

        assertThat(charges(rated(lines, reports.toArray(Usage[]::new))))
                .containsExactly("0.000000", "0.760000", "0.500000");
    }

    @Test
    void whatASessionUsesNextIsRoundedWithWhatItHasUsed() {
        var next = call("+12015550123", 20).at(BEGAN, "c");

        assertThat(next.after(0)).isEqualTo(next);
        assertThat(Stream.of(40, 41)
                        .map(used ->
                                charges(RatedMonth.of(terms(PLAIN + ABROAD, OWN, MARCH), List.of(next.after(used))))))
                .containsExactly(List.of("0.000000"), List.of("1.000000"));
    }

    private static Usage data(long seconds, long up, long down) {
        return new Usage(
                "s",
                BEGAN,
                Service.DATA,
                Direction.OUT,
                Destination.NONE,
                Country.HOME,
                seconds,
                up,
                down,
                ProviderPrice.UNKNOWN);
    }

    private static RatedMonth rated(String lines, Usage... sent) {
        return RatedMonth.of(terms(lines, OWN, MARCH), Session.whole(List.of(sent)));
    }
}
