package at.tarifblick.control;

import static at.tarifblick.Uses.megabytes;
import static at.tarifblick.support.Refusals.assertUnavailable;
import static at.tarifblick.support.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The bounds of each control, and what a line's own user may do: restrict, but never loosen. */
@Tag("database")
class WhoMayControlTest {
    private final TestPortal portal = TestPortal.empty();
    private final CostLimits limits = portal.get(CostLimits.class);
    private final Bars bars = portal.get(Bars.class);
    private final Refills refills = portal.get(Refills.class);
    private final Line line = portal.line(Sheets.LIWEST);

    @Test
    void aLinesUserLowersALimitAndSetsABarButUndoesNeither() {
        limits.set(line.user(), line.id(), Limit.DATA_ABROAD, Money.of("60"));
        limits.set(line.user(), line.id(), Limit.PERSONAL, Money.of("500"));
        bars.set(line.user(), line.id(), Bar.SIM, true);
        bars.set(line.user(), line.id(), Bar.SIM, true);

        assertThat(List.of(
                        refusalOf(() -> limits.set(line.user(), line.id(), Limit.DATA_ABROAD, Money.of("60.01"))),
                        refusalOf(() -> limits.set(line.user(), line.id(), Limit.PERSONAL, null)),
                        refusalOf(() -> bars.set(line.user(), line.id(), Bar.SIM, false))))
                .containsOnly("customer-only");
        assertThat(line.audited())
                .hasSize(4)
                .contains("Set the limit “Data abroad” to €60.00")
                .last()
                .asString()
                .startsWith("Barred: ");
        assertThat(line.notices()).containsExactly("Your SIM card is being locked");
    }

    @Test
    void aLimitLiesBetweenZeroAnd9999() {
        limits.set(line.owner(), line.id(), Limit.PERSONAL, Money.of("9999"));

        assertThat(Stream.of("-0.01", "9999.01"))
                .extracting(amount ->
                        refusalOf(() -> limits.set(line.owner(), line.id(), Limit.PERSONAL, Money.of(amount))))
                .containsOnly("limit-range");
    }

    @Test
    void onlyAStatutoryLimitThatIsNearCanBePassed() {
        limits.set(line.owner(), line.id(), Limit.PERSONAL, Money.of("1"));
        var status = line.use(megabytes(5).in("CH")).status();

        assertThat(Stream.of(Limit.values()).map(limit -> LimitStanding.of(status, limit)))
                .extracting(LimitStanding::canContinue, standing -> standing.stops(status))
                .containsExactly(tuple(false, false), tuple(true, true), tuple(false, true));
    }

    @Test
    void anAutomaticRefillIsSetOnceWithinItsBoundsAndLapsesWithItsPrice() throws IOException {
        var file = "{id: own, based-on: liwest-go-5g@2024-10-21, valid-from: 2024-10-21%s}";
        portal.publishTariff("own.yaml", file.formatted(""));
        var own = portal.line("own");
        var pack = own.status().tariff().refills().pack("data-1000").orElseThrow();
        assertThat(Stream.of(0, 11))
                .extracting(most -> refusalOf(() -> refills.automate(own.owner(), own.id(), pack, most)))
                .containsOnly("automatic-range");

        for (int most : List.of(1, 10, 10)) {
            refills.automate(own.owner(), own.id(), pack, most);
            portal.clock.advance(Duration.ofSeconds(1));
        }
        assertThat(own.notices()).containsExactly("Automatic refill is on", "Automatic refill is on");
        assertThat(own.audited()).endsWith("Automatic refill switched on: 1 GB of data, €3.90, at most 10 a month");
        assertThat(Refills.automatic(own.status(), Allowance.MINUTES)).isEmpty();
        assertThat(Refills.hasLapsed(own.status(), Allowance.DATA)).isFalse();

        portal.publishTariff(
                "own.yaml", file.formatted(", refills: {packs: [{id: data-1000, data-mb: 1000, price: 4.90}]}"));
        assertThat(Stream.of(Allowance.DATA, Allowance.MINUTES))
                .extracting(kind -> Refills.hasLapsed(own.status(), kind))
                .containsExactly(true, false);
    }

    @Test
    void anAutomaticRefillThatIsSwitchedOffBooksNoMoreAndHasNotLapsed() {
        refills.automate(
                line.owner(),
                line.id(),
                line.status().tariff().refills().pack("data-1000").orElseThrow(),
                1);
        portal.clock.advance(Duration.ofSeconds(1));
        refills.stopAutomatic(line.owner(), line.id(), Allowance.DATA);

        assertThat(line.use(megabytes(60_100)).total()).isEqualTo("21.00");
        assertThat(Refills.hasLapsed(line.status(), Allowance.DATA)).isFalse();
    }

    @Test
    void aRefillIsAuditedWithItsPrice() {
        line.use(megabytes(48_000)).book("data-5000");

        assertThat(line.audited()).endsWith("Booked a refill: 5 GB of data, €7.90");
    }

    @Test
    void fairUseIsSetByStaffWhereTheTariffHasIt() {
        var watch = portal.get(FairUseWatch.class);
        var telering = portal.line(Sheets.TELERING);

        assertUnavailable(() -> watch.setByStaff(line.owner(), line.id(), true));
        assertThat(refusalOf(() -> watch.setByStaff(Actor.SYSTEM, telering.id(), true)))
                .isEqualTo("no-fair-use");
        watch.setByStaff(Actor.SYSTEM, line.id(), true);
        assertThat(line.noticeTexts()).singleElement().asString().contains("€0.0264 per minute", "€1.86 per GB");
    }
}
