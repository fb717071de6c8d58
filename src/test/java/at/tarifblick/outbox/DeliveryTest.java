package at.tarifblick.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.support.Race;
import java.time.Duration;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

/** Each order leaves once and in order, whichever node sends it or dies. */
class DeliveryTest extends DeliveryFixture {
    @Test
    void twoNodesSendEachOrderOnceAndInOrder() {
        var expected = new ArrayList<String>();
        for (int i = 0; i < 30; i++) {
            lock(line, i % 2 == 0);
            expected.add("bar sim " + (i % 2 == 0));
        }
        try (var node = anotherNode(portal.get(WebhookCarrier.class))) {
            Race.of(node::deliverWebhooks, dispatcher::deliverWebhooks);
        }
        assertThat(line.orders()).isEqualTo(expected);
    }

    @Test
    void theOrderOfANodeThatDiedLeavesOnceItsClaimIsOver() {
        lock(line, true);
        var claimed = portal.get(Deliveries.class)
                .begin(Lane.ORDER, portal.get(WebhookCarrier.class))
                .orElseThrow();

        portal.clock.advance(Duration.ofSeconds(59));
        backlog.retryNow(administrator);
        assertThat(line.orders()).isEmpty();
        assertThatThrownBy(() -> backlog.giveUp(administrator, claimed.id())).hasMessageContaining("being sent");

        portal.clock.advance(Duration.ofSeconds(1));
        assertThat(line.orders()).containsExactly("bar sim true");
    }

    @Test
    void whileTheDatabaseRefusesWritesNothingIsSentAndNothingTwiceAfterwards() {
        lock(line, true);
        lock(line, false);
        jdbc.execute("ALTER TABLE outbox ADD CONSTRAINT refusing CHECK (attempts = 0)");
        assertThat(line.orders()).as("no claim can be written").isEmpty();
        jdbc.execute("ALTER TABLE outbox DROP CONSTRAINT refusing");

        jdbc.execute("CREATE TABLE refusing (id BIGINT REFERENCES outbox (id))");
        jdbc.update("INSERT INTO refusing SELECT id FROM outbox");
        for (int round = 0; round < 3; round++) {
            assertThat(line.orders()).as("no outcome can be written").containsExactly("bar sim true");
            portal.clock.advance(Duration.ofMinutes(5));
        }
        jdbc.execute("DROP TABLE refusing");

        assertThat(line.orders()).containsExactly("bar sim true", "bar sim false");
    }
}
