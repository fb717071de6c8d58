package at.tarifblick.selfservice;

import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.control.Bars;
import at.tarifblick.control.CostLimits;
import at.tarifblick.control.NetworkState;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Each cause, beside what the network is answered when it asks. */
class DiagnosisTest {
    private final TestPortal portal = TestPortal.empty();

    @Test
    void barsCountWhereTheyApplyAndALiftingCountsOnceTheNetworkHasConfirmedIt() {
        var line = portal.line(Sheets.LIWEST);
        assertThat(portal.get(Whereabouts.class).of(line.status())).isEqualTo(Country.HOME);
        line.useAt("2025-02-27T10:00", megabytes(1).in("IT"));
        assertThat(portal.get(Whereabouts.class).of(line.status()).code()).isEqualTo("IT");
        line.use(megabytes(1), megabytes(1).in("CH"));
        assertThat(portal.get(Whereabouts.class).of(line.status()).code()).isEqualTo("CH");

        set(line, Bar.PREMIUM_NUMBERS, true);
        set(line, Bar.DATA_OUTSIDE_EU, true);
        assertFinds(line, "IT", "allowed", new Diagnosis.NothingFound());
        assertFinds(line, "CH", "data-outside-eu-barred", new Diagnosis.Barred(Bar.DATA_OUTSIDE_EU));
        set(line, Bar.ROAMING, true);
        assertFinds(line, "IT", "roaming-barred", new Diagnosis.Barred(Bar.ROAMING));
        assertFinds(line, "AT", "allowed", new Diagnosis.NothingFound());
        line.orders();

        set(line, Bar.ROAMING, false);
        assertFinds(line, "IT", "allowed", new Diagnosis.Unconfirmed(NetworkState.Stage.UNDER_WAY));
        assertFinds(line, "AT", "allowed", new Diagnosis.NothingFound());
        line.orders();
        assertFinds(line, "IT", "allowed", new Diagnosis.NothingFound());

        set(line, Bar.SIM, true);
        assertFinds(line, "AT", "sim-locked", new Diagnosis.Barred(Bar.SIM));
        portal.get(Transactions.class).run(() -> {
            var subscriptions = portal.get(Subscriptions.class);
            subscriptions.suspend(subscriptions.hold(Actor.SYSTEM, line.id()), true);
        });
        assertFinds(line, "AT", "blocked-for-arrears", new Diagnosis.Arrears());
    }

    /** By the sheet, 6,000 MB beyond the 60,000 reach 60.00 at home, and 4 MB do in Switzerland. */
    @Test
    void aRefillHelpsAtTheLimitAtHomeButNotAtTheOneAbroad() {
        var line = portal.line(Sheets.LIWEST).use(megabytes(5).in("CH"), megabytes(67_000));
        assertFinds(line, "AT", "data-limit-at-home", new Diagnosis.LimitReached(Limit.DATA_HOME));
        assertFinds(line, "CH", "data-limit-abroad", new Diagnosis.LimitReached(Limit.DATA_ABROAD));
        assertThat(Diagnosis.refillHelps(line.status(), Country.HOME)).isTrue();
        assertThat(Diagnosis.refillHelps(line.status(), new Country("CH"))).isFalse();

        line.book("data-1000");
        assertFinds(line, "AT", "allowed", new Diagnosis.Unconfirmed(NetworkState.Stage.UNDER_WAY));
        line.orders();
        assertFinds(line, "AT", "allowed", new Diagnosis.NothingFound());

        var careful = portal.line(Sheets.LIWEST);
        portal.get(CostLimits.class).set(careful.owner(), careful.id(), Limit.PERSONAL, Money.of("5"));
        assertFinds(careful.use(megabytes(60_500)), "AT", "personal-limit", new Diagnosis.LimitReached(Limit.PERSONAL));
    }

    @Test
    void theTariffOrTheContractCanBeTheCause() throws IOException {
        var slowed = portal.line(Sheets.UPC_10).use(megabytes(10_241));
        assertFinds(slowed, "AT", "allowed", new Diagnosis.Throttled(64));
        assertFinds(
                portal.line(Sheets.LIWEST, "Sample", "2025-04-01"),
                "AT",
                "contract-inactive",
                new Diagnosis.OutOfContract());

        portal.clock.set("2026-03-20T10:00");
        var sample = Files.readString(Path.of(Sheets.SAMPLES_FOLDER, "sample-light.yaml"));
        portal.publishTariff("without-data-abroad.yaml", sample.substring(0, sample.indexOf("  data-zones:")));
        var stopped = portal.line("sample-light", "Sample", "2026-01-01")
                .use(megabytes(8_192), megabytes(1).in("CH"));
        assertFinds(stopped, "AT", "data-used-up", new Diagnosis.UsedUp());
        assertFinds(stopped, "CH", "no-price", new Diagnosis.NotOffered());
        assertThat(portal.get(Whereabouts.class).of(stopped.status()).code())
                .as("of the held record")
                .isEqualTo("CH");
    }

    private void set(Line line, Bar bar, boolean barred) {
        portal.clock.advance(Duration.ofSeconds(1));
        portal.get(Bars.class).set(line.owner(), line.id(), bar, barred);
    }

    private void assertFinds(Line line, String country, String authorisation, Diagnosis expected) {
        var status = line.status();
        assertThat(Diagnosis.of(
                        status,
                        new Country(country),
                        portal.get(NetworkStates.class).of(status)))
                .isEqualTo(expected);
        assertThat(line.authorise(megabytes(1).in(country))).isEqualTo(authorisation);
    }
}
