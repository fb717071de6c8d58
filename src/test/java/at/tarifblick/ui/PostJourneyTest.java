package at.tarifblick.ui;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.arrears.Dunning;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.Post;
import at.tarifblick.support.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostJourneyTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void staffPostLettersAndEnterAContractAndAPaperMandateFromAbroad(boolean onAPhone) throws IOException {
        var bank = Bank.open();
        var portal = bank.portal();
        var post = new Post(portal);
        portal.clock.set("2025-03-03T09:00");
        var paying = post.customer("Sample Paying");
        portal.lineWithoutAddress("N1", "Sample Lost", Sheets.LIWEST, "2025-02-01");
        portal.api()
                .csv(
                        "customers",
                        "customer,name,number,tariff,start,iban,mandate,mandate_signed\nS1,Sample Swiss,06770009001,liwest-go-5g,2025-03-01,CH9300762011623852957,M1,2025-01-01\n");
        bank.bill("2025-02");
        portal.clock.set("2025-03-24T09:10");
        portal.get(Dunning.class).chase();
        try (var tab = onAPhone ? Tab.phone(portal.address()) : Tab.desktop(portal.address())) {
            tab.signInInEnglish(portal, Role.ADMINISTRATOR)
                    .shows(
                            "One customer has no address for their letters",
                            "outside the EEA cannot be drawn",
                            "Customer numbers: S1")
                    .picture("post-home");
            tab.jump("desk/objections")
                    .shows("2 letters wait to be printed", "Sample Lost (N1)")
                    .picture("post-waiting");
            tab.press("Make the printout").shows("Printout with 2 letters");
            var pdf = Files.readAllBytes(
                    tab.page.waitForDownload(() -> tab.follow("Letters as PDF")).path());
            assertThat(Pdf.of("post-reminder", pdf).pages()).isEqualTo(2);
            portal.get(ManualEntries.class)
                    .markPaid(
                            Actor.SYSTEM.because("Cash"),
                            bank.lastInvoice(paying).number());
            tab.ask("Confirm posting")
                    .shows("Take out the letter to Sample Paying", "The one letter")
                    .picture("post-confirm");
            tab.press("Cancel")
                    .go("desk/objections")
                    .shows("Printout with one letter")
                    .picture("post-printout");
            assertThat(tab.flaws()).isEmpty();
            tab.ask("Confirm posting").confirm("Posted").lacks("Printout");

            tab.jump("line/3/invoices")
                    .shows("Incomplete")
                    .ask("Direct debit")
                    .shows("We cannot debit under this mandate yet")
                    .picture("mandate-incomplete");
            tab.jump("desk/new")
                    .fill("Customer number", "Z1")
                    .fill("Name", "Sample Zurich")
                    .fill("Street", "Bahnhofstrasse 1")
                    .fill("Postcode", "8001")
                    .fill("City", "Zürich")
                    .fill("Phone number", "0677 0009002")
                    .fill("Reason", "At the desk")
                    .fill("Country", "Switz");
            tab.page.locator("vaadin-combo-box-item:has-text('Switzerland')").click();
            tab.picture("new-customer-abroad");
            tab.press("Create with obligation to pay").shows("You are looking at the account of Sample Zurich");
            tab.page.waitForURL(Pattern.compile("/line/\\d+"));
            tab.jump("line/4/invoices")
                    .ask("Pay by direct debit")
                    .fill("IBAN", "CH93 0076 2011 6238 5295 7")
                    .fill("Mandate reference", "Papier-7")
                    .fill("Signed on", "15.03.2025");
            tab.page
                    .locator("vaadin-date-picker[opened] vaadin-month-calendar")
                    .first()
                    .waitFor();
            tab.settle()
                    .key("Enter")
                    .fill("Reason", "On paper")
                    .field("We have this mandate")
                    .check();
            tab.press("Give the mandate").shows("needs the BIC").picture("mandate-on-paper");
            tab.fill("BIC", "UBSWCHZH80A")
                    .confirm("Give the mandate")
                    .ask("Direct debit")
                    .shows("Papier-7", "15 March 2025", "UBSWCHZH80A");
        }
        assertThat(post.print()).hasSize(2);
        assertThat(Pdf.of("post-confirmation", post.pdf()).text())
                .contains("8001 Zürich", "SCHWEIZ", "Vertragszusammenfassung");
    }
}
