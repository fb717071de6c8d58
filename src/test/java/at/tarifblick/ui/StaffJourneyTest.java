package at.tarifblick.ui;

import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.contract.Contracts;
import at.tarifblick.identity.Invitations;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Line;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaffJourneyTest {
    private final TestPortal portal = TestPortal.shared();
    private final Tab tab = Tab.desktop(portal.address());

    @AfterEach
    void close() {
        tab.close();
    }

    @Test
    void anAgentAnswersWhyTheBillIsHighWithoutTheMouseAndTheSubscriberSeesThatTheyLooked() {
        var line = portal.line(Sheets.LIWEST, "Sample Größing", "2023-07-01")
                .withPassword()
                .useAt("2025-02-10T10:00", megabytes(1))
                .use(megabytes(3).in("CH"), call(Uses.MOBILE, 60));

        signInAs(Role.AGENT).type("groessing").key("Enter");

        tab.shows(
                "You are looking at the account of Sample Größing",
                "March 2025: €66.08, usually €20.00",
                "Data abroad: Switzerland",
                "+€46.08");
        tab.tabTo("Give a credit")
                .key("Enter")
                .shows("more than €50.00")
                .type("5")
                .tabTo("Reason")
                .key("Enter")
                .shows("€5.00 less is billed")
                .key("Enter")
                .shows("Please give a reason.");
        tab.type("First trip abroad")
                .key("Enter")
                .shows("Credit of €5.00. Reason: First trip abroad", "Sample AGENT", "€61.08");
        tab.follow("Usage").shows("06641234xxx").key("Alt+s").shows("Who are you looking for?");
        try (var phone = Tab.phone(portal.address()).signIn(line.row().email())) {
            phone.go("account")
                    .ask("Einsicht durch die Hotline")
                    .shows("Zu diesen Zeiten hat unsere Hotline Ihr Konto zuletzt geöffnet", "20. März 2025, 10:02")
                    .lacks("Sample AGENT");
        }
    }

    @Test
    void fromANewContractByInvitationToTheFirstSignIn() {
        var number = TestPortal.newNumber();
        var email = "invited" + number.digits() + "@example.org";

        signInAs(Role.AGENT)
                .follow("New contract")
                .fill("Customer number", "N" + number.digits())
                .fill("Name", "Sample Newcomer")
                .fill("E-mail address", email);
        tab.fill("Phone number", "123")
                .fill("Reason", "Signed in the shop")
                .press("Create with obligation to pay")
                .shows("Please enter a phone number");
        tab.fill("Phone number", number.national())
                .choose("Tariff", "tele.ring")
                .press("Create with obligation to pay")
                .shows("19 March 2027")
                .ask("March so far")
                .shows("Activation", "€49.90")
                .backOutOfSheet();
        tab.ask("Send an invitation").fill("Reason", "New customer").confirm("Send an invitation");

        var mails = portal.mailsTo(email);
        assertThat(mails)
                .as("the confirmation, with its summary")
                .filteredOn(mail -> mail.enclosure().isPresent())
                .hasSize(1);
        var invitations =
                mails.stream().filter(mail -> mail.enclosure().isEmpty()).toList();
        assertThat(invitations).as("one with the contract, and one by hand").hasSize(2);
        var link = invitations.getLast().link();
        try (var phone = Tab.phone(portal.address())) {
            phone.go(link)
                    .fill("Neues Passwort", "short")
                    .press("Passwort speichern")
                    .shows("Das Passwort braucht 10 bis 72 Zeichen");
            phone.fill("Neues Passwort", TestPortal.PASSWORD)
                    .press("Passwort speichern")
                    .awaitMenu()
                    .shows("388 übrig")
                    .go(link)
                    .shows("Der Link gilt nicht mehr");
        }
    }

    @Test
    void anAgentActsOnAContract() {
        var line = portal.line(Sheets.LIWEST);

        signInAs(Role.AGENT).go("line/" + line.id());
        tab.ask("Lock the SIM").fill("Reason", "Stolen").confirm("Set the bar").shows("SIM locked");
        tab.ask("Charge a fee")
                .choose("Fee", "Replacement SIM card")
                .fill("Reason", "Stolen")
                .confirm("Book and pay")
                .shows("€25.00");
        tab.ask("Grant a discount")
                .fill("Reason", "Has cable")
                .press("Show the effect")
                .confirm("Carry out")
                .shows("Discount Mobil Deal");
        tab.ask("Change contact data")
                .fill("City", "Wels")
                .fill("Reason", "Moved")
                .confirm("Save")
                .shows("4020 Wels");
        tab.ask("Write a note").fill("Note", "Will call again").confirm("Save").shows("Note: Will call again");
        tab.ask("End the contract")
                .shows("no minimum term")
                .fill("Reason", "Cancelled")
                .press("Show the effect")
                .confirm("Carry out")
                .shows("Contract ends on 31 March 2025");
    }

    @Test
    void anAdministratorUploadsWithAPreviewAndDealsWithWhatIsRejectedAndHeld(@TempDir Path folder) throws IOException {
        var line = portal.line(Sheets.LIWEST);
        var start = TestClock.at("2025-03-10T10:00");
        var file = Files.writeString(
                folder.resolve("march.csv"),
                line.file(
                                call("+4930123456", 61).at(start, "a"),
                                call("1234", 1).at(start, "b")) + "c,4.3664E+11,2025-03-10T10:00,call\n");

        signInAs(Role.ADMINISTRATOR)
                .follow("Imports")
                .page
                .locator("input[type=file]")
                .setInputFiles(file);
        tab.shows("Rows in the file: 3.");
        assertThat(line.total()).isEqualTo("20.00");
        tab.runImport().shows("Rejected rows as CSV");

        assertThat(line.total()).isEqualTo("20.44");
        assertThat(tab.page
                        .waitForDownload(() -> tab.follow("Rejected rows as CSV"))
                        .path())
                .content(UTF_8)
                .contains("4;subscriber;", "lost digits");
        tab.follow("Held records").shows("No price in the tariff", "give the number a row with \"call\" under numbers");
        tab.page
                .locator(".card")
                .filter(new Locator.FilterOptions().setHasText(line.number().national()))
                .getByText("Discard all")
                .click();
        tab.shows("They are never charged")
                .fill("Reason", "A test call")
                .confirm("Discard")
                .lacks(line.number().national());
        tab.follow("Audit")
                .fill("Name, phone number", line.number().toString())
                .press("Search")
                .shows("A test call");
    }

    @Test
    void fromTheFirstAdministratorToABillRunAnObjectionAndItsAnswer() {
        try (var own = new TestPortal(Map.of(
                        "tarifblick.operator.address",
                        "Musterstraße 1, 4020 Linz",
                        "tarifblick.operator.vat-id",
                        "ATU00000000",
                        "tarifblick.billing.first-month",
                        "2025-02"));
                var desk = Tab.desktop(own.address());
                var phone = Tab.phone(own.address())) {
            var line = own.line(Sheets.LIWEST)
                    .withPassword()
                    .inEnglish()
                    .useAt("2025-02-10T10:00", call("+4930123456", 600));
            own.line(Sheets.TELERING);
            desk.go(own.get(Invitations.class).setupLink().orElseThrow())
                    .press("English")
                    .shows("Set up the administrator");
            desk.fill("Name", "Sample Boss")
                    .fill("E-mail address", "boss@example.org")
                    .fill("New password", TestPortal.PASSWORD)
                    .press("Save the password")
                    .awaitMenu()
                    .follow("Staff and tokens")
                    .ask("Issue a token")
                    .fill("Name", "Network")
                    .field("Send usage")
                    .check();
            var token = desk.press("Issue a token").page.locator(".secret").innerText();
            assertThat(own.api().with(token).csv("usage", Line.HEADER).status()).isEqualTo(200);

            desk.go("admin/bill-runs").press("Preview").shows("February 2025: 2 invoices for €30.20 are to be issued.");
            desk.ask("Issue the invoices")
                    .confirm("Issue the invoices")
                    .shows("2 invoices for €30.20 are issued.", "Billed months");
            desk.go("admin/bill-runs")
                    .press("Preview the increase")
                    .shows("144.1 → 148.3", "€10.29")
                    .ask("Apply the increase")
                    .confirm("Apply the increase")
                    .shows("Contracts raised: 1");

            phone.signIn(line.row().email())
                    .go("line/" + line.id() + "/charges?month=2025-02")
                    .ask("Call to +4930123xxx");
            phone.ask("Object to this charge")
                    .fill("What do you think is wrong?", "I was asleep.")
                    .confirm("Send the objection");
            desk.follow("Objections")
                    .shows("I was asleep.")
                    .ask("Answer")
                    .shows("number " + line.number().national() + ", invoice 00000001")
                    .backOutOfSheet()
                    .ask("Answer")
                    .shows("10 minutes × €0.22")
                    .fill("Your answer", "We believe you.")
                    .fill("Credit", "2.20")
                    .confirm("Send the answer");
            phone.go("line/" + line.id() + "/invoices")
                    .follow("Objection answered")
                    .shows("We believe you.", "We credit €2.20");
            assertThat(phone.page
                            .waitForDownload(() -> phone.follow("Invoice as PDF"))
                            .suggestedFilename())
                    .isEqualTo("invoice-00000001.pdf");

            phone.go("line/" + line.id() + "?month=2025-02").shows("€22.20").lacks("Invoice 00000001 shows");
            line.useAt("2025-02-11T10:00", call("+4930123456", 600));
            phone.shows("€24.40", "Invoice 00000001 shows €22.20 for this number.");

            own.get(Contracts.class).giveGoodwill(own.staff(Role.AGENT).actor(), line.id(), Money.of("44"));
            own.clock.set("2025-04-02T10:00");
            own.get(BillRuns.class).run(Actor.SYSTEM, Sheets.MARCH, new Progress());
            phone.signIn(line.row().email())
                    .go("line/" + line.id() + "/invoices")
                    .shows("Nothing to pay", "€24.00 credit");
        }
    }

    @Test
    void anAdministratorSeesTheLawAndTriesADraft(@TempDir Path folder) throws IOException {
        portal.line(Sheets.UPC_10);
        var draft = Files.writeString(
                folder.resolve("draft.yaml"),
                "id: upc-data-lte-10\nbased-on: upc-data-lte-10@2017-06-15\nvalid-from: 2025-05-01\nfees: {monthly: 8.00}\n");

        signInAs(Role.ADMINISTRATOR)
                .follow("Tariffs")
                .fill("The law on", "01.07.2026")
                .key("Enter")
                .shows("it needs at least 30,304 MB", "Moldova, Ukraine")
                .lacks("MD, UA");
        tab.page.locator("input[type=file]").setInputFiles(draft);

        tab.press("Work it out").shows("Pay less: 0.", "€8.00");
    }

    private Tab signInAs(Role role) {
        return tab.signInInEnglish(portal, role);
    }
}
