package at.tarifblick.bank;

import static at.tarifblick.support.Camt.Payment.debit;
import static at.tarifblick.support.Camt.Payment.returned;
import static at.tarifblick.support.Refusals.assertUnavailable;
import static at.tarifblick.support.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.attention.Check;
import at.tarifblick.attention.Home;
import at.tarifblick.contract.Mandates;
import at.tarifblick.rating.money.Money;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Camt;
import at.tarifblick.support.Line;
import at.tarifblick.support.PaymentsFixture;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every debit reaches an end. Two customers' debits of 20 euros are drawn for Monday, 17 March. A failed debit costs 10 euros. */
@Tag("database")
class DebitEndsTest extends PaymentsFixture {
    private static final String DAY = "2025-03-17";

    private final UnresolvedDebits unresolved = portal.get(UnresolvedDebits.class);
    private Line other;
    private Bank.Drawn first;
    private Bank.Drawn second;

    @BeforeEach
    void drawTwo() {
        bank.withMandate(line);
        other = bank.withMandate(portal.line(Sheets.LIWEST, "Sample Other", "2025-02-01"));
        bank.bill("2025-02");
        var drawn = bank.draw();
        first = drawn.getFirst();
        second = drawn.getLast();
        portal.clock.set("2025-03-18T10:00");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBatchIsCreditedLessItsRejectInEitherOrder(boolean rejectFirst) {
        var reject = Camt.rejects(Map.of(first.endToEnd(), "AM04"));
        var files = List.of(reject, Camt.statement(Camt.sum("S", DAY, Money.of("20"), 1, first.batch())));

        assertThat((rejectFirst ? files : files.reversed())
                        .stream()
                                .mapToInt(file ->
                                        bank.post(file).json().get("rejected").asInt())
                                .sum())
                .isOne();

        assertThat(bank.send(reject)).containsExactly(0, 0, 0, 1);
        assertThat(Stream.of(line, other).map(bank::open)).containsExactly("20.00", "0.00");
        assertThat(bank.told(line)).isEqualTo("Please transfer €20.00 by 1 April 2025.");
        assertThat(line.total()).isEqualTo("30.00");
        assertThat(portal.get(Unmatched.class).count()).isZero();
    }

    @Test
    void aRejectThatTheStatementAlsoTakesBackCostsOneFee() {
        bank.send(Camt.rejects(Map.of(first.endToEnd(), "AM04")));
        bank.send(Camt.statement(Camt.sum("S", DAY, Money.of("40"), 2, first.batch())));
        bank.book(returned("20.00", first.endToEnd(), "", "AM04"));

        assertThat(bank.open(line)).isEqualTo("20.00");
        assertThat(line.total()).isEqualTo("30.00");
    }

    @Test
    void aRejectedBatchIsAboutTheOperatorWhateverItsCodeAndIsDrawnAgainOnRequest() {
        assertThat(bank.post(Camt.rejectOfBatch(first.batch(), "AC01")).text()).contains("\"rejected\":2");
        assertThat(line.total()).isEqualTo("20.00");
        assertThat(bank.told(line)).startsWith("We could not collect €20.00.");
        assertThat(bank.draw()).isEmpty();

        assertThat(unresolved.decide(BOSS, unresolved.all(BOSS), UnresolvedDebits.Decision.DRAW_AGAIN))
                .isEqualTo(2);

        assertThat(line.noticeTexts().getLast()).contains("We will debit €20.00 on 1 April 2025");
        assertThat(bank.draw())
                .extracting(Bank.Drawn::endToEnd, debit -> debit.day().toString())
                .containsExactly(tuple("RE-00000001-F2", "2025-04-01"), tuple("RE-00000002-F2", "2025-04-01"));
    }

    @Test
    void aRejectOfADoubleOrOfAStrangersDebitChangesNothing() {
        assertThat(bank.post(Camt.rejectOfFile(first.messageId(), "DU01")).text())
                .contains("\"rejected\":0", "rejected the double");
        assertThat(bank.post(Camt.rejects(Map.of("theirs", "AC01"))).text())
                .contains("\"rejected\":0", "none of your debits");
        assertThat(bank.told(line))
                .isEqualTo("Our debit of €20.00 for 17 March 2025 is with the bank already (invoice 00000001).");
    }

    @Test
    void aDebitWithoutAnAnswerShowsAfterFiveBankDaysAndStaffSayWhatBecameOfIt() {
        portal.clock.set("2025-03-23T10:00");
        assertThat(unresolved.all(BOSS)).isEmpty();
        portal.clock.set("2025-03-24T10:00");
        assertThat(Home.said(portal, Check.Topic.UNANSWERED_DEBITS))
                .containsExactly("The bank has not answered 2 direct debits for five bank days");
        var cases = unresolved.all(BOSS);

        assertUnavailable(() -> unresolved.decide(line.owner(), cases, UnresolvedDebits.Decision.COLLECTED));
        unresolved.decide(BOSS, cases.subList(0, 1), UnresolvedDebits.Decision.TRANSFER);
        unresolved.decide(BOSS, cases.subList(1, 2), UnresolvedDebits.Decision.COLLECTED);

        assertThat(refusalOf(() -> unresolved.decide(BOSS, cases, UnresolvedDebits.Decision.DRAW_AGAIN)))
                .isEqualTo("debit-dealt-with");
        assertThat(bank.told(line)).isEqualTo("Please transfer €20.00 by 7 April 2025.");
        assertThat(line.total()).isEqualTo("20.00");
        assertThat(bank.open(other)).isEqualTo("0.00");
        bank.book(debit("20.00", second.endToEnd()));
        assertThat(bank.open(other)).as("the late credit is the same money").isEqualTo("0.00");
    }

    @Test
    void withdrawingADebitsPaymentPutsItBackWithTheBank() {
        bank.book(debit("20.00", first.endToEnd()));

        bank.withdrawOldestEntry(line);

        assertThat(bank.told(line)).contains("is with the bank");
        assertThat(bank.draw()).isEmpty();
    }

    @Test
    void moneyThatLeavesUnderOurMandateWaitsAsAReturn() {
        assertThat(bank.book(new Camt.Payment("-24.00", "", first.mandate(), "", "", "")))
                .containsExactly(0, 0, 1, 0);
        assertThat(bank.book(new Camt.Payment("-24.00", "", "THE-LANDLORDS", "", "", "")))
                .containsExactly(0, 0, 0, 0);
    }

    @Test
    void aSumLessChargesPaysEachDebitInFull() {
        var charge = Money.of("0.25");
        var payments = Stream.of(first, second)
                .map(drawn -> debit("20.00", drawn.endToEnd()).withCharges(charge))
                .toList();

        assertThat(bank.send(Camt.statement(Camt.entry("S", DAY, Money.of("39.50"), payments))))
                .containsExactly(2, 0, 0, 0);
        assertThat(portal.get(BankStatements.class).reconciliation(BOSS))
                .isEqualTo(new BankStatements.Reconciliation(Money.of("40"), Money.ZERO, Money.ZERO, Money.of("0.50")));
    }

    @Test
    void theListOfASumTakesThePlaceOfWhatStaffHaveSplitOffIt() {
        var unmatched = portal.get(Unmatched.class);
        bank.send(Camt.statement(Camt.sum("S", DAY, Money.of("40"), 2, "")));
        unmatched.assign(BOSS, unmatched.page(BOSS, 0).items().getFirst(), "00000001", Money.of("20"));

        bank.send(Camt.notification(
                Camt.entry("S", DAY, debit("20.00", first.endToEnd()), debit("20.00", second.endToEnd()))));

        assertThat(Stream.of(line, other).map(bank::open)).containsOnly("0.00");
        assertThat(portal.get(BankStatements.class).reconciliation(BOSS))
                .isEqualTo(new BankStatements.Reconciliation(Money.of("40"), Money.ZERO, Money.ZERO, Money.ZERO));
    }

    @Test
    void aSumThatNamesOnlyTheFilePaysItsDebits() {
        assertThat(bank.send(Camt.statement(Camt.sumOfFile("S", DAY, Money.of("40"), 2, first.messageId()))))
                .containsExactly(2, 0, 0, 0);
        assertThat(Stream.of(line, other).map(bank::open)).containsOnly("0.00");
    }

    @ParameterizedTest
    @CsvSource({
        "AM04, 30.00, true, 0", "MS02, 30.00, true, 0", "MS03, 30.00, true, 0", "AC01, 30.00, false, 0",
                "AC04, 30.00, false, 0",
        "AC06, 30.00, false, 0", "MD01, 30.00, false, 0", "BE05, 20.00, true, 1", "RC01, 20.00, true, 1",
                "MD06, 20.00, true, 1",
        "'', 20.00, true, 1", "AG01, 20.00, false, 1", "SL01, 20.00, true, 1"
    })
    void aReturnCostsAFeeOnlyWhereTheDebtorCausedIt(String reason, String month, boolean keepsMandate, int forStaff) {
        bank.book(returned("20.00", first.endToEnd(), "", reason));

        assertThat(bank.open(line)).isEqualTo("20.00");
        assertThat(line.total()).isEqualTo(month);
        assertThat(portal.get(Mandates.class).of(BOSS, line.customerId()).isPresent())
                .isEqualTo(keepsMandate);
        assertThat(unresolved.all(BOSS)).hasSize(forStaff);
    }

    @Test
    void aMandateThatTheDebtorsBankBlocksRestsUntilStaffDecide() {
        bank.book(debit("20.00", second.endToEnd()));
        bank.book(returned("20.00", first.endToEnd(), "", "SL01"));
        bank.bill("2025-03");

        assertThat(line.noticeTexts().getLast()).contains("Please transfer €20.00 by 17 April 2025");
        assertThat(bank.draw()).extracting(Bank.Drawn::mandate).containsExactly(second.mandate());
        unresolved.decide(BOSS, unresolved.all(BOSS), UnresolvedDebits.Decision.DRAW_AGAIN);
        assertThat(bank.draw()).extracting(Bank.Drawn::mandate).containsExactly(first.mandate(), first.mandate());
    }
}
