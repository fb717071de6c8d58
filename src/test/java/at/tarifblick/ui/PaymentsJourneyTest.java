package at.tarifblick.ui;

import static at.tarifblick.support.Camt.Payment.transfer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Role;
import at.tarifblick.documents.QrCode;
import at.tarifblick.rating.money.Money;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Camt;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaymentsJourneyTest {
    @Test
    void aLatePayerIsWarnedGivesAMandateAndAnAdministratorDrawsAndAssigns(@TempDir Path folder) throws IOException {

        var bank = Bank.open();
        var portal = bank.portal();
        var line = portal.line(Sheets.LIWEST).withPassword().inEnglish();
        bank.bill("2025-02");
        portal.clock.set("2025-03-20T10:00");
        try (var phone = Tab.phone(portal.address());
                var desk = Tab.desktop(portal.address())) {
            phone.signIn(line.row().email())
                    .jump("line/1/invoices")
                    .shows("Due since 17 March", "€20.00 due", "we block your line on 22 April", "RF74 0000 0001")
                    .page
                    .locator("summary:has-text('If you don’t pay')")
                    .click();
            phone.shows("Last reminder (€7.00)", "22 April 2025").picture("arrears");
            phone.page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
            phone.press("RF74 0000 0001").shows("Copied.");
            assertThat(phone.page.evaluate("() => navigator.clipboard.readText()"))
                    .isEqualTo("RF7400000001");
            var picture = phone.ask("Pay by QR code").page.waitForDownload(() -> phone.follow("Save the picture"));
            assertThat(picture.path())
                    .hasBinaryContent(
                            QrCode.png("BCD\n002\n1\nSCT\n\nTarifblick\n" + Bank.IBAN + "\nEUR20.00\n\nRF7400000001"));
            phone.backOutOfSheet().follow("Overview").shows("€20.00 overdue", "we block your line on 22 April");
            phone.follow("Pay now");
            phone.ask("Pay by direct debit")
                    .fill("IBAN", "AT48 3200 0000 1234 5865")
                    .fill("Current password", "not this one")
                    .field("I give this mandate")
                    .check();
            phone.press("Give the mandate").shows("not a valid IBAN").picture("mandate");
            phone.fill("IBAN", "at48 3200 0000 1234 5864")
                    .press("Give the mandate")
                    .shows("password is");
            phone.fill("Current password", TestPortal.PASSWORD)
                    .confirm("Give the mandate")
                    .shows("AT •••• 5864", "We will debit €20.00")
                    .lacks("3200");

            desk.signInInEnglish(portal, Role.ADMINISTRATOR)
                    .shows("One invoice waits for a direct debit file")
                    .jump("admin/payments")
                    .ask("Write the file")
                    .confirm("Write the file");
            assertThat(desk.page.waitForDownload(() -> desk.follow("XML")).path())
                    .content(UTF_8)
                    .contains(Bank.CUSTOMERS_IBAN);
            desk.page
                    .locator("input[type=file]")
                    .setInputFiles(Files.writeString(
                            folder.resolve("day.xml"),
                            Camt.statement(Camt.entry(
                                    "1",
                                    "2025-03-19",
                                    transfer("25.00", "Handy " + Bank.CUSTOMERS_IBAN)
                                            .from("Sample Customer")))));
            desk.shows("To be assigned: 1.", "Handy AT •••• 5864").picture("payments");
            assertThat(desk.flaws()).isEmpty();
            desk.ask("Assign").picture("assign");
            var keys = desk.page.keyboard();
            var target = desk.field("Invoice or customer number");
            PlaywrightAssertions.assertThat(target).isFocused();
            keys.press("ArrowDown");
            PlaywrightAssertions.assertThat(target).hasValue(line.row().customer());
            keys.press("Tab");
            keys.type("15");
            keys.press("Enter");
            desk.shows("€10.00 · 19 March 2025");
            PlaywrightAssertions.assertThat(
                            desk.page.locator(".to-assign vaadin-button").first())
                    .isFocused();
            keys.press("Enter");
            PlaywrightAssertions.assertThat(target).isFocused();
            keys.type("RF7400000001");
            keys.press("Enter");
            desk.lacks("19 March 2025").jump("line/1/invoices").shows("That leaves you a credit of €25.00");
            desk.ask("Enter a refund")
                    .fill("Amount", "6")
                    .fill("Reason", "Asked for")
                    .press("Save")
                    .shows("at most €5.00");
            desk.fill("Amount", "5")
                    .confirm("Save")
                    .shows("That leaves you a credit of €20.00")
                    .ask("Balance");
            desk.shows("Refund").picture("account-of-customer");

            phone.shows("That leaves you a credit of €20.00")
                    .ask("Direct debit")
                    .ask("Revoke the mandate")
                    .fill("Current password", TestPortal.PASSWORD)
                    .confirm("Revoke the mandate")
                    .shows("Pay by direct debit");
        }
    }

    @Test
    void anAdministratorCancelsADrawnInvoiceAndSeesToGapsDoubtsAndSilentDebits(@TempDir Path folder)
            throws IOException {
        var bank = Bank.open();
        var portal = bank.portal();
        bank.withMandate(portal.line(Sheets.LIWEST).inEnglish());
        bank.withMandate(portal.line(Sheets.LIWEST, "Sample Other", "2025-02-01"));
        bank.bill("2025-02");
        bank.draw();
        portal.clock.set("2025-03-25T10:00");
        try (var desk = Tab.desktop(portal.address())) {
            desk.signInInEnglish(portal, Role.ADMINISTRATOR)
                    .jump("line/1/invoices/1")
                    .ask("Cancel the invoice");
            desk.shows("Direct debit file 1 of", "take the file back first").picture("cancel-drawn");
            desk.press("Take the file back").page.getByLabel("Reason").last().fill("Not sent yet");
            desk.page.keyboard().press("Enter");
            desk.shows("File 1 is taken back.");

            desk.jump("admin/payments").ask("Write the file").shows("Invoices to draw: 2, for €40.00.");
            bank.book(transfer("5.00", "00000002"));
            desk.page.locator("vaadin-dialog vaadin-button[theme~=primary]").click();
            desk.shows("The figures have changed", "Invoices to draw: 2, for €35.00.")
                    .confirm("Write the file");

            bank.send(Camt.notification(Camt.entry("A", "2025-03-19", transfer("1.00", "00000001"))));
            desk.page
                    .locator("input[type=file]")
                    .setInputFiles(Files.write(
                            folder.resolve("week.zip"),
                            Camt.zip(List.of(
                                    Camt.statement(
                                            "2025-03-17",
                                            Money.of("1000"),
                                            Money.of("100"),
                                            Camt.entry("rent", "2025-03-17", transfer("-900.00", "Rent"))),
                                    Camt.statement(
                                            "2025-03-19",
                                            Money.of("120"),
                                            Money.of("121"),
                                            Camt.entry("B", "2025-03-19", transfer("1.00", "00000001")))))));
            desk.shows("A statement is missing", "Another file has a similar payment", "Your own payments (1)");
            desk.ask("Same payment").confirm("Same payment");
        }
        portal.clock.set("2025-04-04T10:00");
        bank.book(transfer("9.00", "Handy"));
        try (var desk = Tab.desktop(portal.address());
                var phone = Tab.phone(portal.address())) {
            desk.signInInEnglish(portal, Role.ADMINISTRATOR)
                    .jump("admin/payments")
                    .shows("To be decided (2)");
            desk.page.getByText("Balance on 19 March 2025: €121.00").click();
            desk.picture("payments-to-do");
            assertThat(desk.flaws()).isEmpty();
            phone.signInInEnglish(portal, Role.ADMINISTRATOR)
                    .shows("reminders wait", "has not answered 2")
                    .picture("home-payments");
            phone.jump("admin/payments").picture("payments-to-do");

            desk.ask("Decide").fill("Reason", "The bank lost the file");
            desk.press("Save").shows("Please choose what happens now");
            desk.choose("What happens now", "Not collected: draw it again");
            desk.field("The same for all 2 such debits of file 2").check();
            desk.picture("decide");
            desk.confirm("Save").shows("Invoices to draw: 2, for €34.00.", "2 failed");
        }
    }
}
