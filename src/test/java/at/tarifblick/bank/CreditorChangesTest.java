package at.tarifblick.bank;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.documents.Documents;
import at.tarifblick.support.Bank;
import at.tarifblick.support.PaymentsFixture;
import at.tarifblick.support.Pdf;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the debit file, the invoice and its code say of the operator and of accounts abroad. */
class CreditorChangesTest extends PaymentsFixture {
    private static final String NEW_ID = "DE98ZZZ09999999999";

    @Test
    void aNewHolderAndIdGoOutOnceForEachMandateAndTheHolderIsThePayee() throws Exception {
        bank.withMandate(line);
        var transferring =
                portal.line(Sheets.LIWEST, "Sample Other", "2025-02-01").inEnglish();
        bank.bill("2025-02");
        bank.draw();
        portal.restart(Map.of(
                "tarifblick.operator.creditor-id",
                NEW_ID,
                "tarifblick.operator.account-holder",
                "Sample Holding GmbH"));
        bank.bill("2025-03");
        bank.draw();
        portal.get(DirectDebits.class).takeBack(BOSS, 2);
        bank.bill("2025-04");
        bank.draw();
        bank.bill("2025-05");
        bank.draw();

        var amended = Stream.of(3, 4)
                .flatMap(file -> bank.read("direct-debits/" + file).getPmtInf().stream())
                .flatMap(batch -> batch.getDrctDbtTxInf().stream())
                .map(debit -> debit.getDrctDbtTx().getMndtRltdInf())
                .toList();
        assertThat(amended).extracting("amdmntInd").containsExactly(true, null, null);
        var original = amended.getFirst().getAmdmntInfDtls().getOrgnlCdtrSchmeId();
        assertThat(original.getNm()).isEqualTo("Tarifblick");
        assertThat(original.getId().getPrvtId().getOthr().getFirst().getId()).isEqualTo(Bank.CREDITOR_ID);
        assertThat(bank.read("direct-debits/4").getPmtInf().getFirst().getCdtr().getNm())
                .isEqualTo("Sample Holding GmbH");
        Files.writeString(
                Path.of("target/direct-debits-amended.xml"),
                portal.api().get("direct-debits/3").text());

        var invoice = bank.lastInvoice(transferring);
        var pdf = Pdf.of("invoice-payee", Pdf.bytes(portal.get(Documents.class).invoice(BOSS, invoice.number())));
        assertThat(pdf.text()).contains("Sample Holding GmbH", "Reference: " + invoice.reference());
        assertThat(pdf.paymentCode())
                .endsWith("Sample Holding GmbH\n" + Bank.IBAN + "\nEUR20.00\n\n" + invoice.reference());
        assertThat(transferring.mails().getLast().text()).contains("Payee: Sample Holding GmbH");
    }

    @Test
    void anAccountOutsideTheEeaWithoutItsBicAndAddressIsAskedToTransfer() {
        portal.api()
                .csv("customers", Bank.customersWithMandates(1).replace(Bank.CUSTOMERS_IBAN, "CH9300762011623852957"))
                .counts();
        bank.bill("2025-02");

        assertThat(portal.api().json("direct-debits", "{}").text()).contains("\"count\":0", "\"incomplete\":1");
        assertThat(portal.api().get("customers/P0/balance").text()).contains("\"way\":\"transfer\"");
    }
}
