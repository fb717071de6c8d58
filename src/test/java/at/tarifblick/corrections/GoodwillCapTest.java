package at.tarifblick.corrections;

import static at.tarifblick.Uses.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Unavailable;
import at.tarifblick.contract.Amendments;
import at.tarifblick.contract.Contracts;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.selfservice.Leaving;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Race;
import at.tarifblick.support.Successors;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** How far an agent may lower a bill. LIWEST costs €20.00 a month. */
@Tag("database")
class GoodwillCapTest extends CorrectionsFixture {
    @Test
    void whateverLowersABillBeyondTheCapWaitsForAnAdministrator() {
        line.report(call(BERLIN, 61_000).at(TENTH, "a"));
        var end = new Correction.End(LocalDate.of(2025, 3, 1));

        assertThatThrownBy(() -> portal.get(Amendments.class).end(AGENT, line.id(), end.lastDay()))
                .hasMessageContaining("Please ask an administrator");
        assertThat(Stream.of(end, end, new Correction.VoidRecord("a"), new Correction.WithdrawContract())
                        .map(each -> corrections.apply(AGENT, line.id(), each)))
                .allMatch(Effect::waits);
        assertThat(line.total()).isEqualTo("243.74");
        var waiting = approvals.waiting(AGENT);
        assertThat(waiting).hasSize(3);

        long id = waiting.getFirst().id();
        assertThatThrownBy(() -> approvals.approve(AGENT, id)).isInstanceOf(Unavailable.class);
        Runnable approve = () -> approvals.approve(BOSS, id);
        assertThat(Race.of(approve, approve)).containsExactly("already-decided");
        assertThat(line.total()).as("one day of 31").isEqualTo("0.65");
    }

    @Test
    void anAgentsLoweringsAddUpWithinAMonthAndAnAdministratorHasNoCap() {
        line.report(call(BERLIN, 6000).at(TENTH, "a"));

        assertThat(corrections
                        .apply(AGENT, line.id(), new Correction.VoidRecord("a"))
                        .waits())
                .isFalse();
        assertThat(corrections
                        .apply(AGENT, line.id(), new Correction.Credit(new BigDecimal("28.01")))
                        .waits())
                .isTrue();
        assertThat(corrections
                        .apply(AGENT, line.id(), new Correction.Credit(new BigDecimal("28")))
                        .waits())
                .isFalse();
        assertThat(apply(new Correction.Credit(new BigDecimal("500")))).isEqualTo("-500.00");
    }

    @Test
    void aDiscountCountsAgainstTheCapWithAWholeMonth() {
        corrections.apply(AGENT, line.id(), new Correction.Credit(new BigDecimal("48.50")));
        var discount = new Correction.GrantDiscount("mobil-deal", LocalDate.of(2025, 3, 1));

        assertThat(corrections.apply(AGENT, line.id(), discount))
                .as("12 of 31 days of €2.00")
                .isEqualTo(new Effect(1, Money.of("-0.77"), true));
    }

    @Test
    void theRestOfAMinimumTermCountsAgainstTheCap() throws IOException {
        portal.publishTariff(
                "bound.yaml",
                "{id: bound, based-on: telering-masta-mini-plus@2012-07-01, valid-from: 2012-07-01, fees: {monthly: 29.90}}");
        long bound = portal.line("bound", "Sample", "2023-08-01").id();
        assertThat(corrections
                        .previewWithRemarks(AGENT, bound, new Correction.End(LocalDate.of(2025, 3, 31)))
                        .remarks())
                .extracting(remark -> remark.label().english())
                .containsExactly("The customer is let off €119.60 for the rest of the minimum term.");

        assertThat(corrections
                        .apply(AGENT, bound, new Correction.End(LocalDate.of(2025, 3, 31)))
                        .waits())
                .as("April to July, 119.60")
                .isTrue();
        assertThat(corrections
                        .apply(AGENT, bound, new Correction.End(LocalDate.of(2025, 6, 30)))
                        .waits())
                .as("July, 29.90")
                .isFalse();
        assertThat(Stream.of("20.11", "20.10"))
                .extracting(amount -> corrections
                        .apply(AGENT, bound, new Correction.Credit(new BigDecimal(amount)))
                        .waits())
                .containsExactly(true, false);
    }

    @Test
    void aCustomersNoticeDoesNotLetAnAgentTakeTheMinimumTermAway() {
        var bound = portal.line(Sheets.TELERING, "Sample", "2025-01-01");
        var leaving = portal.get(Leaving.class);
        leaving.cancel(bound.owner(), bound.id(), leaving.termsFor(bound.subscription()));

        assertThat(corrections
                        .preview(AGENT, bound.id(), new Correction.OtherTariff(Sheets.LIWEST, null))
                        .waits())
                .as("LIWEST has no minimum term, and 21 months of tele.ring's are left")
                .isTrue();
    }

    @Test
    void aMinimumTermGoesByTheTariffOfTodayRatherThanThatOfAnEarlierNumber() {
        var first = portal.line(Sheets.TELERING, "Sample", "2025-01-01");
        var second = Successors.newNumber(first, "2025-03");

        assertThat(corrections
                        .preview(AGENT, second.id(), new Correction.OtherTariff(Sheets.LIWEST, YearMonth.of(2025, 3)))
                        .waits())
                .as("LIWEST has no minimum term, and 21 months of tele.ring's are left")
                .isTrue();
    }

    @Test
    void aPaymentEnteredByHandCountsAgainstTheCapUntilItIsWithdrawn() {
        var entries = portal.get(ManualEntries.class);
        var today = LocalDate.of(2025, 3, 20);
        var bank = new Bank(portal);
        assertThatThrownBy(() -> entries.enterPayment(AGENT, line.customerId(), Money.of("99999"), today))
                .hasMessageContaining("Please ask an administrator");
        assertThat(bank.open(line)).isEqualTo("0.00");

        entries.enterPayment(AGENT, line.customerId(), Money.of("50"), today);
        var credit = new Correction.Credit(new BigDecimal("0.01"));
        assertThat(corrections.preview(AGENT, line.id(), credit).waits()).isTrue();

        entries.withdraw(
                AGENT,
                portal.get(Receivables.class)
                        .of(AGENT, line.customerId())
                        .entries()
                        .getFirst()
                        .id());
        assertThat(corrections.preview(AGENT, line.id(), credit).waits()).isFalse();
        entries.enterPayment(BOSS, line.customerId(), Money.of("99999"), today);
        assertThat(bank.open(line)).isEqualTo("-99999.00");
    }

    @Test
    void twoAgentsAtOnceShareTheCapOfACustomersTwoLines() {
        var contracts = portal.get(Contracts.class);
        for (int round = 0; round < 10; round++) {
            var one = portal.line(Sheets.LIWEST);
            var other = one.sibling(Sheets.LIWEST);

            assertThat(Race.of(
                            () -> contracts.giveGoodwill(AGENT, one.id(), Money.of("50")),
                            () -> contracts.giveGoodwill(AGENT, other.id(), Money.of("50"))))
                    .containsExactly("goodwill");
            assertThat(List.of(one.total(), other.total())).containsExactlyInAnyOrder("20.00", "-30.00");
        }
    }
}
