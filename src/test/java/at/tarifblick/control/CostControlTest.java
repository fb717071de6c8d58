package at.tarifblick.control;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static at.tarifblick.Uses.sms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.TariffChanges;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.Statements;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("database")
class CostControlTest {
    private final TestPortal portal = TestPortal.empty();
    private final CostLimits limits = portal.get(CostLimits.class);
    private final Line line = portal.line(Sheets.LIWEST);

    @Test
    void aMonthOfDataAtHomeFromTheFirstWarningToTheNextMonth() {
        line.use(megabytes(48_000), megabytes(1000));
        assertThat(line.notices()).containsExactly("Data: 80% used", "Data: packs available");

        line.use(megabytes(11_000), megabytes(3000), megabytes(1800), megabytes(2000));
        assertThat(line.notices())
                .endsWith(
                        "Data: used up",
                        "Data in Austria: €30.00 so far",
                        "Data in Austria: 80% of the limit reached",
                        "Data in Austria: limit of €60.00 reached");
        assertThat(line.total()).isEqualTo("80.00");
        assertThat(line.authorise(megabytes(0))).isEqualTo("data-limit-at-home");

        // A refill lets data flow for its volume, and the limit stays.
        line.book("data-1000");
        assertThat(line.authorise(megabytes(0))).isEqualTo("allowed");
        line.use(megabytes(1100));
        assertThat(line.notices())
                .endsWith("Pack booked: 1 GB of data", "Data: used up", "Data in Austria: limit of €60.00 reached");
        assertThat(line.total()).isEqualTo("83.90");

        // Continuing charges what follows, never the €9.00 that was waived.
        continuePast(Limit.DATA_HOME);
        assertThat(line.use(megabytes(500)).total()).isEqualTo("88.90");
        assertThat(line.status().balance().tally().waived()).isEqualTo(Amount.of("9"));
        assertThat(line.orders())
                .containsExactly(
                        "block data-home",
                        "refill data-1000",
                        "unblock data-home",
                        "block data-home",
                        "unblock data-home");

        portal.clock.set("2025-04-02T10:00");
        assertThat(line.use(megabytes(70_000)).total()).isEqualTo("80.00");
    }

    @Test
    void abroadStopsAt60ThenAt120AndTheNewMonthLiftsIt() {
        line.use(megabytes(5).in("CH"));
        assertThat(line.authorise(megabytes(0).in("CH"))).isEqualTo("data-limit-abroad");
        assertThat(line.authorise(megabytes(0).in("DE"))).as("included data").isEqualTo("allowed");
        assertThat(line.mails().getLast().text()).contains("€ 15,36 pro MB");

        var shown = LimitStanding.of(line.status(), Limit.DATA_ABROAD);
        continuePast(Limit.DATA_ABROAD);
        assertThat(line.use(megabytes(5).in("CH")).total()).isEqualTo("140.00");
        assertThatThrownBy(() -> limits.continueThisMonth(line.owner(), line.id(), Sheets.MARCH, shown))
                .as("a stale tab")
                .isInstanceOf(Refused.class);
        assertThat(line.notices())
                .containsExactly("Data abroad: limit of €60.00 reached", "Data abroad: limit of €120.00 reached");

        portal.clock.set("2025-04-01T00:00:01");
        portal.get(CostWatch.class).turnTheMonth();
        portal.get(CostWatch.class).turnTheMonth();
        assertThat(line.orders())
                .containsExactly(
                        "block data-outside-eu",
                        "unblock data-outside-eu",
                        "block data-outside-eu",
                        "unblock data-outside-eu");
        assertThat(LimitStanding.of(line.status(), Limit.DATA_ABROAD).amount()).isEqualTo(Money.of("60"));
    }

    /** 39 blocks are €59.904, and the 40th would pass the limit. */
    @Test
    void roomForLessThanOneBlockIsAStop() {
        line.use(new Uses(Service.DATA, Direction.OUT, "", "CH", 0, 39 * 104_857, ProviderPrice.UNKNOWN));

        assertThat(line.authorise(megabytes(0).in("CH"))).isEqualTo("data-limit-abroad");
        assertThat(line.notices()).containsExactly("Data abroad: limit of €60.00 reached");
    }

    @Test
    void aLimitOfZeroAbroadLeavesIncludedDataAloneAndOptingOutLiftsIt() {
        limits.set(line.owner(), line.id(), Limit.DATA_ABROAD, Money.ZERO);
        assertThat(line.authorise(megabytes(0).in("CH"))).isEqualTo("data-limit-abroad");
        assertThat(line.authorise(megabytes(0).in("IT"))).isEqualTo("allowed");
        assertThat(line.use(megabytes(22_000).in("IT")).total()).isEqualTo("20.00");

        limits.set(line.owner(), line.id(), Limit.DATA_ABROAD, null);

        assertThat(line.use(megabytes(10).in("CH")).total()).isEqualTo("173.60");
        assertThat(line.orders())
                .containsExactly(
                        "block data-outside-eu", "block data-eu", "unblock data-eu", "unblock data-outside-eu");
    }

    @Test
    void aChangeNeverReachesARecordFromANetworkClockThatRunsAhead() {
        line.useAt("2025-03-20T10:03", megabytes(5).in("CH"));

        continuePast(Limit.DATA_ABROAD);

        assertThat(line.total()).isEqualTo("80.00");
        assertThat(line.authorise(megabytes(0).in("CH"))).isEqualTo("allowed");
    }

    @Test
    void aStandingWaiverNeedsTheCustomersOwnDeclaration() {
        assertThatThrownBy(() -> limits.waiveAtHome(line.owner(), line.id(), false))
                .isInstanceOf(Refused.class);
        assertThatThrownBy(() -> limits.waiveAtHome(new Actor(Role.AGENT, "Agent", 0, 0, "why"), line.id(), true))
                .isInstanceOf(Unavailable.class);

        limits.waiveAtHome(line.owner(), line.id(), true);
        portal.clock.set("2025-04-02T10:00");
        assertThat(line.use(megabytes(70_000)).total()).isEqualTo("120.00");

        limits.restoreAtHome(line.owner(), line.id());
        assertThat(line.use(megabytes(1000)).total()).isEqualTo("120.00");
        assertThat(portal.get(Audit.class).history(Actor.SYSTEM, line.customerId(), 2))
                .extracting(entry -> entry.text().english())
                .containsExactly("Set the limit “Data in Austria” to €60.00", "Lifted the limit “Data in Austria”");
    }

    @Test
    void aPersonalLimitCountsTheFirstIncrementAndChargesWhatStillArrives() {
        limits.set(line.owner(), line.id(), Limit.PERSONAL, Money.of("0.05"));
        assertThat(line.authorise(call(MOBILE, 0))).as("an included minute").isEqualTo("allowed");
        line.use(call(MOBILE, 60_000));

        assertThat(line.authorise(call(MOBILE, 0))).isEqualTo("personal-limit");
        assertThat(line.authorise(call("120", 0))).as("€0.04 a minute").isEqualTo("allowed");
        assertThat(line.use(call(MOBILE, 120)).total()).isEqualTo("20.20");
        assertThat(Stream.of(sms(MOBILE), call("0800123456", 0), call("133", 0).in("CH"))
                        .map(line::authorise))
                .containsOnly("allowed");
        assertThat(portal.get(Statements.class)
                        .page(line.owner(), line.id(), Sheets.MARCH, Statements.Filter.ALL, 0)
                        .items()
                        .getFirst()
                        .charge()
                        .parts())
                .contains(new Part.BeyondPersonalLimit(Money.of("0.05")));
        assertThat(line.orders()).contains("block chargeable-use");
        assertThat(line.notices()).endsWith("Personal limit: limit of €0.05 reached");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            PREMIUM_NUMBERS,     call, 0900123456,  AT, premium-numbers-barred,     0810123456,  AT
            INTERNATIONAL_CALLS, call, +4930123456, AT, international-calls-barred, +4930123456, DE
            DATA_OUTSIDE_EU,     data, '',          CH, data-outside-eu-barred,     '',          IT
            ROAMING,             call, 06641234567, IT, roaming-barred,             144,         IT
            SIM,                 call, 06641234567, AT, sim-locked,                 112,         US
            """)
    void aBarRefusesItsOwnKindAndNeverAnEmergency(
            Bar bar,
            String service,
            String number,
            String country,
            String reason,
            String openNumber,
            String openCountry) {
        var bars = portal.get(Bars.class);
        var barred = (service.equals("data") ? megabytes(0) : call(number, 0)).in(country);

        bars.set(line.owner(), line.id(), bar, true);
        assertThat(line.authorise(barred)).isEqualTo(reason);
        assertThat(line.authorise((service.equals("data") ? megabytes(0) : call(openNumber, 0)).in(openCountry)))
                .isEqualTo("allowed");

        bars.set(line.owner(), line.id(), bar, false);
        assertThat(line.authorise(barred)).isEqualTo("allowed");
        assertThat(line.orders())
                .containsExactly("bar " + Keywords.of(bar) + " true", "bar " + Keywords.of(bar) + " false");
    }

    @Test
    void aChangeDatedNextMonthLiftsNothingInThisOne() {
        var upc = portal.line(Sheets.UPC_10).use(megabytes(11_000));
        var changes = portal.get(TariffChanges.class);

        changes.order(upc.owner(), upc.id(), changes.options(upc.subscription()).getFirst());

        assertThat(upc.orders()).containsExactly("throttle 64");
    }

    @Test
    void aLimitOfZeroThatWasPassedForAMonthBlocksAgainInTheNext() {
        limits.set(line.owner(), line.id(), Limit.DATA_ABROAD, Money.ZERO);
        continuePast(Limit.DATA_ABROAD);

        portal.clock.set("2025-04-01T00:01");
        portal.get(CostWatch.class).turnTheMonth();

        assertThat(line.orders())
                .containsExactly("block data-outside-eu", "unblock data-outside-eu", "block data-outside-eu");
    }

    private void continuePast(Limit limit) {
        limits.continueThisMonth(line.owner(), line.id(), Sheets.MARCH, LimitStanding.of(line.status(), limit));
    }
}
