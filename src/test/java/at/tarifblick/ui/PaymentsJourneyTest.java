package at.tarifblick.ui;

import static at.tarifblick.support.Camt.Payment.transfer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Role;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Camt;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
                    .shows("€20.00 open", "Please transfer €20.00 now", "Last reminder (€7.00)", "22 April 2025")
                    .picture("arrears");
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
            desk.ask("Assign").press(line.row().customer()).picture("assign");
            desk.confirm("Assign").jump("line/1/invoices").shows("Your credit of €5.00");
            desk.ask("Enter a refund")
                    .fill("Amount", "6")
                    .fill("Reason", "Asked for")
                    .press("Save")
                    .shows("at most €5.00");
            desk.fill("Amount", "5")
                    .confirm("Save")
                    .shows("All paid")
                    .page
                    .getByText("Invoices and payments")
                    .click();
            desk.shows("Refund").picture("account-of-customer");

            phone.shows("All paid")
                    .ask("Revoke the mandate")
                    .fill("Current password", TestPortal.PASSWORD)
                    .confirm("Revoke the mandate")
                    .shows("You pay by transfer");
        }
    }
}
