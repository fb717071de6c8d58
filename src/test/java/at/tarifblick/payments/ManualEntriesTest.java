package at.tarifblick.payments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.access.Role;
import at.tarifblick.access.Unavailable;
import at.tarifblick.arrears.Debtors;
import at.tarifblick.rating.money.Money;
import at.tarifblick.support.Camt;
import at.tarifblick.support.PaymentsFixture;
import at.tarifblick.support.Refusals;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("database")
class ManualEntriesTest extends PaymentsFixture {
    private final ManualEntries entries = portal.get(ManualEntries.class);

    @Test
    void cashSettlesTheOldestInvoiceAndACreditCanBeRefundedButNoMore() {
        bank.bill("2025-02");
        bank.bill("2025-03");
        var today = LocalDate.of(2025, 4, 3);
        entries.enterPayment(BOSS, line.customerId(), Money.of("25"), today);
        assertThat(account().open())
                .extracting(Claim::invoice, Claim::open)
                .containsExactly(tuple(bank.lastInvoice(line).number(), Money.of("15")));
        assertThat(refusals(
                        () -> entries.enterRefund(BOSS, line.customerId(), Money.of("0.01")),
                        () -> entries.enterPayment(BOSS, line.customerId(), Money.ZERO, today),
                        () -> entries.enterPayment(BOSS, line.customerId(), Money.of("1"), today.plusDays(1)),
                        () -> entries.enterPayment(BOSS, line.customerId(), Money.of("1"), today.minusYears(4))))
                .containsExactly("amount-range", "amount-range", "day-range", "day-range");

        entries.enterPayment(BOSS, line.customerId(), Money.of("20"), today);
        assertThat(refusals(() -> entries.enterRefund(BOSS, line.customerId(), Money.of("5.01"))))
                .containsExactly("amount-range");
        assertThatThrownBy(
                        () -> entries.enterRefund(portal.staff(Role.AGENT).actor(), line.customerId(), Money.of("5")))
                .isInstanceOf(Unavailable.class);
        entries.enterRefund(BOSS, line.customerId(), Money.of("5"));

        assertThat(account().balance()).isEqualTo(Money.ZERO);
        assertThat(line.audited()).contains("Entered a refund of €5.00", "Entered a payment of €25.00 on 3 April 2025");
    }

    @Test
    void aMarkPaysWhatIsOpenAndIsWithdrawnWithoutTheBanksPayment() {
        bank.bill("2025-02");
        var invoice = bank.lastInvoice(line);
        bank.book(Camt.Payment.transfer("8.00", invoice.printedNumber()));
        portal.clock.set("2025-03-10T10:00");
        entries.markPaid(BOSS, invoice.number());
        entries.markPaid(BOSS, invoice.number());
        assertThat(account().entries()).extracting(MoneyEntry::amount).containsExactly(Money.of("8"), Money.of("12"));
        assertThat(bank.lastInvoice(line).paidOn()).isEqualTo("2025-03-10");
        var agent = portal.staff(Role.AGENT).actor();
        assertThatThrownBy(() ->
                        entries.withdraw(agent, account().entries().getFirst().id()))
                .isInstanceOf(Unavailable.class);

        assertThat(List.of(entries.markUnpaid(agent, invoice.number()), entries.markUnpaid(agent, invoice.number())))
                .containsExactly(true, false);

        assertThat(account().open()).extracting(Claim::open).containsExactly(Money.of("12"));
        assertThat(bank.lastInvoice(line).paidOn()).isNull();
        assertThat(line.audited())
                .contains("Marked invoice " + invoice.printedNumber() + " for €12.00 as paid")
                .anyMatch(entry -> entry.endsWith("marked as unpaid"));
    }

    @Test
    void aDelayMovesWhatIsDueSoonerAndTheDebtsAgeWithIt() {
        bank.bill("2025-02");
        bank.bill("2025-03");
        portal.clock.set("2025-04-17T10:00");
        assertThat(debtor())
                .isEqualTo(new Debtors.Debtor(
                        line.customerId(),
                        Map.of(Debtors.Age.UP_TO_60, Money.of("20"), Debtors.Age.NOT_DUE, Money.of("20")),
                        31));

        entries.grantDelay(BOSS, line.customerId(), LocalDate.of(2025, 4, 30));

        assertThat(debtor())
                .isEqualTo(new Debtors.Debtor(line.customerId(), Map.of(Debtors.Age.NOT_DUE, Money.of("40")), -13));
        assertThat(line.notices().getLast()).isEqualTo("You have until 30 April 2025 to pay");
        assertThat(refusals(
                        () -> entries.grantDelay(BOSS, line.customerId(), LocalDate.of(2025, 4, 30)),
                        () -> entries.grantDelay(BOSS, line.customerId(), LocalDate.of(2025, 4, 17))))
                .containsExactly("nothing-due", "day-range");
    }

    @Test
    void anAgentWithdrawsCashOnceButNoRefund() {
        var agent = portal.staff(Role.AGENT).actor();
        bank.bill("2025-02");
        entries.enterPayment(agent, line.customerId(), Money.of("30"), LocalDate.of(2025, 3, 3));
        entries.enterRefund(BOSS, line.customerId(), Money.of("10"));
        var cash = account().entries().getFirst();
        var refund = account().entries().getLast();

        assertThat(Stream.of(agent, BOSS, line.owner()))
                .extracting(actor -> ManualEntries.mayWithdraw(actor, refund))
                .containsExactly(false, true, false);
        entries.withdraw(agent, cash.id());

        assertThat(refusals(() -> entries.withdraw(agent, cash.id()))).containsExactly("already-withdrawn");
        assertThat(account().entries()).containsExactly(refund);
        assertThat(account().open()).extracting(Claim::open).containsExactly(Money.of("30"));
        assertThat(line.audited()).endsWith("Withdrew the entry: Payment, €30.00, 3 March 2025");
    }

    private static List<String> refusals(ThrowingCallable... attempts) {
        return Stream.of(attempts).map(Refusals::refusalOf).toList();
    }

    private Debtors.Debtor debtor() {
        return portal.get(Debtors.class).all(BOSS).stream()
                .filter(debtor -> debtor.customerId() == line.customerId())
                .findFirst()
                .orElseThrow();
    }

    private Receivables.Standing account() {
        return portal.get(Receivables.class).of(BOSS, line.customerId());
    }
}
