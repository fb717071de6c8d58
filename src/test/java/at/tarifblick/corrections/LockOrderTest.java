package at.tarifblick.corrections;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import at.tarifblick.Sheets;
import at.tarifblick.billing.Objections;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Line;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

/** The customer is locked first, and then their lines in the order of their numbers. Any other order could deadlock with a bill run or a correction. */
@Tag("database")
class LockOrderTest extends CorrectionsFixture {
    @Test
    void anAnswerThatWaitsForTheFirstLineHasNotLockedTheSecond() throws Exception {
        var second = line.sibling(Sheets.LIWEST, "2025-02-01");
        var bank = new Bank(portal);
        bank.bill("2025-02");
        var objections = portal.get(Objections.class);
        objections.raise(line.owner(), bank.lastInvoice(line).number(), second.id(), null, "Too much");
        var answer =
                new Correction.Answer(objections.queue(BOSS).getFirst().id(), "You are right", new BigDecimal("5"));

        assertWaitsWithoutLocking(second, () -> lock(line), () -> corrections.apply(AGENT, second.id(), answer));

        assertThat(second.total()).isEqualTo("15.00");
    }

    @Test
    void aChangeOfAddressThatWaitsForTheCustomerHasNotLockedTheirLine() throws Exception {
        var customers = portal.get(Customers.class);

        assertWaitsWithoutLocking(
                line,
                () -> portal.get(JdbcTemplate.class)
                        .update("UPDATE customer SET language = language WHERE id = ?", line.customerId()),
                () -> customers.moveHouse(line.owner(), line.customerId(), "Musterweg 2", "4020", "Linz"));

        assertThat(customers.get(BOSS, line.customerId()).contact().street()).isEqualTo("Musterweg 2");
    }

    /** While another transaction has the earlier lock, the work waits, and a third can still lock the later line. */
    private void assertWaitsWithoutLocking(Line later, Runnable earlierLock, Runnable work) throws Exception {
        var transactions = portal.get(Transactions.class);
        var locked = new CompletableFuture<Boolean>();
        var release = new CompletableFuture<Boolean>();
        try (var threads = Executors.newCachedThreadPool()) {
            try {
                var other = threads.submit(() -> transactions.run(() -> {
                    earlierLock.run();
                    locked.complete(true);
                    release.join();
                }));
                locked.get(30, SECONDS);
                var waiting = threads.submit(work);
                assertThatExceptionOfType(TimeoutException.class).isThrownBy(() -> waiting.get(1, SECONDS));

                assertThat(threads.submit(() -> transactions.run(() -> lock(later))))
                        .succeedsWithin(Duration.ofSeconds(10));

                release.complete(true);
                other.get(30, SECONDS);
                waiting.get(30, SECONDS);
            } finally {
                release.complete(true);
            }
        }
    }

    private void lock(Line locked) {
        portal.get(Subscriptions.class).hold(BOSS, locked.id());
    }
}
