package at.tarifblick.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Invoices;
import at.tarifblick.billing.Objections;
import at.tarifblick.contract.Amendments;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Network;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which of a customer's lines gets a text. */
class RecipientsTest extends DeliveryFixture {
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
}
