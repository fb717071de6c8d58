package at.tarifblick.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.control.Bars;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.springframework.boot.SpringApplication;
import org.springframework.jdbc.core.JdbcTemplate;

/** A line in an empty portal, whose mail goes to a relay that can refuse it. */
@Tag("database")
abstract class DeliveryFixture {
    static final Relay relay = new Relay(plain -> plain);

    static {
        SpringApplication.getShutdownHandlers().add(relay::close);
    }

    final TestPortal portal = TestPortal.empty(Map.of("spring.mail.port", "" + relay.port()));
    final Dispatcher dispatcher = portal.get(Dispatcher.class);
    final Outbox outbox = portal.get(Outbox.class);
    final Backlog backlog = portal.get(Backlog.class);
    final NetworkStates states = portal.get(NetworkStates.class);
    final JdbcTemplate jdbc = portal.get(JdbcTemplate.class);
    final Actor administrator = portal.staff(Role.ADMINISTRATOR).actor();
    CountDownLatch release;
    Line line;

    @BeforeEach
    void begin() {
        relay.answerToRecipient = 250;
        dispatcher.deliverMail();
        release = new CountDownLatch(1);
        line = portal.line(Sheets.LIWEST);
    }

    @AfterEach
    void letGo() {
        release.countDown();
    }

    Dispatcher anotherNode(WebhookCarrier webhook) {
        var deliveries = portal.context().getAutowireCapableBeanFactory().createBean(Deliveries.class);
        var carriers = new Carriers(
                portal.get(MailCarrier.class),
                webhook,
                Optional.empty(),
                portal.get(Stationery.class),
                invoice -> Optional.empty());
        return new Dispatcher(deliveries, carriers, portal.get(WebhookSettings.class), true);
    }

    void lock(Line which, boolean locked) {
        portal.get(Bars.class).set(which.owner(), which.id(), Bar.SIM, locked);
    }

    void sendNotices(Line to, int count) {
        var notices = IntStream.range(0, count)
                .mapToObj(i -> new Order(to.number(), "notice", Map.of("text", i)))
                .toList();
        portal.get(Transactions.class).run(() -> outbox.announce(List.of(), notices));
    }

    /** The limit only ends a test that has failed, and lies below the time-out that would free a hanging sender. */
    static void await(CountDownLatch latch) throws InterruptedException {
        assertThat(latch.await(25, TimeUnit.SECONDS)).isTrue();
    }
}
