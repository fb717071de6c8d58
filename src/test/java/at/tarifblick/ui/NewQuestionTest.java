package at.tarifblick.ui;

import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static at.tarifblick.Uses.sms;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Invoices;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.documents.Documents;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A screen whose figures have changed asks again, and follows what is then done. LIWEST costs €20.00, and €0.22 a minute to Berlin. */
class NewQuestionTest {
    private static final String BERLIN = "+4930123456";
    private static final String CHANGED = "The figures have changed since they were shown";
    private static final String ISSUE = "Issue the invoices";

    private final TestPortal portal = TestPortal.empty(Map.of(
            "tarifblick.operator.address", "Musterstraße 1, 4020 Linz",
            "tarifblick.operator.vat-id", "ATU00000000",
            "tarifblick.billing.first-month", "2025-01"));

    @Test
    void aBillRunAndItsCancellationAskAgain() {
        var line = portal.line(Sheets.LIWEST);
        try (var desk = Tab.desktop(portal.address()).signInInEnglish(portal, Role.ADMINISTRATOR)) {
            desk.jump("admin/bill-runs").press("Preview").ask(ISSUE).shows("for €20.00");
            line.useAt("2025-02-10T10:00", call(BERLIN, 60));
            desk.confirm(ISSUE)
                    .shows(CHANGED, "Among the highest", "€20.22")
                    .lacks("Billed months")
                    .picture("run-changed");
            desk.ask(ISSUE)
                    .confirm(ISSUE)
                    .shows("for €20.22 are issued", "Billed months")
                    .lacks(CHANGED)
                    .picture("run-issued");
            assertThat(desk.page
                            .locator("vaadin-select")
                            .filter(new Locator.FilterOptions().setHasText("Increase from"))
                            .innerText())
                    .as("no invoice is left to announce April")
                    .contains("May 2025");

            desk.ask("Cancel a run")
                    .fill("Reason", "Too early")
                    .press("Show the effect")
                    .shows("€20.22 less is billed");
            portal.line(Sheets.LIWEST);
            runFebruary();
            desk.press("Carry out").shows(CHANGED, "€40.22 less is billed");
            desk.confirm("Carry out").lacks("Cancel a run");
        }
    }

    @Test
    void aCorrectionAndAnApprovalAskAgain() {
        var line = portal.line(Sheets.LIWEST).use(call(BERLIN, 12_000));
        var agent = new Actor(Role.AGENT, "Sample agent", 0, 0, "By letter");
        portal.get(Corrections.class).apply(agent, line.id(), new Correction.End(LocalDate.of(2025, 2, 28)));
        try (var desk = Tab.desktop(portal.address()).signInInEnglish(portal, Role.ADMINISTRATOR)) {
            desk.jump("desk/objections").ask("Approve").shows("€64.00 less is billed");
            line.use(call(BERLIN, 60));
            desk.press("Approve")
                    .shows(CHANGED, "€64.22 less is billed")
                    .lacks("€64.00")
                    .picture("approval-changed");
            desk.confirm("Approve").lacks("Waits for approval");

            var other = portal.line(Sheets.LIWEST, "Sample Customer", "2025-03-01");
            desk.jump("line/" + other.id())
                    .ask("Correct or hand over")
                    .choose("What is to be done", "Withdraw the whole contract")
                    .fill("Reason", "Entered twice")
                    .press("Show the effect")
                    .shows("less is billed");
            other.use(call(BERLIN, 60));
            desk.press("Carry out").shows(CHANGED).confirm("Carry out");
        }
    }

    @Test
    void anInvoiceShowsItsSumsAndAMendedTariffItsEdit() throws IOException {
        var file = "id: own\nbased-on: liwest-go-5g@2024-10-21\nvalid-from: 2024-10-21\nfees: {monthly: %s}\n";
        portal.publishTariff("own.yaml", file.formatted("29.90"));
        var line = portal.line("own", "Sample Customer", "2025-02-10");
        for (var use : List.of(
                call(BERLIN, 61),
                sms(BERLIN),
                sms(BERLIN),
                call("0900123456", 70).in("CH"),
                megabytes(5).in("CH"),
                megabytes(47_000).in("IT"))) {
            line.useAt("2025-02-15T10:00", use);
        }
        runFebruary();
        long number = portal.get(Invoices.class)
                .ofCustomer(line.owner(), line.customerId())
                .getFirst()
                .number();
        assertThat(Pdf.of("invoice-sums", Pdf.bytes(portal.get(Documents.class).invoice(Actor.SYSTEM, number)))
                        .text())
                .contains("19/28 × € 29,90", "2 Minuten zu € 0,22 pro Minute");

        portal.publishTariff("own.yaml", file.formatted("19.90"));
        try (var phone = Tab.phone(portal.address()).signInInEnglish(portal, Role.ADMINISTRATOR)) {
            phone.jump("line/" + line.id() + "/invoices/" + number);
            phone.shows("19/28 × €29.90", "2 minutes at €0.22 per minute").picture("invoice-sums");
            phone.jump("admin/tariffs")
                    .ask("Correct the billed version")
                    .press("Show the effect")
                    .shows("€6.79 less is billed", "fees.monthly from 29.90 to 19.90")
                    .picture("mend-tariff");
        }
    }

    private void runFebruary() {
        portal.get(BillRuns.class).run(Actor.SYSTEM, YearMonth.of(2025, 2), new Progress());
    }
}
