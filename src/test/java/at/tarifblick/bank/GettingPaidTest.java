package at.tarifblick.bank;

import static at.tarifblick.support.Camt.Payment.transfer;
import static at.tarifblick.support.Refusals.assertUnavailable;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.arrears.Dunning;
import at.tarifblick.contract.Mandates;
import at.tarifblick.contract.Search;
import at.tarifblick.documents.Books;
import at.tarifblick.intake.WatchedFolder;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.payments.MoneyEntry;
import at.tarifblick.payments.OwnMandates;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Camt;
import at.tarifblick.support.PaymentsFixture;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.Race;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.jdbc.core.JdbcTemplate;

/** Transfers, and what waits to be assigned. */
@Tag("database")
class GettingPaidTest extends PaymentsFixture {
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

        bank.withdrawOldestEntry(line);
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
    void aCreditOfRelease1IsSetOffAtTheStart() {
        bank.bill("2025-02");
        bank.bill("2025-03");
        portal.get(JdbcTemplate.class)
                .update(
                        "UPDATE invoice SET total_cents = -500, open_cents = 0 WHERE invoice_number = ?",
                        bank.lastInvoice(line).number());

        portal.context()
                .publishEvent(
                        new ApplicationStartedEvent(new SpringApplication(), new String[0], portal.context(), null));

        assertThat(portal.get(Receivables.class).of(BOSS, line.customerId()).open())
                .extracting(Claim::open)
                .containsExactly(Money.of("15"));
    }

    @Test
    void servicesRefuseAnotherCustomer() {
        var stranger = portal.line(Sheets.LIWEST).owner();
        long id = line.customerId();

        assertUnavailable(
                () -> portal.get(Receivables.class).of(stranger, id),
                () -> portal.get(Mandates.class).of(stranger, id),
                () -> portal.get(OwnMandates.class).give(stranger, id, "Sample", Bank.IBAN, ""),
                () -> portal.get(OwnMandates.class).revoke(stranger, id, ""),
                () -> portal.get(Dunning.class).coming(stranger, id),
                () -> portal.get(ManualEntries.class)
                        .enterPayment(line.owner(), id, Money.of("1"), LocalDate.of(2025, 3, 1)),
                () -> portal.get(Unmatched.class).page(stranger, 0));
    }

    @Test
    void oneTransferPaysSeveralInvoicesOfOneCustomerButNotThoseOfTwo() {
        var other = portal.line(Sheets.LIWEST, "Sample Other", "2025-03-01");
        bank.bill("2025-02");
        var first = bank.lastInvoice(line).printedNumber();
        bank.bill("2025-03");

        assertThat(bank.book(
                        transfer("40.00", first + " " + bank.lastInvoice(other).printedNumber())))
                .containsExactly(0, 0, 1, 0);
        assertThat(bank.book(transfer("35.00", bank.lastInvoice(line).printedNumber() + ", " + first)))
                .containsExactly(1, 0, 0, 0);
        assertThat(portal.get(Receivables.class).of(BOSS, line.customerId()).entries())
                .extracting(MoneyEntry::amount)
                .containsExactly(Money.of("20"), Money.of("15"));

        var unmatched = portal.get(Unmatched.class);
        long id = unmatched.page(BOSS, 0).items().getLast().id();
        long waiting = unmatched.count();
        unmatched.setAside(BOSS, id);
        assertThat(unmatched.count()).isEqualTo(waiting - 1);
        assertThat(unmatched.lastSetAside(BOSS)).extracting(StoredBooking::id).contains(id);
        unmatched.putBack(BOSS, id);
        assertThat(unmatched.page(BOSS, 0).items().getLast())
                .extracting(StoredBooking::id, StoredBooking::state)
                .containsExactly(id, StoredBooking.State.UNCERTAIN);
    }
}
