package at.tarifblick.billing;

import static at.tarifblick.support.Refusals.assertUnavailable;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.billing.index.IndexAdjustments;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Progress;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Line;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Two customers have an invoice of €20.00 for February. */
@Tag("database")
class CancellationsTest extends BillingFixture {
    private static final String OWN = "id: own\nbased-on: liwest-go-5g@2024-10-21\nvalid-from: 2024-10-21\n";
    private final Invoices invoices = portal.get(Invoices.class);
    private Line line;

    @BeforeEach
    void bill() throws IOException {
        portal.publishTariff("own.yaml", OWN);
        line = portal.line("own");
        portal.line("own");
        run("2025-02", "2025-03-20T10:00");
    }

    @Test
    void aCreditNoteMirrorsItsInvoiceAndTakesItOutOfEverySum() {
        portal.api().json("invoices/2/payment", "");
        assertThat(invoices.monthTotals(BOSS)).containsExactly(new Invoices.MonthTotal(FEBRUARY, 2, Money.of("40"), 1));
        assertThat(invoices.monthsWithCreditNotes(BOSS)).isEmpty();

        assertThat(cancel(1)).contains(Money.of("20"));
        assertThat(cancel(1)).isEmpty();

        var cancelled = invoices.cancelledBy(line.owner(), 1);
        assertThat(cancelled.creditNote()).isEqualTo(new Invoice.CreditNote(1, LocalDate.of(2025, 3, 20)));
        assertThat(cancelled.isSettled()).isTrue();
        assertThat(cancelled.document().negated().taxes())
                .containsExactly(new InvoiceDocument.Tax(20, Money.of("-16.67"), Money.of("-3.33"), Money.of("-20")));
        assertThat(invoices.monthTotals(BOSS)).containsExactly(new Invoices.MonthTotal(FEBRUARY, 1, Money.of("20"), 1));
        assertThat(invoices.monthsWithCreditNotes(BOSS)).containsExactly(FEBRUARY);
        assertThat(portal.get(AccountStore.class).claim(1).orElseThrow().isOpen())
                .isFalse();
        assertThat(line.audited()).endsWith("Invoice 00000001 of €20.00 cancelled by credit note G0000001");
    }

    @Test
    void aMonthFollowsItsTariffFileAgainOnceItsLastInvoiceIsCancelled() throws IOException {
        portal.publishTariff("own.yaml", OWN + "fees: {monthly: 15.00}\n");

        assertThat(Stream.of(1, 2).map(number -> {
                    cancel(number);
                    portal.get(Cancellations.class).releaseIfUnbilled(BOSS, FEBRUARY);
                    return line.total("2025-02");
                }))
                .containsExactly("20.00", "15.00");
    }

    @Test
    void invoicesAreForTheirCustomerAndTheRestForAdministrators() {
        var runs = portal.get(BillRuns.class);

        assertUnavailable(
                () -> invoices.get(line.owner(), 2),
                () -> invoices.ofCustomer(line.owner(), line.customerId() + 1),
                () -> invoices.ofMonth(AGENT, FEBRUARY),
                () -> invoices.monthTotals(AGENT),
                () -> invoices.monthsWithCreditNotes(AGENT),
                () -> portal.get(Transactions.class)
                        .run(() -> portal.get(Cancellations.class).cancel(AGENT, 1)),
                () -> portal.get(Cancellations.class).releaseIfUnbilled(AGENT, FEBRUARY),
                () -> runs.unbilledMonths(AGENT),
                () -> runs.draft(AGENT, line.customerId(), FEBRUARY),
                () -> portal.get(BillingStart.class).set(AGENT, FEBRUARY),
                () -> portal.get(IndexAdjustments.class).changed(AGENT),
                () -> portal.get(IndexAdjustments.class).increase(AGENT, FEBRUARY));
    }

    private Optional<Money> cancel(long number) {
        return portal.get(Transactions.class)
                .get(() -> portal.get(Cancellations.class).cancel(BOSS, number));
    }

    @Test
    void aCancelledMonthAfterTheContractsEndIsReportedUntilItsCreditAndItsDifferenceAreBilledAgain() {
        var corrections = portal.get(Corrections.class);
        var runs = portal.get(BillRuns.class);
        var ended = portal.line(Sheets.LIWEST, "Sample Ended", "2025-02-01");
        run("2025-02", "2025-03-03T05:00");
        run("2025-03", "2025-04-03T05:00");
        corrections.apply(BOSS, ended.id(), new Correction.End(LocalDate.of(2025, 2, 28)));
        corrections.apply(BOSS, ended.id(), new Correction.Credit(BigDecimal.TEN));
        run("2025-04", "2025-05-03T05:00");

        for (var month : List.of(YearMonth.of(2025, 3), YearMonth.of(2025, 4))) {
            var invoice = invoices(ended).stream()
                    .filter(each -> each.month().equals(month))
                    .findFirst()
                    .orElseThrow();
            corrections.apply(BOSS, new Correction.CancelInvoice(invoice.number()), new Progress());

            assertThat(runs.unbilledMonths(BOSS)).containsExactly(month);
            run(month.toString(), "2025-05-04T05:00");
            assertThat(runs.unbilledMonths(BOSS)).isEmpty();
        }
        assertThat(new Bank(portal).open(ended))
                .as("February's 20.00, less the credit")
                .isEqualTo("10.00");
    }
}
