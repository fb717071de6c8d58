package at.tarifblick.billing;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Amendments;
import at.tarifblick.contract.Contact;
import at.tarifblick.contract.Contracts;
import at.tarifblick.contract.Customers;
import at.tarifblick.rating.money.Money;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.TestPortal;
import com.google.zxing.ReaderException;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What an invoice says. */
@Tag("database")
class InvoicesTest extends BillingFixture {
    @Test
    void anInvoiceHasEveryKindOfLineAndAddsUpToWhatThePortalShowed() throws IOException, ReaderException {
        var line = portal.enrol(new CustomerRow(
                "K1",
                "Šimić Yıldız (Sample)",
                "k1@example.org",
                "Beispielgasse 1",
                "4020",
                "Linz",
                TestPortal.newNumber(),
                Sheets.LIWEST,
                LocalDate.of(2025, 3, 17),
                "mobil-deal"));
        var second = line.sibling(Sheets.TELERING)
                .use(
                        call(MOBILE, 31).in("DE"),
                        call(MOBILE, 33).in("DE").incoming(),
                        Uses.sms(MOBILE).in("DE"));
        line.use(megabytes(25_000), megabytes(5).in("CH"), call("+4930123456", 61))
                .book("data-1000");
        portal.get(Contracts.class).chargeFee(AGENT, line.id(), "reminder");
        portal.get(Contracts.class).giveGoodwill(AGENT, line.id(), Money.of("5"));
        // 9.68 − 0.97 + 3.90 + 7.00 + 60.44 − 5.00, and 4.84 + 49.90 + 10.00 + 0.34 − 0.80.
        assertThat(List.of(line.total(), second.total())).containsExactly("75.05", "64.28");

        run("2025-03", "2025-04-03T05:00");

        var invoice = invoices(line).getFirst();
        assertThat(invoice.document().sections())
                .extracting(section -> section.total().toString())
                .containsExactly("75.05", "64.28");
        assertThat(invoice.document().taxes())
                .containsExactly(
                        new InvoiceDocument.Tax(20, Money.of("110.28"), Money.of("22.05"), Money.of("132.33")),
                        new InvoiceDocument.Tax(0, Money.of("7"), Money.ZERO, Money.of("7")));
        var listed = portal.api().get("customers/K1/invoices").json().get(0);
        var pdf =
                Pdf.of("invoice", portal.api().get(listed.get("pdf").asString()).body());
        assertThat(listed.get("total").asString()).isEqualTo("139.33");
        assertThat(pdf.text())
                .contains(
                        "Šimić Yıldız",
                        "ATU00000000",
                        "00000001",
                        "3. April 2025",
                        "15 von 31 Tagen",
                        "€ 76,80",
                        "−€ 16,80",
                        "€ 139,33",
                        "bis 3. Juli 2025");
        assertThat(pdf.paymentCode())
                .isEqualTo("BCD\n002\n1\nSCT\n\nSample Mobile\nAT611904300234573201\nEUR139.33\n\nRF7400000001");
        assertThat(line.notices()).endsWith("Your invoice for March 2025");
    }

    @Test
    @Tag("slow")
    void anInvoiceStaysAsItWasIssuedWhenItsCustomerAndTheOperatorChange() throws IOException {
        var line = portal.line(Sheets.LIWEST);
        run("2025-03", "2025-04-03T05:00");
        var issued =
                Pdf.of("unchanged", portal.api().get("invoices/1/pdf").body()).text();

        portal.get(Customers.class).changeContact(AGENT, line.customerId(), new Contact("Renamed", "", "", "", ""));
        portal.restart(Map.of("tarifblick.operator.name", "Another Name"));

        assertThat(Pdf.of("unchanged", portal.api().get("invoices/1/pdf").body())
                        .text())
                .isEqualTo(issued)
                .contains("Sample Mobile", "Sample Customer");
    }

    @Test
    void lateUsageIsRatedUnderItsOwnMonthAndBilledOnceEvenAfterTheContractEnded() throws IOException {
        var file = "id: own\nbased-on: liwest-go-5g@2024-10-21\nvalid-from: 2024-10-21\n";
        portal.publishTariff("own.yaml", file);
        var line = portal.line("own").use(call(MOBILE, 59_940), megabytes(3).in("CH"));
        portal.get(Amendments.class).end(AGENT, line.id(), LocalDate.of(2025, 3, 31));
        run("2025-03", "2025-04-03T05:00");

        // Neither editing the billed version nor a new one reaching back may change that month.
        portal.publishTariff("own.yaml", file + "fees: {monthly: 99.00}\n");
        portal.publishTariff(
                "own-march.yaml", file.replace("from: 2024-10-21", "from: 2025-03-01") + "fees: {monthly: 98.00}\n");
        line.useAt("2025-03-25T10:00", call(MOBILE, 180))
                .useAt("2025-03-26T10:00", megabytes(3).in("CH"));
        run("2025-04", "2025-05-03T05:00");
        run("2025-05", "2025-06-03T05:00");

        assertThat(portal.get(Tariffs.class).problems())
                .singleElement()
                .asString()
                .contains("own@2024-10-21 is on invoices");
        assertThat(invoices(line))
                .extracting(invoice -> invoice.total().toString())
                .as("2 minutes, and data up to the limit")
                .containsExactly("14.12", "66.08");
        assertThat(invoices(line).getFirst().document().sections().getFirst().lines())
                .extracting(each -> each.text().english())
                .containsExactly("Late difference for March 2025");
    }
}
