package at.tarifblick.bank;

import static at.tarifblick.support.Camt.Payment.debit;
import static at.tarifblick.support.Camt.Payment.returned;
import static at.tarifblick.support.Camt.Payment.transfer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Unavailable;
import at.tarifblick.arrears.Dunning;
import at.tarifblick.audit.Audit;
import at.tarifblick.billing.Objections;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Mandates;
import at.tarifblick.contract.Search;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.documents.Books;
import at.tarifblick.documents.Documents;
import at.tarifblick.intake.WatchedFolder;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.payments.OwnMandates;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Camt;
import at.tarifblick.support.Line;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** LIWEST's month is 20 euros. Its invoices are issued on 3 March, and are due on Monday, 17 March. */
@Tag("database")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class GettingPaidTest {
    private static final Actor BOSS = Actor.SYSTEM.because("A test");

    private final TestPortal portal = new TestPortal(Bank.SETTINGS);
    private final Bank bank = new Bank(portal);
    private Line line;

    @BeforeEach
    void enrol() {
        bank.draw();
        portal.clock.set("2025-03-03T09:00");
        line = portal.line(Sheets.LIWEST, "Jürgen Groß & Sample Пример", "2025-02-01")
                .inEnglish();
    }

    @AfterEach
    void endTheMandate() {
        portal.get(Mandates.class).end(BOSS, line.customerId());
    }

    @AfterAll
    void stop() {
        portal.close();
    }

    @Test
    void partsAddUpAndTheRestIsSetOffAgainstTheNextInvoice() throws Exception {
        bank.bill("2025-02");
        var number = bank.lastInvoice(line).printedNumber();
        assertThat(bank.book(transfer("12.50", "re" + number + "/danke"))).containsExactly(1, 0, 0, 0);
        assertThat(bank.open(line)).isEqualTo("7.50");
        assertThat(bank.lastInvoice(line).isSettled()).isFalse();
        bank.book(transfer("12.50", number));
        assertThat(bank.open(line)).isEqualTo("-5.00");
        assertThat(bank.lastInvoice(line).isSettled()).isTrue();

        bank.bill("2025-03");

        assertThat(bank.lastInvoice(line).total()).isEqualTo(Money.of("20"));
        assertThat(bank.open(line)).isEqualTo("15.00");
        assertThat(line.webhooks()).isNotEmpty().noneMatch(text -> text.body().contains(number));
        var mail = line.mails().getLast();
        assertThat(mail.text())
                .contains(
                        "€5.00 of your credit is set off. Please transfer €15.00 by 17 April 2025. IBAN AT61 1904 3002 3457 3201");
        assertThat(Pdf.of(
                                "invoice-set-off",
                                mail.enclosure().orElseThrow().getInputStream().readAllBytes())
                        .text())
                .contains("€20.00", "Please transfer €15.00 by 17 April 2025");
        assertThat(portal.get(Search.class)
                        .find(BOSS, number, 0)
                        .items()
                        .getFirst()
                        .customer()
                        .id())
                .isEqualTo(line.customerId());
    }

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
        assertThat(bank.book(debit("20.00", again.endToEnd()))).containsExactly(0, 0, 0, 1);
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
        assertThat(bank.book(returned("20.00", drawn.endToEnd(), "", "AC04"))).containsExactly(0, 0, 0, 1);

        assertThat(bank.open(line)).isEqualTo("20.00");
        assertThat(line.total()).isEqualTo("30.00");
        assertThat(line.notices()).endsWith("Our debit of €20.00 came back", "Your direct debit has ended");
        bank.withMandate(line);
        assertThat(bank.draw()).isEmpty();
    }

    @Test
    void whatIsNotCertainWaitsWithSuggestionsAndAnAssignmentCanBeWithdrawn() {
        bank.bill("2025-02");
        var invoice = bank.lastInvoice(line);
        var unmatched = portal.get(Unmatched.class);
        assertThat(bank.book(transfer("20.00", "Rechnung " + invoice.number()))).containsExactly(0, 0, 1, 0);
        var waiting = unmatched.page(BOSS, 0).items().getLast();
        assertThat(unmatched.suggestionsFor(BOSS, waiting))
                .extracting(Unmatched.Suggestion::target)
                .contains(invoice.printedNumber());

        assertThat(Race.of(
                        () -> unmatched.assign(BOSS, waiting.id(), invoice.printedNumber()),
                        () -> unmatched.assign(BOSS, waiting.id(), line.row().customer())))
                .containsExactly("booking-dealt-with");
        assertThat(bank.open(line)).isEqualTo("0.00");

        portal.get(ManualEntries.class)
                .withdraw(
                        BOSS,
                        portal.get(Receivables.class)
                                .of(BOSS, line.customerId())
                                .entries()
                                .getFirst()
                                .id());
        assertThat(bank.open(line)).isEqualTo("20.00");
        assertThat(unmatched.page(BOSS, 0).items().getLast().id()).isEqualTo(waiting.id());
        assertThat(bank.book(transfer("20.00", "Rechnung " + invoice.number()).from("GROSS JUERGEN SAMPLE Пример")))
                .containsExactly(1, 0, 0, 0);
    }

    @Test
    void neitherAnotherCurrencyNorAPaymentThatStaffHaveTickedIsBooked() {
        bank.bill("2025-02");
        var number = bank.lastInvoice(line).printedNumber();
        var francs = bank.post(Camt.statement(Camt.entry("CHF" + number, "2025-03-05", transfer("20.00", number)))
                .replace("EUR", "CHF"));
        assertThat(francs.text()).contains("\"unmatched\":1", "Entries in CHF are not in euros");
        assertThat(bank.open(line)).isEqualTo("20.00");

        portal.api().json("invoices/" + number + "/payment", "");
        assertThat(bank.book(transfer("20.00", number))).containsExactly(0, 0, 1, 0);
        assertThat(bank.open(line)).isEqualTo("0.00");
    }

    @Test
    void anotherCustomersNameAndTheSameAmountInTheOtherKindOfFileBothWait() {
        portal.line(Sheets.LIWEST, "Sample Stranger", "2025-03-01");
        bank.bill("2025-02");
        var number = bank.lastInvoice(line).printedNumber();

        assertThat(bank.book(transfer("11.00", number).from("Stranger Sample"))).containsExactly(0, 0, 1, 0);
        assertThat(bank.send(Camt.notification(Camt.entry("", "2025-03-05", transfer("3.00", number)))))
                .containsExactly(1, 0, 0, 0);
        assertThat(bank.send(Camt.statement(Camt.entry("R" + number, "2025-03-05", transfer("3.00", "RE " + number)))))
                .containsExactly(0, 0, 1, 0);
        assertThat(bank.open(line)).isEqualTo("17.00");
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
    void theWatchedFolderTakesStatementsAndTheJournalListsThem() throws IOException {
        bank.bill("2025-02");
        var number = bank.lastInvoice(line).printedNumber();
        var folder = Files.createDirectories(portal.database.folder().resolve("inbox/bank-statements"));
        Files.writeString(
                folder.resolve("day.xml"),
                Camt.statement(Camt.entry("", "2025-03-05", transfer("4.00", number), transfer("4.00", number))));
        portal.get(WatchedFolder.class).look();
        portal.clock.advance(Duration.ofMinutes(1));
        portal.get(WatchedFolder.class).look();

        assertThat(folder).isEmptyDirectory();
        assertThat(bank.open(line)).isEqualTo("12.00");
        var books = portal.get(Books.class);
        assertThat(new String(Pdf.bytes(books.journal(BOSS, Sheets.MARCH)), UTF_8))
                .contains("03.03.2025;invoice;'" + number, ";-4,00;'" + number + ";transfer");
        assertThat(new String(Pdf.bytes(books.debts(BOSS)), UTF_8))
                .contains(line.row().customer() + ";" + line.row().name() + ";12,00;0;12,00;0,00");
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
                .contains("OLD-1 is another customer");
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
    void remindersLeadToTheBlockWhichPaymentLifts() {
        bank.bill("2025-02");
        var dunning = portal.get(Dunning.class);
        portal.clock.set("2025-03-18T09:10");
        assertThat(dunning.coming(line.owner(), line.customerId()))
                .extracting(next -> next.day().toString(), next -> next.fee().toString())
                .containsExactly(tuple("2025-03-24", "0.00"), tuple("2025-04-07", "7.00"), tuple("2025-04-22", "5.00"));

        chaseOn("2025-03-23", "2025-03-24", "2025-03-24", "2025-04-06", "2025-04-07", "2025-04-21");
        assertThat(line.notices())
                .endsWith(
                        "Your invoice for February 2025",
                        "A reminder: €20.00 is overdue",
                        "Last reminder: please pay €20.00 by 21 April 2025");
        assertThat(line.authorise(Uses.megabytes(1))).isEqualTo("allowed");

        chaseOn("2025-04-22", "2025-04-23");
        assertThat(line.authorise(Uses.megabytes(1))).isEqualTo("blocked-for-arrears");
        assertThat(line.authorise(Uses.call("112", 60))).isEqualTo("allowed");
        var number = bank.lastInvoice(line).printedNumber();
        bank.book(transfer("10.00", number));
        assertThat(line.subscription().suspended()).isTrue();
        bank.book(transfer("10.00", number));

        assertThat(line.orders()).containsExactly("block all", "unblock all");
        assertThat(line.total()).as("with the reminder, the block and its end").isEqualTo("37.00");
    }

    @Test
    void anObjectionIsNotChasedAndADelayLiftsTheBlockForFree() {
        var other = portal.line(Sheets.LIWEST, "Sample Objector", "2025-02-01");
        bank.bill("2025-02");
        portal.get(Objections.class)
                .raise(other.owner(), bank.lastInvoice(other).number(), other.id(), null, "Too much");
        chaseOn("2025-03-24", "2025-04-07", "2025-04-22");
        assertThat(other.notices()).hasSize(1);
        assertThat(line.subscription().suspended()).isTrue();

        assertThatThrownBy(() ->
                        portal.get(ManualEntries.class).grantDelay(BOSS, line.customerId(), LocalDate.of(2025, 7, 22)))
                .hasMessageContaining("to 21 July 2025");
        portal.get(ManualEntries.class).grantDelay(BOSS, line.customerId(), LocalDate.of(2025, 5, 15));
        chaseOn("2025-04-30");

        assertThat(line.subscription().suspended()).isFalse();
        assertThat(line.total()).isEqualTo("32.00");
    }

    @Test
    void servicesRefuseAnotherCustomer() {
        var stranger = portal.line(Sheets.LIWEST).owner();
        long id = line.customerId();

        assertThat(List.<ThrowingCallable>of(
                        () -> portal.get(Receivables.class).of(stranger, id),
                        () -> portal.get(Mandates.class).of(stranger, id),
                        () -> portal.get(OwnMandates.class).give(stranger, id, "Sample", Bank.IBAN, ""),
                        () -> portal.get(OwnMandates.class).revoke(stranger, id, ""),
                        () -> portal.get(Dunning.class).coming(stranger, id),
                        () -> portal.get(ManualEntries.class)
                                .enterPayment(line.owner(), id, Money.of("1"), LocalDate.of(2025, 3, 1)),
                        () -> portal.get(Unmatched.class).page(stranger, 0)))
                .allSatisfy(call -> assertThatThrownBy(call).isInstanceOf(Unavailable.class));
    }

    private void chaseOn(String... days) {
        for (var day : days) {
            portal.clock.set(day + "T09:10");
            portal.get(Dunning.class).chase();
        }
    }
}
