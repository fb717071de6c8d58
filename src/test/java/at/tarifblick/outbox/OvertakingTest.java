package at.tarifblick.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Unavailable;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.storage.Progress;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Network;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

/** An order to the network waits for nothing but the earlier orders of its line. */
class OvertakingTest extends DeliveryFixture {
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
}
