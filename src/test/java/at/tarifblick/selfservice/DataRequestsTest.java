package at.tarifblick.selfservice;

import static at.tarifblick.Uses.megabytes;
import static at.tarifblick.support.Refusals.assertUnavailable;
import static at.tarifblick.support.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.control.Bars;
import at.tarifblick.control.RefillOffer;
import at.tarifblick.identity.LineUsers;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.selfservice.DataRequest.Stage;
import at.tarifblick.support.Line;
import at.tarifblick.support.Race;
import at.tarifblick.support.Successors;
import at.tarifblick.support.TestPortal;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The sheet has a fee of 20.00 and 60 GB, and from 80% on sells 1 GB for 3.90 and 5 GB for 7.90. */
@Tag("database")
class DataRequestsTest {
    private final TestPortal portal = TestPortal.shared();
    private final DataRequests requests = portal.get(DataRequests.class);
    private final Line line = withUser(portal.line(Sheets.LIWEST).inEnglish());

    @Test
    void askingTwiceTellsOnceAndGrantingTwiceBooksOnce() {
        assertThat(refusalOf(this::ask)).as("nothing is on offer yet").isEqualTo("offer-outdated");
        line.use(megabytes(50_000));

        assertThat(Race.of(this::ask, this::ask)).isEmpty();

        assertThat(line.notices()).containsOnlyOnce("Jonas asks for more data");
        assertThat(line.total()).isEqualTo("20.00");
        var shown = offer();
        assertUnavailable(
                () -> requests.grant(line.user(), shown),
                () -> requests.grant(portal.line(Sheets.LIWEST).owner(), shown),
                () -> requests.decline(line.user(), line.id()),
                () -> requests.ask(line.owner(), line.id(), "data-5000"),
                () -> requests.ask(line.sibling(Sheets.LIWEST).user(), line.id(), "data-5000"));
        assertThat(Race.of(() -> requests.grant(line.owner(), shown), () -> requests.grant(line.owner(), shown)))
                .containsExactly("request-closed");
        assertThat(line.total()).isEqualTo("27.90");
        assertThat(stageOf(line)).contains(Stage.GRANTED);
        ask();
        assertThat(stageOf(line)).contains(Stage.OPEN);
    }

    @Test
    void aNoHoldsForTheDayAndARefillOfTheHoldersOwnGrantsARequest() {
        line.use(megabytes(50_000));
        ask();
        var shown = offer();
        requests.decline(line.owner(), line.id());
        assertThat(stageOf(line)).contains(Stage.DECLINED);
        assertThat(refusalOf(() -> requests.grant(line.owner(), shown))).isEqualTo("request-closed");
        assertThat(refusalOf(this::ask)).isEqualTo("request-declined");

        portal.clock.set("2025-03-21T00:00");
        ask();
        line.book("data-1000");

        assertThat(stageOf(line)).contains(Stage.GRANTED);
        assertThat(refusalOf(() -> requests.grant(line.owner(), shown))).isEqualTo("request-closed");
        assertThat(line.total()).isEqualTo("23.90");
    }

    @Test
    void nothingIsBookedAtAnotherPriceOrAgainstABarAndARequestGoesWithItsUser() {
        line.use(megabytes(50_000));
        ask();
        var shown = offer();
        var pack = shown.refill();
        var earlierPrice = new RefillOffer(
                line.id(),
                new Refill(pack.id(), pack.allowance(), pack.units(), Money.of("6.90")),
                shown.validUntil(),
                0);
        assertThat(refusalOf(() -> requests.grant(line.owner(), earlierPrice))).isEqualTo("request-outdated");

        portal.get(Bars.class).set(line.user(), line.id(), Bar.SIM, true);
        assertThat(requests.of(line.status()).orElseThrow().offerIn(line.status()))
                .isEmpty();
        assertThat(refusalOf(() -> requests.grant(line.owner(), shown))).isEqualTo("unusable");
        portal.clock.advance(Duration.ofMinutes(1));
        portal.get(Bars.class).set(line.owner(), line.id(), Bar.SIM, false);
        assertThat(offer()).isEqualTo(shown);

        portal.get(LineUsers.class).remove(line.owner(), line.id());
        assertUnavailable(this::ask);
        assertThat(stageOf(withUser(line))).isEmpty();
        assertThat(refusalOf(() -> requests.grant(line.owner(), shown))).isEqualTo("request-closed");
        assertThat(line.total()).isEqualTo("20.00");
    }

    @Test
    void aRequestLapsesWithItsMonthAndTheUserAsksAgainUnderANewNumber() {
        line.use(megabytes(50_000));
        ask();
        var ofMarch = offer();
        var next = Successors.newNumber(line, "2025-04");
        assertThat(stageOf(line)).contains(Stage.OPEN);

        portal.clock.set("2025-04-01T00:00");
        assertThat(stageOf(next)).isEmpty();
        assertThat(refusalOf(() -> requests.grant(line.owner(), ofMarch))).isEqualTo("contract-inactive");

        next.use(megabytes(50_000));
        requests.ask(line.user(), next.id(), "data-1000");
        var before = next.status().balance().bill().total();
        requests.grant(
                next.owner(),
                requests.of(next.status()).orElseThrow().offerIn(next.status()).orElseThrow());
        assertThat(next.status().balance().bill().total().minus(before)).isEqualTo(Money.of("3.90"));
    }

    private Line withUser(Line used) {
        portal.get(LineUsers.class).invite(used.owner(), used.id(), "Jonas", UUID.randomUUID() + "@example.org");
        return used;
    }

    private void ask() {
        requests.ask(line.user(), line.id(), "data-5000");
    }

    private RefillOffer offer() {
        return requests.of(line.status()).orElseThrow().offerIn(line.status()).orElseThrow();
    }

    private Optional<Stage> stageOf(Line used) {
        return requests.of(used.status()).map(DataRequest::stage);
    }
}
