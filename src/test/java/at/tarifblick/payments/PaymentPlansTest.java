package at.tarifblick.payments;

import static at.tarifblick.support.Camt.Payment.debit;
import static at.tarifblick.support.Camt.Payment.returned;
import static at.tarifblick.support.Camt.Payment.transfer;
import static at.tarifblick.support.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.arrears.Dunning;
import at.tarifblick.bank.DebitFile;
import at.tarifblick.bank.DirectDebits;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Objections;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.documents.Documents;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Bank;
import at.tarifblick.support.PaymentsFixture;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.TestClock;
import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a customer is told is what happens, also where cancellations, objections, refunds and returns meet a debit. */
@Tag("database")
class PaymentPlansTest extends PaymentsFixture {
    private final ManualEntries entries = portal.get(ManualEntries.class);
    private final DirectDebits debits = portal.get(DirectDebits.class);

    @Test
    void aDebitForAnInvoiceThatStaffHaveMarkedDoesNotShortenTheNext() {
        bank.withMandate(line);
        bank.bill("2025-02");
        bank.draw();
        entries.markPaid(BOSS, 1);
        bank.bill("2025-03");

        assertThat(line.noticeTexts().getLast()).contains("We will debit €20.00 on 17 April 2025");
        assertThat(bank.draw()).extracting(Bank.Drawn::amount).containsExactly(Money.of("20"));
    }

    @Test
    void theReplacementOfAnInvoiceThatIsBeingDrawnNamesThatDebitAndTheCredit() throws IOException {
        drawDearFebruaryAndReplaceIt();

        var said =
                "Our debit of €22.20 for 17 March 2025 is with the bank already (invoice 00000001). That leaves you a credit of €2.20";
        assertThat(line.mails().getLast().text()).contains(said);
        assertThat(Pdf.of(
                                "invoice-already-drawn",
                                Pdf.bytes(portal.get(Documents.class).invoice(BOSS, 2)))
                        .text()
                        .replaceAll("\\s+", " "))
                .contains(said);
        assertThat(bank.told(line)).startsWith(said);
        assertThat(bank.draw()).isEmpty();
    }

    @Test
    void takingTheFileBackAfterwardsDrawsTheReplacementAndSaysSo() {
        drawDearFebruaryAndReplaceIt();
        assertThat(debits.filesDrawing(BOSS, List.of(YearMonth.of(2025, 2))))
                .extracting(DebitFile::id)
                .containsExactly(1L);

        debits.takeBack(BOSS, 1);

        assertThat(line.notices().getLast()).isEqualTo("We will not debit €22.20 on 17 March 2025");
        assertThat(line.noticeTexts().getLast())
                .endsWith("We will debit €20.00 on 17 March 2025 for invoice 00000002.");
        assertThat(bank.draw()).extracting(Bank.Drawn::amount).containsExactly(Money.of("20"));
    }

    @Test
    void aDearerReplacementDrawsOnlyTheDifference() {
        bank.withMandate(line);
        bank.bill("2025-02");
        bank.draw();
        cancel(1);
        callBerlin();
        bank.bill("2025-02");

        assertThat(line.noticeTexts().getLast())
                .contains(
                        "Our debit of €20.00 for 17 March 2025 is with the bank already (invoice 00000001). We will debit €2.20");
        assertThat(bank.draw()).extracting(Bank.Drawn::amount).containsExactly(Money.of("2.20"));
    }

    @Test
    void aReturnOfWhatWasRefundedIsAllAskedFor() {
        var drawn = drawDearFebruaryAndReplaceIt();
        bank.book(debit("22.20", drawn.endToEnd()));
        entries.enterRefund(BOSS, line.customerId(), Money.of("2.20"));

        bank.book(returned("22.20", drawn.endToEnd(), "", "AM04"));

        assertThat(bank.told(line)).isEqualTo("Please transfer €22.20 by 17 March 2025.");
        portal.clock.set("2025-03-24T09:10");
        portal.get(Dunning.class).chase();
        assertThat(line.notices().getLast()).isEqualTo("A reminder: €22.20 is overdue");
        bank.book(transfer("22.20", bank.lastInvoice(line).reference()));
        assertThat(bank.open(line)).isEqualTo("0.00");
    }

    @Test
    void aPaymentStaysWithTheReplacementOfItsInvoice() throws Exception {
        bank.bill("2025-02");
        bank.book(transfer("20.00", "00000001"));
        bank.bill("2025-03");
        cancel(1);
        assertThat(line.mails().getLast().enclosure().orElseThrow().getFileName())
                .isEqualTo("credit-note-G0000001.pdf");

        portal.get(BillRuns.class).run(BOSS, YearMonth.of(2025, 2), new Progress());

        assertThat(line.noticeTexts().getLast())
                .contains("invoice 00000002 is open again. Please transfer €20.00 by 17 April 2025.")
                .doesNotContain("nothing to pay");
        assertThat(portal.get(Receivables.class).of(BOSS, line.customerId()).open())
                .extracting(Claim::invoice)
                .containsExactly(2L);
    }

    @Test
    void aDebitThatDiffersFromItsInvoiceIsAnnouncedAnewOrCalledOff() {
        bank.withMandate(line);
        var paying = bank.withMandate(portal.line(Sheets.LIWEST, "Sample Other", "2025-02-01"));
        var untouched = bank.withMandate(portal.line(Sheets.LIWEST, "Sample Third", "2025-02-01"));
        bank.bill("2025-02");
        bank.book(transfer("5.00", "00000001"));
        bank.book(transfer("20.00", "00000002"));

        bank.draw();

        assertThat(Stream.of(line, paying, untouched).map(each -> each.notices().getLast()))
                .containsExactly(
                        "We will debit €15.00 on 17 March 2025",
                        "We will not debit €20.00 on 17 March 2025",
                        "Your invoice for February 2025");
    }

    @Test
    void anObjectionIsSparedInATransferAndNamedInADebit() {
        callBerlin();
        bank.bill("2025-02");
        portal.get(Objections.class).raise(line.owner(), 1, line.id(), "berlin", "Not my call");
        assertThat(bank.told(line))
                .isEqualTo(
                        "Please transfer €20.00 by 17 March 2025. You need not pay €2.20 until we have answered your objection.");

        bank.withMandate(line);

        assertThat(bank.told(line))
                .startsWith(
                        "We will debit €22.20 on 17 March 2025 for invoice 00000001. The debit includes €2.20 to which you have objected.");
        assertThat(bank.draw()).extracting(Bank.Drawn::amount).containsExactly(Money.of("22.20"));
    }

    @Test
    void whoeverTransfersWhatAReminderAsksHasPaidAllThatIsAsked() {
        callBerlin();
        bank.bill("2025-02");
        portal.get(Objections.class).raise(line.owner(), 1, line.id(), "berlin", "Not my call");
        bank.bill("2025-03");
        portal.clock.set("2025-04-24T09:10");
        portal.get(Dunning.class).chase();
        assertThat(line.noticeTexts().getLast()).contains("€40.00 is still due", "reference RF7400000001.");

        bank.book(transfer("40.00", "RF7400000001"));

        assertThat(bank.told(line)).isEqualTo("You need not pay €2.20 until we have answered your objection.");
    }

    @Test
    void whatStaffConfirmIsWhatIsDone() {
        bank.withMandate(line);
        bank.bill("2025-02");
        var shown = debits.preview(BOSS).totals();
        bank.book(transfer("5.00", "00000001"));

        assertThatThrownBy(() -> debits.draw(BOSS, shown)).hasMessageEndingWith("Invoices to draw: 1, for €15.00.");
        assertThat(refusalOf(() -> entries.markPaid(BOSS, 1, Money.of("20")))).isEqualTo("open-changed");
        assertThat(debits.newestFiles(BOSS)).isEmpty();
        assertThat(portal.api()
                        .call("POST", "direct-debits", "{'shown': {'count': 1, 'sum': '15.00'}}")
                        .text())
                .contains("direct-debits/1");
    }

    /** February costs 22.20 with a call that is then made void. */
    private Bank.Drawn drawDearFebruaryAndReplaceIt() {
        bank.withMandate(line);
        callBerlin();
        bank.bill("2025-02");
        var drawn = bank.draw().getFirst();
        cancel(1);
        portal.get(Corrections.class).apply(BOSS, line.id(), new Correction.VoidRecord("berlin"));
        bank.bill("2025-02");
        return drawn;
    }

    /** Ten minutes at 0.22. */
    private void callBerlin() {
        line.report(Uses.call("+4930123456", 600).at(TestClock.at("2025-02-10T10:00"), "berlin"));
    }

    private void cancel(long invoice) {
        portal.get(Corrections.class).apply(BOSS, new Correction.CancelInvoice(invoice), new Progress());
    }
}
