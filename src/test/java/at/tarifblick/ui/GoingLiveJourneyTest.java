package at.tarifblick.ui;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.identity.Invitations;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The steps of docs/going-live.md, and of replacing a wrong invoice. The clock starts on 20 March 2025. */
class GoingLiveJourneyTest {
    private static final String CUSTOMERS = """
        customer,name,email,street,postcode,city,number,tariff,start
        K1,Sample Customer,k1@example.org,Beispielgasse 1,4020,Linz,0677 1000001,upc-data-lte-20,2019-03-01
        K2,Sample Neighbour,k2@example.org,Beispielgasse 2,4020,Linz,0677 1000002,liwest-go-5g,2024-11-01
        """;
    private static final String USAGE =
            "id,subscriber,start,service,number,seconds\nc1,0677 1000002,2025-02-10T10:00,call,+4930123456,%d\n";

    private final TestPortal portal = new TestPortal(Map.of("tarifblick.operator.name", "Sample Mobile"));

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        portal.close();
    }

    @Test
    void fromAnEmptyInstallationToACorrectedFirstInvoice() throws IOException {
        try (var desk = Tab.desktop(portal.address())) {
            desk.go(portal.get(Invitations.class).setupLink().orElseThrow())
                    .press("English")
                    .fill("Name", "Sample Boss")
                    .fill("E-mail address", "boss@example.org")
                    .fill("New password", TestPortal.PASSWORD)
                    .press("Save the password")
                    .awaitMenu();
            upload(desk.jump("admin/imports").choose("Content", "Customers"), CUSTOMERS);
            upload(desk.jump("admin/imports"), USAGE.formatted(61_000));
            desk.jump("admin/bill-runs")
                    .lacks("Issue the invoices")
                    .ask("Choose the first month")
                    .choose("Month", "February 2025")
                    .confirm("Save")
                    .shows("No month before February 2025");
            desk.press("Preview")
                    .shows("VAT id is not configured", "No invoice can be issued yet")
                    .lacks("Issue the invoices");
        }
        portal.restart(Map.of(
                "tarifblick.operator.address",
                "Musterstraße 1, 4020 Linz",
                "tarifblick.operator.vat-id",
                "ATU00000000"));

        try (var desk = Tab.desktop(portal.address()).signIn("boss@example.org");
                var phone = Tab.phone(portal.address()).signIn("boss@example.org")) {
            for (var tab : List.of(phone, desk)) {
                look(
                        tab.jump("admin/bill-runs")
                                .press("Preview")
                                .shows("2 invoices for €255.74", "Among the highest", "€243.74"),
                        "run-review");
            }
            assertThat(desk.page.waitForDownload(() -> desk.follow("PDF")).suggestedFilename())
                    .isEqualTo("Rechnung-Entwurf-2025-02.pdf");
            desk.ask("Issue the invoices").confirm("Issue the invoices").shows("2 invoices for €255.74 are issued.");

            desk.jump("admin/imports/2")
                    .ask("Take this import back")
                    .press("Show the effect")
                    .shows("€223.74 less is billed", "Records removed: 1");
            desk.fill("Reason", "Milliseconds, not seconds")
                    .confirm("Carry out")
                    .shows("Taken back");
            upload(desk.jump("admin/imports"), USAGE.formatted(61));
            desk.jump(line(2) + "/invoices")
                    .follow("€243.74")
                    .ask("Cancel the invoice")
                    .press("Show the effect")
                    .shows("€243.74 less is billed");
            desk.fill("Reason", "Wrong usage file").confirm("Carry out").shows("Cancelled by credit note G0000001");
            desk.jump("admin/bill-runs")
                    .press("Preview")
                    .ask("Issue the invoices")
                    .confirm("Issue the invoices")
                    .shows("for €20.44");

            for (var tab : List.of(phone, desk)) {
                look(
                        tab.jump(line(2) + "/invoices")
                                .shows("€20.44")
                                .follow("Cancelled")
                                .shows("Credit note (PDF)"),
                        "cancelled-invoice");
                tab.jump(line(1))
                        .ask("Correct or hand over")
                        .choose("Right tariff", "UPC Data LTE 40")
                        .choose("From", "February 2025")
                        .press("Show the effect")
                        .shows("more is billed");
                look(tab, "correction");
            }
            desk.choose("What is to be done", "Correct the number")
                    .lacks("more is billed")
                    .fill("Right number", "0677 1000002")
                    .press("Show the effect")
                    .shows("Another contract has");
            anAgentsLargeCreditWaitsForApproval(desk, phone);
        }
    }

    private void anAgentsLargeCreditWaitsForApproval(Tab desk, Tab phone) {
        try (var agent = Tab.desktop(portal.address()).signInInEnglish(portal, Role.AGENT)) {
            agent.jump(line(2) + "/invoices")
                    .follow("€20.44")
                    .ask("Object")
                    .fill("What do you think is wrong?", "The caller was abroad.")
                    .confirm("Send the objection");
            agent.ask("Give a credit")
                    .fill("Amount", "80")
                    .fill("Reason", "For the trouble")
                    .press("Show the effect")
                    .shows("an administrator must approve it")
                    .confirm("Ask for approval");
        }
        look(
                phone.jump("desk/objections").shows("Waits for approval", "For the trouble", "The caller was abroad."),
                "approval");
        desk.jump("desk/objections")
                .ask("Approve")
                .shows("€80.00 less is billed")
                .confirm("Approve")
                .lacks("Waits for approval");
        desk.jump(line(2)).shows("Approved for Sample AGENT", "Credit of €80.00");
    }

    private void upload(Tab tab, String content) throws IOException {
        tab.page
                .locator("input[type=file]")
                .setInputFiles(Files.writeString(Files.createTempFile(folder, "sample", ".csv"), content));
        tab.shows("Nothing is stored yet.").runImport();
    }

    /** A preview takes ids too. */
    private String line(int customer) {
        return "line/"
                + portal.get(Subscriptions.class)
                        .get(Actor.SYSTEM, SubscriberNumber.parse("0677 100000" + customer))
                        .id();
    }

    private static void look(Tab tab, String name) {
        tab.picture(name);
        assertThat(tab.flaws()).isEmpty();
    }
}
