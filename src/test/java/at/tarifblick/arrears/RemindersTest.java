package at.tarifblick.arrears;

import static at.tarifblick.support.Camt.Payment.transfer;
import static at.tarifblick.support.Refusals.assertUnavailable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.billing.Objections;
import at.tarifblick.contract.Amendments;
import at.tarifblick.outbox.Dispatcher;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.rating.money.Money;
import at.tarifblick.support.Camt;
import at.tarifblick.support.PaymentsFixture;
import at.tarifblick.support.TestClock;
import java.time.LocalDate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** From a reminder to the block, and back. */
@Tag("database")
class RemindersTest extends PaymentsFixture {
    @Test
    void remindersLeadToTheBlockWhichPaymentLifts() {
        bank.bill("2025-02");
        var dunning = portal.get(Dunning.class);
        portal.clock.set("2025-03-18T09:10");
        assertThat(dunning.coming(line.owner(), line.customerId()))
                .extracting(next -> next.day().toString(), next -> next.fee().toString())
                .containsExactly(tuple("2025-03-24", "0.00"), tuple("2025-04-07", "7.00"), tuple("2025-04-22", "5.00"));

        chaseOn("2025-03-23", "2025-03-24", "2025-03-24", "2025-04-06", "2025-04-07", "2025-04-21");
        assertThat(line.notices())
                .endsWith(
                        "Your invoice for February 2025",
                        "A reminder: €20.00 is overdue",
                        "Last reminder: please pay €20.00 by 21 April 2025");
        assertThat(line.authorise(Uses.megabytes(1))).isEqualTo("allowed");

        chaseOn("2025-04-22", "2025-04-23");
        assertThat(line.authorise(Uses.megabytes(1))).isEqualTo("blocked-for-arrears");
        assertThat(line.authorise(Uses.call("112", 60))).isEqualTo("allowed");
        var number = bank.lastInvoice(line).printedNumber();
        bank.book(transfer("10.00", number));
        assertThat(line.subscription().suspended()).isTrue();
        bank.book(transfer("10.00", number));

        assertThat(line.orders()).containsExactly("block all", "unblock all");
        assertThat(line.audited()).contains("Lifted the block for arrears");
        assertThat(line.total()).as("with the reminder, the block and its end").isEqualTo("37.00");
    }

    @Test
    void anObjectionIsNotChasedAndADelayLiftsTheBlockForFree() {
        var other = portal.line(Sheets.LIWEST, "Sample Objector", "2025-02-01");
        bank.bill("2025-02");
        portal.get(Objections.class)
                .raise(other.owner(), bank.lastInvoice(other).number(), other.id(), null, "Too much");
        chaseOn("2025-03-24", "2025-04-07", "2025-04-22");
        assertThat(other.notices()).hasSize(1);
        assertThat(line.subscription().suspended()).isTrue();

        assertThatThrownBy(() ->
                        portal.get(ManualEntries.class).grantDelay(BOSS, line.customerId(), LocalDate.of(2025, 7, 22)))
                .hasMessageContaining("to 21 July 2025");
        portal.get(ManualEntries.class).grantDelay(BOSS, line.customerId(), LocalDate.of(2025, 5, 15));
        chaseOn("2025-04-30");

        assertThat(line.subscription().suspended()).isFalse();
        assertThat(line.total()).isEqualTo("32.00");
    }

    @Test
    void whoeverPaidInTimeKeepsNoFeeForTheBlockThoughTheStatementCameLate() {
        bank.bill("2025-02");
        chaseOn("2025-03-24", "2025-04-07", "2025-04-22");

        bank.send(Camt.statement(Camt.entry("late", "2025-04-21", transfer("20.00", "00000001"))));

        assertThat(line.total()).as("with the reminder's fee alone").isEqualTo("27.00");
        assertThat(line.noticeTexts().getLast()).contains("We have dropped the fee", "€5.00");
    }

    @Test
    void lessThanFiveEurosAreNotChasedNorWhatAnAnswerHasCredited() {
        var objections = portal.get(Objections.class);
        var dunning = portal.get(Dunning.class);
        bank.bill("2025-02");
        objections.raise(line.owner(), 1, line.id(), null, "Too much");
        objections.answer(BOSS, objections.queue(BOSS).getFirst().id(), "Partly right", Money.of("15"));

        chaseOn("2025-03-24");
        assertThat(line.notices()).endsWith("A reminder: €5.00 is overdue");
        assertThat(dunning.lastStep(line.owner(), line.customerId())).isPresent();
        assertThat(line.audited()).last().asString().endsWith("for €5.00");
        assertUnavailable(
                () -> dunning.lastStep(line.user(), line.customerId()),
                () -> portal.get(Debtors.class).all(line.owner()));

        bank.book(transfer("0.01", "00000001"));
        assertThat(dunning.lastStep(BOSS, line.customerId())).isEmpty();
    }

    @Test
    void aContractThatHasEndedIsRemindedWithoutAFeeOrAThreat() {
        portal.get(Amendments.class).end(BOSS, line.id(), LocalDate.of(2025, 3, 10));
        bank.bill("2025-02");

        chaseOn("2025-03-24", "2025-04-07", "2025-04-22");

        assertThat(line.notices().getLast()).startsWith("Last reminder");
        assertThat(line.noticeTexts().getLast()).doesNotContain("block", "€7.00");
        assertThat(portal.get(Debtors.class).all(BOSS))
                .extracting(Debtors.Debtor::total, debtor -> debtor.at(Debtors.Age.UP_TO_60))
                .containsExactly(tuple(Money.of("20"), Money.of("20")));
    }

    private void chaseOn(String... days) {
        for (var day : days) {
            portal.clock.set(day + "T09:10");
            portal.get(Dunning.class).chase();
            portal.get(Dispatcher.class).deliverMail();
        }
    }

    @Test
    void onlyTheChargeUnderObjectionIsSparedAndNothingThatIsOursToDraw() {
        line.report(Uses.call("+4930123456", 600).at(TestClock.at("2025-02-10T10:00"), "disputed"));
        var drawn = bank.withMandate(portal.line(Sheets.LIWEST, "Sample Drawn", "2025-02-01"));
        bank.bill("2025-02");
        portal.get(Objections.class)
                .raise(line.owner(), bank.lastInvoice(line).number(), line.id(), "disputed", "Not my call");

        chaseOn("2025-03-24");

        assertThat(bank.open(line)).isEqualTo("22.20");
        assertThat(line.notices().getLast()).isEqualTo("A reminder: €20.00 is overdue");
        assertThat(portal.get(Dunning.class).lastStep(BOSS, drawn.customerId())).isEmpty();
    }
}
