package at.tarifblick.bank;

import static at.tarifblick.support.Camt.Payment.returned;
import static at.tarifblick.support.Camt.Payment.transfer;
import static at.tarifblick.support.Refusals.assertUnavailable;
import static at.tarifblick.support.Refusals.refusalOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.contract.Mandates;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Camt;
import at.tarifblick.support.PaymentsFixture;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Which payments of a statement are certain, and which wait. February's invoice is 00000001. */
@Tag("database")
class MatchesTest extends PaymentsFixture {
    private final Unmatched unmatched = portal.get(Unmatched.class);

    @Test
    void theOperatorsOwnPaymentsWaitApartAndWhatIsOnlyAnnouncedIsSkipped() {
        var file = Camt.statement(
                Camt.entry("rent", "2025-03-05", transfer("-900.00", "Miete")),
                Camt.entry("zero", "2025-03-05", transfer("0.00", "Test")),
                Camt.entry("later", "2025-03-05", transfer("5.00", "Soon")).replace("BOOK", "PDNG"));

        var result = take(file.replace(Bank.IBAN, Bank.CUSTOMERS_IBAN));

        assertThat(result.skipped()).isEqualTo(3);
        assertThat(result.warnings())
                .singleElement()
                .extracting(Label::english)
                .asString()
                .contains("5864");
        assertThat(take(file).warnings()).isEmpty();
        assertThat(unmatched.count()).isZero();
        assertThat(unmatched.outgoing(BOSS)).extracting(StoredBooking::text).containsExactly("Test", "Miete");
        assertThat(portal.audited()).anyMatch(entry -> entry.startsWith("Took in a bank statement."));
    }

    @Test
    void aPaymentIsKnownAgainByItsReferenceOrItsContentAndTwoEqualOnesAreTwo() {
        bank.bill("2025-02");
        var payment = transfer("1.00", "00000001");
        var pair = Camt.statement(Camt.entry("A", "2025-03-05", payment), Camt.entry("B", "2025-03-05", payment));

        assertThat(bank.send(pair)).containsExactly(2, 0, 0, 0);
        assertThat(bank.send(pair)).containsExactly(0, 0, 0, 2);
        assertThat(bank.send(Camt.notification(Camt.entry("", "2025-03-05", payment))))
                .containsExactly(0, 0, 0, 1);
        assertThat(bank.send(Camt.statement(Camt.entry("C", "2025-03-05", payment))))
                .containsExactly(1, 0, 0, 0);
        assertThat(bank.open(line)).isEqualTo("17.00");
    }

    @Test
    void thePaymentsOfASumAreBookedOnceThoughTheSumComesFirstAndAlone() {
        bank.bill("2025-02");
        var sum = Camt.statement(Camt.sum("S", "2025-03-05", Money.of("7"), 2, ""));
        var listed = Camt.notification(
                Camt.entry("S", "2025-03-05", transfer("3.00", "00000001"), transfer("4.00", "00000001")));

        assertThat(bank.send(sum)).containsExactly(0, 0, 1, 0);
        assertThat(waiting().state()).isEqualTo(StoredBooking.State.SUM);

        assertThat(List.of(bank.send(listed), bank.send(listed)))
                .containsExactly(List.of(2, 0, 0, 0), List.of(0, 0, 0, 2));
        assertThat(unmatched.count()).isZero();
        assertThat(bank.open(line)).isEqualTo("13.00");
    }

    @Test
    void aPaymentThatWaitsIsBookedOnceTheOtherFileSaysMore() {
        bank.bill("2025-02");

        var bare =
                Camt.statement(Camt.described(Camt.entry("R", "2025-03-05", Money.of("20"), List.of()), "Gutschrift"));
        var detailed = Camt.notification(Camt.entry("R", "2025-03-05", transfer("20.00", "00000001")));

        assertThat(Stream.of(bare, bare, detailed, bare, detailed).map(bank::send))
                .containsExactly(
                        List.of(0, 0, 1, 0),
                        List.of(0, 0, 0, 1),
                        List.of(1, 0, 0, 0),
                        List.of(0, 0, 0, 1),
                        List.of(0, 0, 0, 1));
    }

    @Test
    void aBatchIsPaidByItsSumAndADebitByItsIdOnlyWithTheAmountDrawn() {
        bank.withMandate(line);
        bank.withMandate(portal.line(Sheets.LIWEST, "Sample Other", "2025-02-01"));
        bank.bill("2025-02");
        var debit = bank.draw().getFirst();

        assertThat(bank.book(Camt.Payment.debit("19.99", debit.endToEnd()))).containsExactly(0, 0, 1, 0);
        assertThat(bank.book(Camt.Payment.debit("-19.99", debit.endToEnd()))).containsExactly(0, 0, 1, 0);
        assertThat(bank.send(Camt.statement(Camt.sum("X", "2025-03-17", Money.of("39"), 2, debit.batch()))))
                .containsExactly(0, 0, 1, 0);
        assertThat(bank.send(Camt.statement(Camt.sum("Y", "2025-03-17", Money.of("40"), 2, debit.batch()))))
                .containsExactly(2, 0, 0, 0);
        assertThat(bank.send(Camt.notification(
                        Camt.entry("Z", "2025-03-17", Camt.Payment.debit("20.00", debit.endToEnd())))))
                .containsExactly(0, 0, 0, 1);
        assertThat(bank.open(line)).isEqualTo("0.00");
        assertThat(bank.book(Camt.Payment.debit("-20.00", debit.endToEnd()))).containsExactly(0, 1, 0, 0);
    }

    @Test
    void aReturnWithoutAnIdGoesByItsMandateAmountAndWeeksAndMayComeBeforeItsPayment() {
        bank.withMandate(line);
        bank.bill("2025-02");
        var february = bank.draw().getFirst();
        bank.bill("2025-03");
        bank.draw();

        assertThat(bank.book(returned("20.01", "", february.mandate(), "AM04"))).containsExactly(0, 0, 1, 0);
        portal.clock.set("2025-04-20T10:00");
        assertThat(bank.book(returned("20.00", "", february.mandate(), "AM04")))
                .as("either of two")
                .containsExactly(0, 0, 1, 0);
        assertThat(bank.send(Camt.statement(
                        Camt.entry("R", "2025-03-20", returned("20.00", "", february.mandate(), "AM04")))))
                .containsExactly(0, 1, 0, 0);
        assertThat(bank.book(Camt.Payment.debit("20.00", february.endToEnd()))).containsExactly(1, 0, 0, 0);

        assertThat(bank.open(line)).isEqualTo("40.00");
        assertThat(line.audited()).contains("The debit of €20.00 for invoice 00000001 came back (AM04)");
        assertThat(portal.get(Mandates.class).of(BOSS, line.customerId()))
                .as("want of funds ends no mandate")
                .isPresent();
    }

    @Test
    void aMandatesAccountVouchesForAShortNumberOfItsOwnCustomerAlone() {
        bank.withMandate(portal.line(Sheets.LIWEST, "Sample Other", "2025-02-01"));
        bank.bill("2025-02");
        Function<String, List<Integer>> fromTheAccount = text -> bank.send(Camt.statement(
                        Camt.entry(text, "2025-03-05", transfer("20.00", text)))
                .replace("</Dbtr>", "</Dbtr><DbtrAcct><Id><IBAN>" + Bank.CUSTOMERS_IBAN + "</IBAN></Id></DbtrAcct>"));

        assertThat(Stream.of("Nr. 2", "Nr. 1", "00000001").map(fromTheAccount))
                .containsExactly(List.of(1, 0, 0, 0), List.of(0, 0, 1, 0), List.of(0, 0, 1, 0));
        assertThat(unmatched.suggestionsFor(BOSS, waiting()))
                .as("the account's owner comes before the customer whose invoice is named")
                .extracting(Unmatched.Suggestion::invoice, Unmatched.Suggestion::balance)
                .containsExactly(tuple(0L, Money.ZERO), tuple(1L, Money.of("20")));
    }

    @Test
    void aPayerIsSuggestedByCustomerNumberOrNameAndAssignedByEither() {
        var named = portal.line(Sheets.LIWEST, "Sample Stranger", "2025-03-01");
        bank.book(transfer("5.00", "Kunde " + line.row().customer()).from("Sample Stranger"));
        long id = waiting().id();

        assertThat(unmatched.suggestionsFor(BOSS, waiting()))
                .extracting(Unmatched.Suggestion::target)
                .containsExactly(line.row().customer(), named.row().customer());
        assertThat(refusalOf(() -> unmatched.assign(BOSS, id, "00000009"))).isEqualTo("no-such-payer");
        assertUnavailable(
                () -> unmatched.setAside(line.owner(), id),
                () -> unmatched.lastSetAside(line.owner()),
                () -> unmatched.suggestionsFor(line.owner(), waiting()),
                () -> portal.get(BankStatements.class).take(line.owner(), InputStream.nullInputStream()));
        unmatched.setAside(BOSS, id);
        unmatched.putBack(BOSS, id);
        unmatched.assign(BOSS, id, " " + line.row().customer());

        assertThat(bank.open(line)).isEqualTo("-5.00");
        assertThat(portal.audited())
                .contains(
                        "Set aside 5.00 EUR of 3 March 2025",
                        "Put 5.00 EUR of 3 March 2025 back in the list",
                        "Assigned €5.00 of 3 March 2025 to " + line.row().customer());
    }

    @Test
    void aTransferMayBeTheCashThatStaffEnteredSinceItsInvoice() {
        bank.bill("2025-02");
        var entries = portal.get(ManualEntries.class);
        entries.enterPayment(BOSS, line.customerId(), Money.of("2"), LocalDate.of(2025, 3, 2));
        entries.enterPayment(BOSS, line.customerId(), Money.of("3"), LocalDate.of(2025, 3, 3));

        assertThat(Stream.of("2.00", "3.00", "4.00")
                        .map(amount -> bank.book(transfer(amount, "00000001")).getFirst()))
                .containsExactly(1, 0, 1);
        assertThat(waiting().state()).isEqualTo(StoredBooking.State.PERHAPS_KNOWN);
    }

    private StoredBooking waiting() {
        return unmatched.page(BOSS, 0).items().getLast();
    }

    private BankStatements.Result take(String file) {
        return portal.get(BankStatements.class).take(BOSS, new ByteArrayInputStream(file.getBytes(UTF_8)));
    }
}
