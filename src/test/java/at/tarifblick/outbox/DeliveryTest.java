package at.tarifblick.outbox;

import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Invoices;
import at.tarifblick.billing.Objections;
import at.tarifblick.contract.Amendments;
import at.tarifblick.control.Bars;
import at.tarifblick.control.NetworkState;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.control.Restriction;
import at.tarifblick.identity.Invitations;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.storage.Progress;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Line;
import at.tarifblick.support.Network;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestPortal;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.jdbc.core.JdbcTemplate;

/** On a portal of its own, as a pause or a backlog concerns all its lines. */
@Tag("database")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DeliveryTest {
    private final Relay relay = new Relay(plain -> plain);
    private final TestPortal portal = new TestPortal(Map.of("spring.mail.port", "" + relay.port()));
    private final Dispatcher dispatcher = portal.get(Dispatcher.class);
    private final Outbox outbox = portal.get(Outbox.class);
    private final Backlog backlog = portal.get(Backlog.class);
    private final NetworkStates states = portal.get(NetworkStates.class);
    private final JdbcTemplate jdbc = portal.get(JdbcTemplate.class);
    private final Actor administrator = portal.staff(Role.ADMINISTRATOR).actor();
    private CountDownLatch release;
    private Line line;

    @BeforeEach
    void begin() {
        Stream.of("outbox", "outbox_pause", "outbox_given_up").forEach(table -> jdbc.update("DELETE FROM " + table));
        portal.clock.set(TestPortal.NOW);
        portal.network.answerWith(204);
        relay.answerToRecipient = 250;
        release = new CountDownLatch(1);
        line = portal.line(Sheets.LIWEST);
    }

    @AfterEach
    void letGo() {
        release.countDown();
    }

    @AfterAll
    void stop() {
        portal.close();
        relay.close();
    }

    @Test
    void ordersForSeveralLinesLeaveAtOnceAndInOrderWhileOneOfManyNoticesHangs() throws InterruptedException {
        var lines = List.of(line, portal.line(Sheets.LIWEST), portal.line(Sheets.LIWEST));
        var noticeArrived = new CountDownLatch(1);
        var locksArrived = new CountDownLatch(lines.size());
        var unlocksArrived = new CountDownLatch(lines.size());
        var answerLocks = new CountDownLatch(1);
        portal.network.answerBy(order -> {
            if (order.isNotice()) {
                noticeArrived.countDown();
                release.await();
            } else if (order.summary().equals("bar sim true")) {
                locksArrived.countDown();
                answerLocks.await();
            } else {
                unlocksArrived.countDown();
            }
            return 204;
        });
        int before = portal.network.asked().size();
        lines.forEach(each -> sendNotices(each, 10));
        dispatcher.poll();
        await(noticeArrived);

        lines.forEach(each -> lock(each, true));
        lines.forEach(each -> lock(each, false));
        dispatcher.poll();
        await(locksArrived);
        assertThat(unlocksArrived.getCount()).isEqualTo(3);
        answerLocks.countDown();
        await(unlocksArrived);
        assertThat(portal.network.asked().stream().skip(before).filter(Network.Order::isNotice))
                .hasSize(1);

        release.countDown();
        assertThat(lines).allSatisfy(each -> {
            assertThat(each.orders()).containsExactly("bar sim true", "bar sim false");
            assertThat(each.webhooks().stream().filter(Network.Order::isNotice))
                    .extracting(notice -> notice.json().get("text").asInt())
                    .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        });
    }

    @Test
    void aCommitWakesTheSendersWithoutAPoll() throws InterruptedException {
        var arrived = new CountDownLatch(1);
        portal.network.answerBy(order -> {
            arrived.countDown();
            return 204;
        });
        try (var node = anotherNode(portal.get(WebhookCarrier.class))) {
            portal.get(Transactions.class).run(() -> {
                lock(line, true);
                node.wakeOnCommit(Lane.ORDER);
            });
            await(arrived);
        }
    }

    @Test
    void aRefusedNoticeHoldsUpNoLockAndIsGivenUpAfterFiveDays() {
        portal.network.answerBy(order -> order.isNotice() ? 400 : 204);
        sendNotices(line, 1);
        assertThat(line.webhooks()).isEmpty();

        lock(line, true);
        assertThat(line.orders()).containsExactly("bar sim true");

        portal.network.answerWith(400);
        lock(line, false);
        for (int halfDays = 1; halfDays <= 11; halfDays++) {
            assertThat(backlog.givenUp(administrator)).isEmpty();
            portal.clock.advance(Duration.ofHours(12));
            dispatcher.deliverWebhooks();
        }
        assertThat(backlog.givenUp(administrator)).extracting(GivenUp::subject).containsExactly("notice");
        assertThat(outbox.stuck(administrator))
                .extracting(OutboxMessage::subject)
                .containsExactly("bar");
    }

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
        lock(line, true);
        line.book("data-5000");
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
    void aNewLockOvertakesTheRepeatsOfAllOtherLinesAndNoneOfItsOwn() throws InterruptedException {
        var last = portal.line(Sheets.LIWEST);
        var repeatArrived = new CountDownLatch(1);
        var lockArrived = new CountDownLatch(1);
        portal.network.answerBy(order -> {
            if (!order.isAbout(last.number())) {
                repeatArrived.countDown();
                release.await();
            } else if (order.summary().equals("bar sim true")) {
                lockArrived.countDown();
            }
            return 204;
        });
        assertThatThrownBy(() -> states.sendAllAgain(line.owner(), NetworkStates.Extent.EVERYTHING, new Progress()))
                .isInstanceOf(Unavailable.class);
        states.sendAllAgain(administrator, NetworkStates.Extent.EVERYTHING, new Progress());
        dispatcher.poll();
        await(repeatArrived);

        lock(last, true);
        dispatcher.pollOrders();
        await(lockArrived);

        release.countDown();
        assertThat(last.orders()).hasSize(12).contains("bar sim false").endsWith("bar sim true");
        assertThat(line.orders()).hasSize(11);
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

    @Test
    void whatConcernsACustomerIsTextedToALineInServiceOrNotAtAll() {
        var locked = line.sibling(Sheets.LIWEST);
        var running = line.sibling(Sheets.LIWEST);
        var gone = portal.line(Sheets.LIWEST);
        lock(locked, true);
        Stream.of(line, gone)
                .forEach(each ->
                        portal.get(Amendments.class).end(administrator, each.id(), LocalDate.parse("2025-03-10")));

        portal.get(BillRuns.class).run(Actor.SYSTEM, YearMonth.of(2025, 2), new Progress());
        long invoice = portal.get(Invoices.class)
                .ofCustomer(line.owner(), line.customerId())
                .getFirst()
                .number();
        var objections = portal.get(Objections.class);
        objections.raise(line.owner(), invoice, line.id(), null, "Too much");
        objections.answer(
                administrator, objections.queue(administrator).getFirst().id(), "It is right", Money.ZERO);

        assertThat(Stream.of(line, locked, running, gone))
                .extracting(each ->
                        each.webhooks().stream().filter(Network.Order::isNotice).count())
                .containsExactly(0L, 0L, 2L, 0L);
        assertThat(gone.notices())
                .containsExactly("Your contract ends on 10 March 2025", "Your invoice for February 2025");
        assertThat(locked.notices()).contains("Your SIM card is being locked");
    }

    private Dispatcher anotherNode(WebhookCarrier webhook) {
        var deliveries = portal.context().getAutowireCapableBeanFactory().createBean(Deliveries.class);
        return new Dispatcher(
                deliveries, portal.get(MailCarrier.class), webhook, portal.get(WebhookSettings.class), true);
    }

    private void lock(Line which, boolean locked) {
        portal.get(Bars.class).set(which.owner(), which.id(), Bar.SIM, locked);
    }

    private void sendNotices(Line to, int count) {
        var notices = IntStream.range(0, count)
                .mapToObj(i -> new Order(to.number(), "notice", Map.of("text", i)))
                .toList();
        portal.get(Transactions.class).run(() -> outbox.announce(List.of(), notices));
    }

    /** The limit only ends a test that has failed, and lies below the time-out that would free a hanging sender. */
    private static void await(CountDownLatch latch) throws InterruptedException {
        assertThat(latch.await(25, TimeUnit.SECONDS)).isTrue();
    }
}
