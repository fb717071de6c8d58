package at.tarifblick.control;

import static at.tarifblick.support.Refusals.assertUnavailable;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.contract.Amendments;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.outbox.Backlog;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Line;
import at.tarifblick.support.Network;
import at.tarifblick.support.TestPortal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the network is told as a contract begins, ends or changes hands, and when it is told again. */
@Tag("database")
class NetworkOrdersTest {
    private static final Actor BOSS = Actor.SYSTEM.because("A test");

    private final TestPortal portal = TestPortal.empty();
    private final NetworkStates states = portal.get(NetworkStates.class);
    private final Line line = portal.line(Sheets.LIWEST);

    @Test
    void aLineIsUnblockedOnItsFirstDayAndBlockedAfterItsLastWithItsBarsKept() {
        var coming = portal.line(Sheets.LIWEST, "Sample Customer", "2025-03-22");
        portal.get(Amendments.class).end(BOSS, coming.id(), LocalDate.of(2025, 3, 24));
        assertThat(ordersOn("2025-03-21", coming)).isEmpty();
        assertThat(ordersOn("2025-03-22", coming)).containsExactly("unblock all");
        portal.get(Bars.class).set(coming.owner(), coming.id(), Bar.ROAMING, true);

        assertThat(ordersOn("2025-03-24", coming)).hasSize(2);
        assertThat(ordersOn("2025-03-25", coming)).containsExactly("unblock all", "bar roaming true", "block all");
        assertThat(ordersOn("2025-04-01", coming)).hasSize(3);
    }

    @Test
    void aNewOwnerStartsWithEveryRestrictionStatedOnce() {
        var buyer = portal.line(Sheets.LIWEST);
        portal.get(Bars.class).set(line.owner(), line.id(), Bar.ROAMING, true);
        portal.get(Corrections.class)
                .apply(
                        BOSS,
                        line.id(),
                        new Correction.HandOver(
                                YearMonth.of(2025, 4), null, buyer.row().customer()));

        assertThat(ordersOn("2025-04-01", line))
                .hasSize(1 + Restriction.values().length)
                .contains("unblock all");
        assertThat(ordersOn("2025-05-01", line)).hasSize(1 + Restriction.values().length);
    }

    @Test
    void aNumberThatWasAMistakeIsRelievedOfItsLinesBars() {
        var right = TestPortal.newNumber();
        portal.get(Bars.class).set(line.owner(), line.id(), Bar.ROAMING, true);

        portal.get(Corrections.class).apply(BOSS, line.id(), new Correction.OtherNumber(right.national()));

        assertThat(line.orders()).containsExactly("bar roaming true", "bar roaming false");
        assertThat(portal.network.about(right))
                .extracting(Network.Order::summary)
                .contains("bar roaming true");
    }

    @Test
    void sendingAllAgainTakesTheUnconfirmedLinesOrEveryOneInService() {
        var backlog = portal.get(Backlog.class);
        var quiet = portal.line(Sheets.LIWEST);
        portal.line(Sheets.LIWEST, "Sample Customer", "2025-03-25");
        portal.network.answerWith(500);
        portal.get(Bars.class).set(line.owner(), line.id(), Bar.ROAMING, true);
        line.webhooks();
        backlog.giveUp(BOSS, portal.get(Outbox.class).stuck(BOSS).getFirst().id());
        portal.network.answerWith(204);
        var progress = new Progress();

        assertThat(states.sendAllAgain(BOSS, NetworkStates.Extent.UNCONFIRMED, progress))
                .isOne();
        assertThat(List.of(line.orders(), quiet.orders())).containsExactly(List.of("bar roaming true"), List.of());
        assertThat(states.sendAllAgain(BOSS, NetworkStates.Extent.EVERYTHING, new Progress()))
                .isEqualTo(2);
        assertThat(quiet.orders()).hasSize(Restriction.values().length);
        assertThat(progress.percent()).isEqualTo(100);
        assertThat(portal.audited()).contains("Sent the state of all lines to the network again");
        assertUnavailable(() -> states.sendAllAgain(line.owner(), NetworkStates.Extent.EVERYTHING, progress));
    }

    @Test
    void aContractThatIsWithdrawnBeforeItsStartLeavesItsNumberClosed() {
        portal.clock.set("2025-06-03T10:00");
        var coming = portal.line(Sheets.LIWEST, "Sample Customer", "2025-07-01");

        portal.get(Corrections.class).apply(BOSS, coming.id(), new Correction.WithdrawContract());

        assertThat(coming.orders()).isEmpty();
        assertThat(ordersOn("2025-07-01", coming)).isEmpty();
    }

    @Test
    void aWithdrawnContractLeavesItsNumberAsItWasFound() {
        var opened = portal.line(Sheets.LIWEST, "Sample Customer", "2025-03-22");
        assertThat(ordersOn("2025-03-22", opened)).containsExactly("unblock all");
        portal.get(Bars.class).set(line.owner(), line.id(), Bar.ROAMING, true);

        for (var wrong : List.of(opened, line)) {
            portal.get(Corrections.class).apply(BOSS, wrong.id(), new Correction.WithdrawContract());
        }

        assertThat(ordersOn("2025-04-01", opened)).containsExactly("unblock all", "block all");
        assertThat(line.orders())
                .as("it was in service before")
                .containsExactly("bar roaming true", "bar roaming false");
    }

    private List<String> ordersOn(String day, Line of) {
        portal.clock.set(day + "T00:01");
        portal.get(CostWatch.class).turnTheMonth();
        return of.orders();
    }
}
