package at.tarifblick.bank;

import static at.tarifblick.support.Camt.Payment.debit;
import static at.tarifblick.support.Camt.Payment.returned;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Mandates;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.documents.Documents;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Camt;
import at.tarifblick.support.PaymentsFixture;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.Race;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Mandates, the file for the bank, and returns. */
@Tag("database")
class DirectDebitsTest extends PaymentsFixture {
    @Test
    void anInvoiceIsDrawnOnceAndARefusedFileCanBeTakenBack() throws IOException {
        bank.withMandate(line);
        bank.bill("2025-02");
        assertThat(Pdf.of(
                                "invoice-debit",
                                Pdf.bytes(portal.get(Documents.class)
                                        .invoice(BOSS, bank.lastInvoice(line).number())))
                        .text())
                .contains("We will debit €20.00 on 17 March 2025")
                .doesNotContain(Bank.CUSTOMERS_IBAN);
        var debits = portal.get(DirectDebits.class);
        var counts = new CopyOnWriteArrayList<Long>();
        Race.of(
                () -> counts.add(debits.draw(BOSS).count()),
                () -> counts.add(debits.draw(BOSS).count()));
        assertThat(counts).containsExactlyInAnyOrder(0L, 1L);

        var file = "direct-debits/" + debits.newestFiles(BOSS).getFirst().id();
        assertThat(bank.debitsOf(file))
                .extracting(Bank.Drawn::amount, Bank.Drawn::day, Bank.Drawn::debtor)
                .containsExactly(tuple(Money.of("20"), LocalDate.of(2025, 3, 17), "Juergen Gross + Sample Primer"));
        assertThat(bank.read(file).getGrpHdr().getCtrlSum()).isEqualByComparingTo("20");
        Files.writeString(
                Path.of("target/direct-debits.xml"), portal.api().get(file).text());

        assertThat(portal.api()
                        .call("POST", file + "/reversal", "{'reason': 'Refused'}")
                        .status())
                .isEqualTo(200);
        assertThat(portal.api().get(file).text()).contains("was taken back");
        var again = bank.draw().getFirst();
        assertThat(bank.send(Camt.statement(Camt.sum(again.batch(), "2025-03-17", again.amount(), 1, again.batch()))))
                .containsExactly(1, 0, 0, 0);
        assertThat(bank.send(Camt.notification(Camt.entry("own", "2025-03-17", debit("20.00", again.endToEnd())))))
                .containsExactly(0, 0, 0, 1);
        assertThat(bank.open(line)).isEqualTo("0.00");
        assertThatThrownBy(() -> debits.takeBack(
                        BOSS, debits.newestFiles(BOSS).getFirst().id()))
                .hasMessageContaining("has booked");
    }

    @Test
    void aDebitThatItsInvoiceDidNotAnnounceIsAnnouncedAndWaitsForABankDay() {
        bank.bill("2025-02");
        portal.clock.set("2025-04-04T10:00");
        bank.withMandate(line);

        assertThat(bank.draw().getFirst().day())
                .as("after Good Friday and Easter Monday")
                .isEqualTo("2025-04-22");
        assertThat(line.notices().getLast()).isEqualTo("We will debit €20.00 on 22 April 2025");
    }

    @Test
    void whatIsBeingDrawnForACancelledInvoiceIsNotDrawnAgainForItsReplacement() {
        bank.withMandate(line);
        bank.bill("2025-02");
        var first = bank.draw().getFirst();
        portal.get(Corrections.class)
                .apply(BOSS, new Correction.CancelInvoice(bank.lastInvoice(line).number()), new Progress());
        bank.bill("2025-02");

        assertThat(bank.draw()).isEmpty();
        bank.book(debit("20.00", first.endToEnd()));
        assertThat(bank.lastInvoice(line).isSettled()).isTrue();
    }

    @Test
    void aReturnOpensItsInvoiceAndCostsTheTariffsFeeButNotTheBanks() {
        bank.withMandate(line);
        bank.bill("2025-02");
        var drawn = bank.draw().getFirst();
        bank.book(debit("20.00", drawn.endToEnd()));
        portal.clock.set("2025-03-20T10:00");

        assertThat(bank.book(returned("20.00", "", drawn.mandate(), "AC04"))).containsExactly(0, 1, 0, 0);
        assertThat(bank.book(returned("20.00", drawn.endToEnd(), "", "AC04")))
                .as("one credit cannot come back twice")
                .containsExactly(0, 0, 1, 0);

        assertThat(bank.open(line)).isEqualTo("20.00");
        assertThat(line.total()).isEqualTo("30.00");
        assertThat(line.notices()).endsWith("Your direct debit has ended", "Our debit of €20.00 came back");
        bank.withMandate(line);
        assertThat(bank.draw()).isEmpty();
    }

    @Test
    void aReturnThatWaitsSuggestsItsMandatesInvoiceAndPassesOnNoBankFee() {
        bank.withMandate(line);
        bank.bill("2025-02");
        var drawn = bank.draw().getFirst();
        assertThat(bank.book(new Camt.Payment(
                        "-24.00", "", drawn.mandate(), "", "", "<RtrInf><Rsn><Cd>MS03</Cd></Rsn></RtrInf>")))
                .containsExactly(0, 0, 1, 0);
        var unmatched = portal.get(Unmatched.class);
        var waiting = unmatched.page(BOSS, 0).items().getLast();

        assertThatThrownBy(() -> unmatched.assign(BOSS, waiting.id(), line.row().customer()))
                .hasMessageContaining("number of the invoice");
        unmatched.assign(
                BOSS,
                waiting.id(),
                unmatched.suggestionsFor(BOSS, waiting).getFirst().target());

        assertThat(bank.open(line)).isEqualTo("20.00");
        assertThat(portal.api().json("direct-debits/1/reversal", "{}").status()).isEqualTo(422);
    }

    @Test
    void aCustomerFileBringsAMandateButNeverBringsARevokedOneBack() {
        var file =
                "customer,name,number,tariff,start,iban,mandate,mandate_signed\nM1,Sample,06770009001,liwest-go-5g,2025-03-01,AT48 3200 0000 1234 5864,OLD-1,2024-01-05\n";
        var api = portal.api();
        assertThat(api.csv("customers", file).counts()).containsExactly(1, 0, 0, 0);
        assertThat(api.csv("customers", file).counts()).containsExactly(0, 1, 0, 0);
        assertThat(api.csv("customers", file.replace("M1,", "M2,").replace("9001", "9002"))
                        .text())
                .contains("OLD-1 is in use already");
        assertThat(api.csv("customers", file.replace("5864", "5865"))
                        .json()
                        .at("/rejected/0/reason")
                        .asString())
                .contains("AT •••• 5865");
        var mandates = portal.get(Mandates.class);
        long id = portal.get(Customers.class).get(BOSS, "M1").id();
        assertThat(mandates.of(BOSS, id).orElseThrow().iban()).isEqualTo(Bank.CUSTOMERS_IBAN);

        mandates.end(BOSS, id);
        api.csv("customers?update=true", file).counts();

        assertThat(mandates.of(BOSS, id)).isEmpty();
        assertThat(portal.get(Audit.class).allOf(BOSS, id))
                .noneMatch(entry -> entry.text().english().contains("12345864"));
    }

    @Test
    void theFileHasAllThatTheBankNeedsAlsoForAChangedAccountOutsideTheEea() {
        bank.withMandate(line);
        bank.bill("2025-02");
        var reference = bank.draw().getFirst().mandate();
        portal.api()
                .csv(
                        "customers?update=true",
                        "customer,name,number,tariff,start,iban,mandate,mandate_signed,bic\n%s,%s,%s,%s,2025-02-01,CH9300762011623852957,%s,2025-03-03,UBSWCHZH80A\n"
                                .formatted(
                                        line.row().customer(),
                                        line.row().name(),
                                        line.number(),
                                        Sheets.LIWEST,
                                        reference))
                .counts();
        bank.bill("2025-03");

        var file = bank.read(
                portal.api().json("direct-debits", "{}").json().get("file").asString());

        assertThat(file.getGrpHdr()).extracting("nbOfTxs", "initgPty.nm").containsExactly("1", "Tarifblick");
        assertThat(file.getGrpHdr()).extracting("msgId", "creDtTm").doesNotContainNull();
        var batch = file.getPmtInf().getFirst();
        assertThat(batch)
                .extracting(
                        "pmtMtd",
                        "nbOfTxs",
                        "pmtTpInf.lclInstrm.cd",
                        "pmtTpInf.seqTp",
                        "cdtr.nm",
                        "cdtrAcct.id.IBAN",
                        "cdtrAgt.finInstnId.othr.id",
                        "chrgBr")
                .map(String::valueOf)
                .containsExactly("DD", "1", "CORE", "RCUR", "Tarifblick", Bank.IBAN, "NOTPROVIDED", "SLEV");
        assertThat(batch.getPmtTpInf().getSvcLvl().getFirst().getCd()).isEqualTo("SEPA");
        assertThat(batch.getCdtrSchmeId().getId().getPrvtId().getOthr().getFirst())
                .extracting("id", "schmeNm.prtry")
                .containsExactly("AT61ZZZ01234567890", "SEPA");
        var debit = batch.getDrctDbtTxInf().getFirst();
        assertThat(debit)
                .extracting(
                        "instdAmt.ccy",
                        "drctDbtTx.mndtRltdInf.dtOfSgntr",
                        "drctDbtTx.mndtRltdInf.amdmntInd",
                        "drctDbtTx.mndtRltdInf.amdmntInfDtls.orgnlDbtrAcct.id.othr.id",
                        "dbtrAgt.finInstnId.BICFI",
                        "dbtrAcct.id.IBAN",
                        "dbtr.pstlAdr.strtNm",
                        "dbtr.pstlAdr.pstCd",
                        "dbtr.pstlAdr.twnNm",
                        "dbtr.pstlAdr.ctry")
                .map(String::valueOf)
                .containsExactly(
                        "EUR",
                        "2025-03-03",
                        "true",
                        "SMNDA",
                        "UBSWCHZH80A",
                        "CH9300762011623852957",
                        "Beispielgasse 1",
                        "4020",
                        "Linz",
                        "AT");
        assertThat(debit.getRmtInf().getUstrd())
                .containsExactly("Rechnung " + bank.lastInvoice(line).printedNumber());
    }

    @Test
    void aMandateLapsesAfter36MonthsWithoutUse() {
        bank.withMandate(line);
        bank.bill("2025-02");
        bank.draw();
        bank.bill("2025-03");
        var debits = portal.get(DirectDebits.class);

        portal.clock.set("2028-03-17T10:00");
        assertThat(debits.preview(BOSS)).isEqualTo(new DirectDebits.Drawn(1, Money.of("20"), 0, 0, 0));
        portal.clock.set("2028-03-18T10:00");
        assertThat(debits.draw(BOSS)).isEqualTo(new DirectDebits.Drawn(0, Money.ZERO, 1, 0, 0));
    }
}
