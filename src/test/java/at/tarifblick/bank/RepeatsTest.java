package at.tarifblick.bank;

import static at.tarifblick.support.Camt.Payment.debit;
import static at.tarifblick.support.Camt.Payment.returned;
import static at.tarifblick.support.Camt.Payment.transfer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Camt;
import at.tarifblick.support.PaymentsFixture;
import at.tarifblick.support.Race;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

/** Which entries are the same payment, and which are two. February's invoices are 00000001 and 00000002. */
@Tag("database")
class RepeatsTest extends PaymentsFixture {
    private static final String DAY = "2025-03-17";

    private final Unmatched unmatched = portal.get(Unmatched.class);

    @Test
    void twoPayersUnderOneReferenceAreBothBookedInOneFileOrInTwo() {
        var second = portal.line(Sheets.LIWEST, "Sample Second", "2025-02-01");
        var third = portal.line(Sheets.LIWEST, "Sample Third", "2025-02-01");
        bank.bill("2025-02");
        var one = Camt.entry("R", DAY, transfer("20.00", "00000001").from("Juergen Gross"));
        var two = Camt.entry("R", DAY, transfer("20.00", "00000002").from("Sample Second"));
        var three = Camt.entry("R", DAY, transfer("20.00", "00000003").from("Sample Third"));

        assertThat(bank.send(Camt.statement(one, two))).containsExactly(2, 0, 0, 0);
        assertThat(bank.send(Camt.statement(three))).containsExactly(1, 0, 0, 0);
        assertThat(bank.send(Camt.notification(three, two, one))).containsExactly(0, 0, 0, 3);
        assertThat(Stream.of(line, second, third).map(bank::open)).containsOnly("0.00");
    }

    @Test
    void anEntryThatStandsTwiceInOneFileWasPaidTwice() {
        bank.bill("2025-02");
        var entry = Camt.entry("R", DAY, transfer("20.00", "00000001"));

        assertThat(bank.send(Camt.report(entry))).containsExactly(1, 0, 0, 0);
        assertThat(bank.send(Camt.statement(entry, entry))).containsExactly(1, 0, 0, 1);
        assertThat(bank.open(line)).isEqualTo("-20.00");
    }

    @Test
    void aBatchThatIsCollectedTwiceCountsTwiceThoughTheMorningsReportHadOnlyTheFirst() {
        bank.withMandate(line);
        bank.withMandate(portal.line(Sheets.LIWEST, "Sample Second", "2025-02-01"));
        bank.bill("2025-02");
        var payments = bank.draw().stream()
                .map(debit -> Camt.Payment.debit(debit.amount(), debit.endToEnd()))
                .toList();
        var first = Camt.entry("S1", DAY, Money.of("40"), payments);
        var second = Camt.entry("S2", DAY, Money.of("40"), payments);

        assertThat(bank.send(Camt.report(first))).containsExactly(2, 0, 0, 0);
        assertThat(bank.send(Camt.statement(first, second))).containsExactly(2, 0, 0, 2);
        assertThat(bank.open(line)).isEqualTo("-20.00");
    }

    @Test
    void aSecondSumOfOneDebitIsNotTakenForThePaymentInTheFirst() {
        bank.withMandate(line);
        bank.bill("2025-02");
        var batch = bank.draw().getFirst().batch();
        var first = Camt.sum("S1", DAY, Money.of("20"), 1, batch);

        assertThat(bank.send(Camt.report(first))).containsExactly(1, 0, 0, 0);
        assertThat(bank.send(Camt.statement(Camt.sum("S2", DAY, Money.of("20"), 1, batch), first)))
                .containsExactly(1, 0, 0, 1);
        assertThat(bank.open(line)).isEqualTo("-20.00");
    }

    @Test
    void twoSumsOfOneDebitCountTwiceWhenReportAndStatementComeInOneZip() {
        bank.withMandate(line);
        bank.bill("2025-02");
        var batch = bank.draw().getFirst().batch();
        var first = Camt.sum("S1", DAY, Money.of("20"), 1, batch);
        var second = Camt.sum("S2", DAY, Money.of("20"), 1, batch);
        var zip = Camt.zip(List.of(Camt.report(first), Camt.statement(first, second)));

        portal.get(BankStatements.class).take(Actor.SYSTEM, new ByteArrayInputStream(zip));
        assertThat(bank.open(line)).isEqualTo("-20.00");
    }

    @Test
    void equalEntriesWithoutAReferenceInTwoStatementsOfOneDayAreTwo() {
        bank.bill("2025-02");
        var entry = Camt.entry("", DAY, transfer("10.00", "00000001"));
        var morning = Camt.statement(DAY, Money.ZERO, Money.of("10"), entry);
        var evening = Camt.statement(DAY, Money.of("10"), Money.of("20"), entry);

        assertThat(Stream.of(evening, morning, evening, morning)
                        .map(file -> bank.send(file).getFirst()))
                .containsExactly(1, 1, 0, 0);
        assertThat(portal.get(BankStatements.class).faults()).isEmpty();
    }

    @Test
    void aPaymentInDoubtWaitsAndCountsOnceOrTwiceAsStaffSay() {
        bank.bill("2025-02");
        bank.send(Camt.notification(Camt.entry("A", DAY, transfer("5.00", "00000001"))));
        var again = Camt.statement(Camt.entry("B", DAY, transfer("5.00", "00000001")));

        assertThat(bank.send(again)).containsExactly(0, 0, 1, 0);
        var waiting = unmatched.page(BOSS, 0).items().getFirst();
        assertThat(waiting.mayRepeat()).isTrue();
        unmatched.setAside(BOSS, waiting.id());
        assertThat(bank.send(again)).containsExactly(0, 0, 0, 1);
        assertThat(portal.get(BankStatements.class).reconciliation(BOSS))
                .isEqualTo(new BankStatements.Reconciliation(Money.of("5"), Money.ZERO, Money.ZERO, Money.ZERO));

        unmatched.putBack(BOSS, waiting.id());
        unmatched.confirmAsNew(BOSS, waiting.id());
        assertThat(bank.send(again)).containsExactly(0, 0, 0, 1);
        assertThat(bank.open(line)).isEqualTo("10.00");
    }

    @Test
    void aDoubtEndsByItselfOnceTheSameKindOfFileShowsBoth() {
        bank.bill("2025-02");
        var first = Camt.entry("A", DAY, transfer("5.00", "00000001"));
        bank.send(Camt.notification(first));
        bank.send(Camt.statement(Camt.entry("B", DAY, transfer("5.00", "00000001"))));

        assertThat(bank.send(Camt.statement(first))).containsExactly(1, 0, 0, 1);
        assertThat(unmatched.count()).isZero();
        assertThat(bank.open(line)).isEqualTo("10.00");
    }

    @Test
    void aDebitThatIsCreditedReturnedAndPaidAgainUnderItsIdIsPaid() {
        bank.withMandate(line);
        bank.bill("2025-02");
        var id = bank.draw().getFirst().endToEnd();

        assertThat(bank.send(Camt.statement(
                        Camt.entry("A", "2025-03-17", debit("20.00", id)),
                        Camt.entry("B", "2025-03-19", returned("20.00", id, "", "AM04")),
                        Camt.entry("C", "2025-03-24", debit("20.00", id)))))
                .containsExactly(2, 1, 0, 0);
        assertThat(bank.open(line)).isEqualTo("0.00");
    }

    @Test
    void aFileThatReachesTheBankTwiceIsCreditedTwiceAndItsDoubleComesBackForFree() {
        bank.withMandate(line);
        bank.bill("2025-02");
        var drawn = bank.draw().getFirst();

        bank.send(Camt.statement(
                Camt.sum("A", DAY, Money.of("20"), 1, drawn.batch()),
                Camt.sum("B", DAY, Money.of("20"), 1, drawn.batch())));
        assertThat(bank.open(line)).isEqualTo("-20.00");
        assertThat(bank.book(returned("20.00", drawn.endToEnd(), "", "AM05"))).containsExactly(0, 1, 0, 0);

        assertThat(bank.open(line)).isEqualTo("0.00");
        assertThat(line.total()).isEqualTo("20.00");
        assertThat(portal.get(UnresolvedDebits.class).all(BOSS)).isEmpty();
    }

    @Test
    void aSumIsKnownByThePaymentsThatShareItsReference() {
        bank.bill("2025-02");
        bank.send(Camt.statement(Camt.sum("S", DAY, Money.of("7"), 2, "")));
        var singles = Camt.notification(
                Camt.entry("S", DAY, transfer("3.00", "00000001")), Camt.entry("S", DAY, transfer("4.00", "00000001")));

        assertThat(Stream.of(singles, singles).map(bank::send))
                .containsExactly(List.of(2, 0, 0, 0), List.of(0, 0, 0, 2));
        assertThat(portal.get(BankStatements.class).reconciliation(BOSS))
                .isEqualTo(new BankStatements.Reconciliation(Money.of("7"), Money.ZERO, Money.ZERO, Money.ZERO));
    }

    /** The update leaves the rows as the migration leaves those of release 2. */
    @Test
    void aSumThatRelease2BookedFromItsNotificationIsKnownWhenOnlyTheStatementComesAgain() {
        bank.bill("2025-02");
        var sum = Camt.statement(Camt.sum("S", DAY, Money.of("7"), 2, ""));
        var listed =
                Camt.notification(Camt.entry("S", DAY, transfer("3.00", "00000001"), transfer("4.00", "00000001")));
        bank.send(listed);
        portal.get(JdbcTemplate.class)
                .update(
                        "UPDATE bank_booking SET of_release_2 = TRUE, sum_id = 0, is_sum = FALSE, state = TRIM(CASE WHEN is_sum THEN 'SUPERSEDED' ELSE state END)");

        assertThat(Stream.of(sum, sum, listed, sum).map(bank::send))
                .containsExactly(List.of(0, 0, 0, 1), List.of(0, 0, 0, 1), List.of(0, 0, 0, 2), List.of(0, 0, 0, 2));
        assertThat(bank.open(line)).isEqualTo("13.00");
    }

    @Test
    void twoUploadsOfOneFileAtOnceBookItOnce() {
        bank.bill("2025-02");
        var file = Camt.statement(DAY, Money.ZERO, Money.of("20"), Camt.entry("A", DAY, transfer("20.00", "00000001")));

        assertThat(Race.of(() -> bank.send(file), () -> bank.send(file))).isEmpty();
        assertThat(bank.open(line)).isEqualTo("0.00");
        assertThat(portal.get(BankStatements.class).all(BOSS)).hasSize(1);
    }

    @Test
    void entriesThatAKillLeftUnmatchedAreBookedByTheJob() {
        bank.bill("2025-02");
        var file = Camt.statement(Camt.entry("A", DAY, transfer("20.00", "00000001")));
        var read = (BankFile.Camt) BankFileReader.read(new ByteArrayInputStream(file.getBytes(UTF_8)))
                .getFirst();
        portal.get(Transactions.class).run(() -> portal.get(EntryRecorder.class).record(read, new Outcomes()));
        assertThat(portal.get(ReminderHolds.class).now().test(line.customerId()))
                .isTrue();

        portal.get(AutoAssignment.class).finish();

        assertThat(bank.open(line)).isEqualTo("0.00");
    }
}
