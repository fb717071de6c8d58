package at.tarifblick.outbox;

import static at.tarifblick.Uses.megabytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.control.Bars;
import at.tarifblick.control.NetworkState;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.control.Restriction;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Network;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestPortal;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("database")
class OutboxTest {
    @Test
    void aWebhookIsSignedOverItsIdTimeAndBody() throws GeneralSecurityException {
        var order = TestPortal.shared()
                .line(Sheets.LIWEST)
                .use(megabytes(5).in("CH"))
                .webhooks()
                .getFirst();

        var mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(Network.SECRET.getBytes(UTF_8), "HmacSHA256"));
        assertThat(order.signature())
                .isEqualTo("v1,"
                        + Base64.getEncoder()
                                .encodeToString(mac.doFinal(
                                        (order.id() + "." + order.timestamp() + "." + order.body()).getBytes(UTF_8))));
        assertThat(order.json().get("id").asString()).isEqualTo(order.id());
    }

    @Test
    void deadReceiversDelayNoRatingAndGetEverythingInOrderAfterARestart() throws IOException {
        int mailPort;
        try (var unused = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            mailPort = unused.getLocalPort();
        }
        var mailServer = new GreenMail(new ServerSetup(mailPort, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
        try (var portal = new TestPortal(Map.of("spring.mail.port", "" + mailPort))) {
            portal.network.answerWith(500);
            var line = portal.line(Sheets.LIWEST).use(megabytes(5).in("CH"));
            portal.get(Bars.class).set(line.owner(), line.id(), Bar.ROAMING, true);
            assertThat(line.total()).isEqualTo("80.00");

            for (int seconds : new int[] {0, 4, 1, 9}) {
                portal.clock.advance(Duration.ofSeconds(seconds));
                assertThat(line.webhooks()).isEmpty();
                assertThat(line.mails()).isEmpty();
            }
            assertThat(portal.get(Outbox.class).stuck(Actor.SYSTEM))
                    .as("the block, and the notice both ways: tried at 0 s and 5 s, and due at 15 s")
                    .extracting(OutboxMessage::channel, OutboxMessage::attempts)
                    .containsExactly(
                            tuple(OutboxMessage.Channel.WEBHOOK, 2),
                            tuple(OutboxMessage.Channel.MAIL, 2),
                            tuple(OutboxMessage.Channel.WEBHOOK, 2));

            portal.restart(Map.of());
            portal.network.answerWith(204);
            mailServer.start();
            line.use(megabytes(1).in("CH"));
            var dispatcher = portal.get(Dispatcher.class);
            Race.of(
                    dispatcher::deliverWebhooks,
                    dispatcher::deliverWebhooks,
                    dispatcher::deliverMail,
                    dispatcher::deliverMail);

            assertThat(line.webhooks())
                    .extracting(Network.Order::summary)
                    .containsExactly("block data-outside-eu", "bar roaming true", "notice");
            assertThat(mailServer.getReceivedMessages()).hasSize(1);
            assertThat(portal.get(Outbox.class).backlog()).isZero();

            portal.restart(Map.of("spring.mail.host", "", "tarifblick.webhook.url", ""));
            assertThat(line.use(megabytes(50_000)).notices())
                    .as("the inbox alone")
                    .hasSize(3);
            assertThat(portal.get(Outbox.class).backlog()).isZero();

            var network = portal.get(NetworkStates.class);
            portal.get(Bars.class).set(line.owner(), line.id(), Bar.SIM, true);
            portal.get(Bars.class).set(line.owner(), line.id(), Bar.ROAMING, false);
            assertThat(network.of(line.status()).open())
                    .as("without a webhook")
                    .containsEntry(Restriction.BAR_SIM, NetworkState.Stage.NOT_SENT)
                    .containsEntry(Restriction.BAR_ROAMING, NetworkState.Stage.NOT_SENT);
            assertThatThrownBy(() -> network.sendAgain(Actor.SYSTEM, line.id())).hasMessageContaining("No webhook");

            portal.restart(Map.of("tarifblick.webhook.url", portal.network.url()));
            assertThat(portal.get(NetworkStates.class)
                            .sendAllAgain(Actor.SYSTEM, NetworkStates.Extent.UNCONFIRMED, new Progress()))
                    .isOne();
            assertThat(line.orders()).endsWith("bar roaming false", "bar sim true");
            assertThat(portal.get(NetworkStates.class).of(line.status()).isConfirmed())
                    .isTrue();
        } finally {
            mailServer.stop();
        }
    }
}
