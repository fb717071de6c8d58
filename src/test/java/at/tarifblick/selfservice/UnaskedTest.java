package at.tarifblick.selfservice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Erasure;
import at.tarifblick.billing.Invoices;
import at.tarifblick.contract.Amendments;
import at.tarifblick.contract.Errands;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.identity.LineUsers;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.payments.OwnMandates;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Camt;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

/** What the jobs do for customers. It is 20 March 2025. */
@Tag("database")
class UnaskedTest {
    private static final String VERSION = "{id: %s, based-on: %s, valid-from: 2025-06-01, %s}";

    private final TestPortal portal = TestPortal.empty(Map.of(
            "tarifblick.operator.iban",
            Bank.IBAN,
            "tarifblick.operator.creditor-id",
            "AT61ZZZ01234567890",
            "tarifblick.retention.erase",
            "true"));
    private final JdbcTemplate jdbc = portal.get(JdbcTemplate.class);

    @Test
    void aTermsEndAndAWorseVersionAreToldOnceAndLetTheCustomerGo() throws IOException {
        var bound = portal.line(Sheets.TELERING, "Sample", "2024-06-01").inEnglish();
        var ending = portal.line(Sheets.TELERING, "Sample", "2023-06-01").inEnglish();
        var better = portal.line(Sheets.LIWEST).inEnglish();
        portal.publishTariff(
                "worse.yaml", VERSION.formatted(Sheets.TELERING, Sheets.TELERING + "@2012-07-01", "home: {sms: 0.99}"));
        portal.publishTariff(
                "better.yaml",
                VERSION.formatted(Sheets.LIWEST, Sheets.LIWEST + "@2024-10-21", "fees: {monthly: 19.00}"));

        portal.get(Reminders.class).remind();
        portal.get(Reminders.class).remind();

        assertThat(bound.notices()).singleElement().asString().endsWith("changes on 1 June 2025");
        assertThat(ending.notices())
                .containsExactly(
                        "Your minimum term ends on 31 May 2025", bound.notices().getFirst());
        assertThat(better.notices()).isEmpty();
        assertThat(portal.get(WorseVersions.class).coming())
                .singleElement()
                .matches(portal.get(WorseVersions.class)::isAnnouncedLate);
        assertThat(portal.get(Leaving.class).termsFor(bound.subscription()).lastDay())
                .isEqualTo("2025-05-31");
    }

    @Test
    void aFormerCustomerGoesOnceAllIsPaidAndTheirInvoicesAfterSevenYears() {
        var former = portal.line(Sheets.LIWEST, "Sample Former", "2025-03-01")
                .withPassword()
                .use(Uses.call("+4930123456", 61));
        var owing = portal.line(Sheets.LIWEST, "Sample Owing", "2025-03-01");
        var unbilled = portal.line(Sheets.LIWEST, "Sample Unbilled", "2025-04-01");
        portal.api().csv("usage", "id,subscriber,start,service,bytes_down\nr,0677 9999999,2025-03-10T10:00,data,1\n");
        Stream.of(former, owing, unbilled)
                .forEach(line -> portal.get(Amendments.class)
                        .end(Actor.SYSTEM, line.id(), line.row().start().plusDays(25)));
        portal.get(Errands.class).choosePaper(owing.owner(), owing.customerId(), true);
        Stream.of(former, owing)
                .forEach(line -> portal.get(Enquiries.class)
                        .write(line.owner(), line.id(), "From " + line.row().name()));
        portal.clock.set("2025-04-02T10:00");
        portal.get(BillRuns.class).run(Actor.SYSTEM, Sheets.MARCH, new Progress());
        assertThat(portal.get(Errands.class).queue(Actor.SYSTEM))
                .as("the paper bill")
                .extracting(Errands.Errand::invoiceNumber)
                .containsExactly(2L);
        portal.get(OwnMandates.class).give(Actor.SYSTEM, former.customerId(), "Sample Former", Bank.CUSTOMERS_IBAN, "");
        var bank = new Bank(portal);
        var drawn = bank.draw().getFirst();
        bank.book(Camt.Payment.debit(drawn.amount(), drawn.endToEnd()).from("Sample Former"));
        portal.api()
                .csv(
                        "customers",
                        "customer,name,number,tariff,start,end,billed_from\nE1,Sample Elsewhere,06770009003,liwest-go-5g,2024-01-10,2024-03-31,2025-03\n");
        portal.get(LineUsers.class)
                .invite(
                        Actor.SYSTEM,
                        portal.get(Subscriptions.class)
                                .get(Actor.SYSTEM, SubscriberNumber.parse("06770009003"))
                                .id(),
                        "Sample User",
                        "user@example.org");

        eraseOn("2025-07-02T04:00");
        assertThat(names()).contains("Sample Former").doesNotContain("Sample Elsewhere");
        eraseOn("2026-03-31T04:00");
        assertThat(names()).containsExactly("", "Sample Owing", "Sample Unbilled");
        assertThat(jdbc.queryForList("SELECT question FROM enquiry", String.class))
                .containsExactly("From Sample Owing");
        assertThat(jdbc.queryForList(
                        "SELECT payer FROM bank_booking UNION SELECT iban FROM mandate UNION SELECT iban FROM debit",
                        String.class))
                .containsOnly("");
        assertThat(jdbc.queryForList("SELECT subject || english FROM audit_entry", String.class))
                .noneMatch(entry -> entry.contains("Former")
                        || entry.contains(former.number().national()));
        assertThat(jdbc.queryForList("SELECT subscriber FROM month_balance", Long.class))
                .containsExactly(436779999999L);
        assertThat(portal.get(Invoices.class)
                        .get(Actor.SYSTEM, 1)
                        .document()
                        .customer()
                        .name())
                .isEqualTo("Sample Former");
        assertThat(portal.get(BillRuns.class)
                        .preview(Actor.SYSTEM, YearMonth.of(2025, 4), new Progress())
                        .failures())
                .isEmpty();
        assertThatThrownBy(() -> portal.get(Corrections.class)
                        .apply(Actor.SYSTEM.because("Too late"), new Correction.CancelInvoice(1), new Progress()))
                .hasMessageContaining("has been erased");
        eraseOn("2026-04-01T04:00");
        assertThat(jdbc.queryForList("SELECT subscriber FROM usage_record", Long.class))
                .isEmpty();

        eraseOn("2032-12-31T04:00");
        assertThat(names()).hasSize(3);
        eraseOn("2033-01-01T04:00");
        assertThat(names()).containsExactly("Sample Owing", "Sample Unbilled");
        assertThat(jdbc.queryForList("SELECT invoice_number FROM invoice", Long.class))
                .containsExactly(2L);
    }

    private void eraseOn(String time) {
        portal.clock.set(time);
        portal.get(Erasure.class).eraseWhatIsDue();
        portal.get(Retention.class).eraseWhatIsDue();
    }

    private List<String> names() {
        return jdbc.queryForList("SELECT name FROM customer ORDER BY id", String.class);
    }
}
