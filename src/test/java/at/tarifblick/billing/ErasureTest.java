package at.tarifblick.billing;

import static at.tarifblick.Uses.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.intake.ImportLog;
import at.tarifblick.metering.HeldRecords;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.money.Money;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestClock;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** When the records of a billed month go. */
@Tag("database")
class ErasureTest extends BillingFixture {
    @Test
    void recordsAreErasedOnlyOncePaidBeyondThreeMonthsAndWithNoOpenObjection() {
        var objections = portal.get(Objections.class);
        var record = call("+4930123456", 600).at(TestClock.at("2025-03-10T10:00"), "dear");
        var line = portal.line(Sheets.LIWEST).report(record);
        var unpaid = portal.line(Sheets.LIWEST).report(record);
        var paid = portal.line(Sheets.LIWEST).report(record);
        run("2025-03", "2025-04-03T05:00");
        Stream.of(line, paid)
                .forEach(each -> portal.api()
                        .json("invoices/" + invoices(each).getFirst().number() + "/payment", ""));
        Supplier<List<Boolean>> erased = () -> {
            portal.get(Erasure.class).eraseWhatIsDue();
            return Stream.of(line, unpaid, paid)
                    .map(each -> portal.get(Months.class)
                            .records(each.status("2025-03"))
                            .entries()
                            .isEmpty())
                    .toList();
        };

        portal.clock.set("2025-07-03T23:00");
        objections.raise(line.owner(), invoices(line).getFirst().number(), line.id(), "dear", "I did not call Germany");
        assertThat(erased.get()).containsExactly(false, false, false);

        portal.clock.set("2025-07-04T04:00");
        assertThatThrownBy(() -> objections.raise(
                        unpaid.owner(), invoices(unpaid).getFirst().number(), unpaid.id(), null, "Too late"))
                .hasMessage("An objection was possible until 3 July 2025.");
        assertThat(erased.get()).containsExactly(false, false, true);

        long open = objections.queue(AGENT).getFirst().id();
        assertThatThrownBy(() -> objections.answer(AGENT, open, "Too much", Money.of("22.21")))
                .isInstanceOf(Refused.class);
        Runnable answer = () -> objections.answer(AGENT, open, "You are right.", Money.of("2.20"));
        assertThat(Race.of(answer, answer)).containsExactly("objection-answered");
        assertThat(erased.get()).containsExactly(true, false, true);

        var again = portal.api().csv("usage", line.file(record));
        assertThat(again.counts()).containsExactly(0, 0, 0, 1);
        assertThat(portal.get(ImportLog.class)
                        .rejections(Actor.SYSTEM, again.json().get("import").asLong()))
                .extracting(Rejection::content)
                .containsExactly("");
        assertThat(line.total("2025-03")).isEqualTo("22.20");
        run("2025-07", "2025-08-03T05:00");
        assertThat(invoices(line))
                .extracting(invoice -> invoice.total().toString())
                .containsExactly("17.80", "22.20");
    }

    @Test
    void aMonthIsNeverBilledOnlyIfNoInvoiceHasItAndNoRunWillTakeIt() {
        var erasure = portal.get(Erasure.class);
        var line = portal.line(Sheets.LIWEST);
        run("2025-02", "2025-03-20T10:00");

        assertThat(Stream.of(-1, 0, 1))
                .extracting(later -> erasure.isNeverBilled(line.subscription(), FEBRUARY.plusMonths(later)))
                .as("another system's, billed, and still to bill")
                .containsExactly(true, false, false);
    }

    @Test
    void aFormerCustomerIsDoneWithOnceEvenACancelledInvoiceIsBeyondObjection() {
        var erasure = portal.get(Erasure.class);
        var line = portal.line(Sheets.LIWEST, "Sample Customer", "2025-03-01");
        run("2025-03", "2025-04-03T05:00");
        portal.get(Corrections.class).apply(BOSS, new Correction.CancelInvoice(1), new Progress());
        portal.get(Corrections.class).apply(BOSS, line.id(), new Correction.WithdrawContract());

        portal.clock.set("2025-07-03T23:00");
        assertThat(erasure.isDoneWith(List.of(line.subscription()))).isFalse();
        portal.clock.set("2025-07-04T04:00");
        assertThat(erasure.isDoneWith(List.of(line.subscription()))).isTrue();
    }

    @Test
    void aHeldRecordKeepsItsMonthUntilSomeoneDiscardsIt() {
        var held = portal.get(HeldRecords.class);
        var line = portal.line(Sheets.UPC_10)
                .report(call("+4930123456", 600).at(TestClock.at("2025-03-10T10:00"), "no-calls"));
        run("2025-03", "2025-04-03T05:00");
        portal.api().json("invoices/" + invoices(line).getFirst().number() + "/payment", "");
        portal.clock.set("2025-07-04T04:00");

        portal.get(Erasure.class).eraseWhatIsDue();
        assertThat(held.count()).isOne();
        assertThat(invoices(line).getFirst().erased()).isFalse();

        held.discard(Actor.SYSTEM.because("Not ours"), line.number(), Sheets.MARCH, Set.of("no-calls"));
        portal.get(Erasure.class).eraseWhatIsDue();
        assertThat(invoices(line).getFirst().erased()).isTrue();
        assertThat(line.audited()).endsWith("Erased the usage records of March 2025");
    }
}
