package at.tarifblick.outbox;

import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.control.Bars;
import at.tarifblick.control.NetworkState;
import at.tarifblick.control.Restriction;
import at.tarifblick.identity.Invitations;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.support.Network;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What the other side refuses is paused, shown, and can be sent again. */
class GivingUpTest extends DeliveryFixture {
    @Test
    void retryAfterHoldsForEveryLineAndNode() {
        portal.network.answerWith(429, "600");
        sendNotices(line, 3);
        dispatcher.deliverWebhooks();
        int asked = portal.network.asked().size();

        portal.network.answerWith(204);
        var other = portal.line(Sheets.LIWEST);
        lock(other, true);
        portal.clock.advance(Duration.ofSeconds(599));
        try (var node = anotherNode(portal.get(WebhookCarrier.class))) {
            node.deliverWebhooks();
        }
        assertThat(portal.network.asked()).hasSize(asked);
        assertThat(states.of(other.status()).of(Restriction.BAR_SIM)).isEqualTo(NetworkState.Stage.DELAYED);

        portal.clock.advance(Duration.ofSeconds(1));
        assertThat(other.orders()).containsExactly("bar sim true");
        assertThat(line.webhooks()).hasSize(3);
    }

    @Test
    void anEndpointThatIsGoneIsReportedAndLeftAloneUntilAnAdministratorOrANewUrlSaysOtherwise() {
        portal.network.answerWith(410);
        lock(line, true);
        dispatcher.deliverWebhooks();
        portal.network.answerWith(204);
        portal.clock.advance(Duration.ofDays(3));

        assertThat(line.orders()).isEmpty();
        assertThat(backlog.pause())
                .hasValueSatisfying(pause -> assertThat(pause.isForGood()).isTrue());
        assertThat(portal.get(MeterRegistry.class)
                        .get("tarifblick.webhook.paused")
                        .gauge()
                        .value())
                .isEqualTo(1);

        var moved = new WebhookSettings(portal.network.url() + "/new", Network.SECRET, "", 1, 1);
        try (var carrier = new WebhookCarrier(moved, portal.clock);
                var node = anotherNode(carrier)) {
            node.deliverWebhooks();
        }
        lock(line, false);
        assertThat(line.orders()).containsExactly("bar sim true");

        backlog.retryNow(administrator);
        assertThat(line.orders()).containsExactly("bar sim true", "bar sim false");
    }

    @Test
    void whatWasGivenUpIsUnconfirmedUntilItIsSentAgain() {
        portal.get(Bars.class).set(line.owner(), line.id(), Bar.ROAMING, true);
        line.use(megabytes(48_000));
        assertThat(states.of(line.status()).open())
                .containsExactly(entry(Restriction.BAR_ROAMING, NetworkState.Stage.UNDER_WAY));
        long revision = line.subscription().revision();
        dispatcher.deliverWebhooks();
        assertThat(states.of(line.status()).isConfirmed()).isTrue();
        assertThat(line.subscription().revision())
                .as("so that open pages follow")
                .isGreaterThan(revision);

        portal.network.answerBy(order -> order.isNotice() ? 204 : 500);
        portal.get(Bars.class).set(line.owner(), line.id(), Bar.ROAMING, false);
        line.book("data-5000");
        lock(line, true);
        for (int orders = 0; orders < 3; orders++) {
            dispatcher.deliverWebhooks();
            backlog.giveUp(administrator, outbox.stuck(administrator).getFirst().id());
        }
        assertThat(states.of(line.status()))
                .isEqualTo(new NetworkState(
                        Map.of(
                                Restriction.BAR_ROAMING,
                                NetworkState.Stage.NOT_SENT,
                                Restriction.BAR_SIM,
                                NetworkState.Stage.NOT_SENT),
                        NetworkState.Stage.NOT_SENT));
        assertThat(backlog.givenUpOrders()).isEqualTo(3);

        portal.network.answerWith(204);
        assertThatThrownBy(() -> states.sendAgain(line.owner(), line.id())).isInstanceOf(Unavailable.class);
        assertThatThrownBy(() -> states.sendAgain(administrator.because(""), line.id()))
                .isInstanceOf(Refused.class);
        states.sendAgain(administrator, line.id());
        states.sendAgain(administrator, line.id());

        assertThat(line.orders())
                .containsExactly(
                        "bar roaming true",
                        "bar sim true",
                        "bar roaming false",
                        "refill data-5000",
                        "bar data-outside-eu false",
                        "bar international-calls false",
                        "bar premium-numbers false",
                        "unthrottle",
                        "unblock chargeable-use",
                        "unblock data-outside-eu",
                        "unblock data-eu",
                        "unblock data-home",
                        "unblock all");
        assertThat(portal.network.asked().stream()
                        .filter(order ->
                                order.isAbout(line.number()) && order.summary().startsWith("refill"))
                        .map(Network.Order::id))
                .as("a refill keeps its id, so that it is not booked twice")
                .hasSize(2)
                .satisfies(ids -> assertThat(Set.copyOf(ids)).hasSize(1));
        assertThat(states.of(line.status()).isConfirmed()).isTrue();
        assertThat(backlog.givenUpOrders()).isZero();
        assertThat(portal.get(Audit.class).history(administrator, line.customerId(), 1))
                .extracting(audited -> audited.text().english())
                .containsExactly("Sent the state to the network again");
    }

    @Test
    void aMailThatIsRefusedForGoodIsShownAndKeepsNoLink() {
        relay.answerToRecipient = 550;
        portal.get(Invitations.class).inviteCustomer(administrator, line.customerId());
        dispatcher.deliverMail();

        assertThat(outbox.backlog()).isZero();
        assertThat(backlog.givenUp(administrator))
                .extracting(GivenUp::recipient, GivenUp::error)
                .containsExactly(tuple(line.row().email(), "550 Not here"));
        assertThat(jdbc.queryForList("SELECT body FROM outbox_given_up", String.class))
                .containsExactly("");

        portal.clock.advance(Duration.ofDays(32));
        backlog.tidyUp();
        assertThat(backlog.givenUpMailsAndNotices()).isZero();
    }
}
