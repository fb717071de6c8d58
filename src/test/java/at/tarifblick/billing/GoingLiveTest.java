package at.tarifblick.billing;

import static at.tarifblick.Uses.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Amendments;
import at.tarifblick.contract.Contracts;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.corrections.Effect;
import at.tarifblick.documents.Documents;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Progress;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Line;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.TestPortal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The clock starts on 20 March 2025. LIWEST costs €20.00 a month, and €0.22 a minute to Berlin. */
@Tag("database")
class GoingLiveTest {
    private static final String BERLIN = "+4930123456";
    private static final Actor BOSS = new Actor(Role.ADMINISTRATOR, "Sample administrator", 0, 0, "Our mistake");
    private static final String OWN = "id: own\nbased-on: liwest-go-5g@2024-10-21\nvalid-from: 2024-10-21\n";

    private final TestPortal portal = TestPortal.empty(Map.of(
            "tarifblick.operator.address",
            "Musterstraße 1, 4020 Linz",
            "tarifblick.operator.vat-id",
            "ATU00000000",
            "tarifblick.billing.after-days",
            "3",
            "tarifblick.billing.first-month",
            "2024-11"));

    @Test
    void monthsThatEndedBeforeALineWasEnteredAreBilledOnlyWhenAskedAndGapsAreNamed() {
        var line = portal.line(Sheets.LIWEST);
        portal.get(BillingSchedule.class).runWhatIsDue();
        assertThat(totals(line)).isEmpty();
        assertThat(portal.api().json("bill-runs", "{\"month\": \"2024-10\"}").status())
                .isEqualTo(422);

        run("2024-11");
        var preview = portal.api()
                .json("bill-runs", "{\"month\": \"2025-01\", \"preview\": true}")
                .json();
        assertThat(totals(line)).containsExactly("20.00");
        assertThat(run("2025-01")).isEqualTo(preview);
        assertThat(run("2025-02").get("warnings").toString())
                .contains("2024-12", "Is a usage file missing?")
                .doesNotContain("2024-11", "2025-01");
        assertThat(portal.get(BillRuns.class).unbilledMonths(BOSS)).containsExactly(YearMonth.of(2024, 12));

        line.sibling(Sheets.LIWEST);
        var recent = line.sibling(Sheets.LIWEST, "2025-02-01");
        portal.clock.set("2025-04-04T05:00");
        portal.get(BillingSchedule.class).runWhatIsDue();
        assertThat(totals(line))
                .as("three lines, and February of the one that began then")
                .endsWith(Money.of("60").plus(Money.of(recent.total("2025-02"))).toString());
    }

    @Test
    void aCancelledInvoiceIsBilledAnewLessWhatALaterOneHasBilledForItsMonth() throws IOException {
        var line = portal.line(Sheets.LIWEST);
        run("2025-01");
        line.useAt("2025-01-10T10:00", call(BERLIN, 600));
        run("2025-02");
        portal.api().json("invoices/1/payment", "");
        assertThat(portal.get(Corrections.class)
                        .apply(BOSS, new Correction.UnmarkPayment(1), new Progress())
                        .count())
                .isOne();

        var note = portal.api()
                .json("invoices/1/cancellation", "{\"reason\": \"Wrong address\"}")
                .json();

        assertThat(Pdf.of(
                                "credit-note",
                                portal.api().get(note.get("pdf").asString()).body())
                        .text())
                .contains("G0000001", "Stornorechnung zur Rechnung 00000001", "−€ 20,00")
                .doesNotContain("IBAN");
        assertThat(portal.api()
                        .json("invoices/1/cancellation", "{\"reason\": \"Twice\"}")
                        .status())
                .isEqualTo(422);
        assertThat(portal.api().json("invoices/1/payment", "").status()).isEqualTo(422);
        var again = run("2025-01");
        assertThat(again.get("issued").asInt()).isOne();
        assertThat(again.get("warnings").toString()).contains("offset a difference which a later invoice has");
        assertThat(totals(line)).containsExactly("20.00", "-20.00", "20.00", "22.20");
        assertThat(line.notices())
                .endsWith("Your invoice for January 2025 is cancelled", "Your invoice for January 2025");

        portal.get(Corrections.class).apply(BOSS, new Correction.CancelRun(YearMonth.of(2025, 2)), new Progress());
        portal.get(BillingSchedule.class).runWhatIsDue();
        assertThat(totals(line)).as("the schedule leaves it to a person").endsWith("22.20", "-22.20");
        assertThat(portal.get(Invoices.class).cancelledBy(line.owner(), 2).number())
                .isEqualTo(2);
    }

    @Test
    void anUpdatesPreviewListsANewContractWithItsFeesAndNamesOnlyMonthsThatCanBeBilled() {
        var file =
                "customer,name,number,tariff,start,billed_from\nK1,Sample One,06771000001,%1$s,2020-01-01,2025-02\nK2,Sample Two,06771000002,%1$s,2020-01-01,\n"
                        .formatted(Sheets.LIWEST);
        var preview =
                portal.api().csv("customers?update=true&preview=true", file).json();
        assertThat(preview.at("/changes/0/new").asBoolean()).isTrue();
        assertThat(preview.at("/changes/0/effect").asString())
                .as("February and March")
                .isEqualTo("40.00");
        assertThat(preview.get("effect").asString()).isEqualTo("60.00");
        assertThat(preview.get("warnings").toString()).contains(": 2024-11, 2024-12, 2025-01, 2025-02.");

        long id = portal.api().csv("customers", file).json().get("import").asLong();
        assertThat(portal.api()
                        .json("imports/" + id + "/reversal", "{\"preview\": true}")
                        .text())
                .contains("Send the right file as an update");
    }

    @Test
    void aBilledTypoIsMendedOnlyDeliberatelyAndAnEndBeforeABilledMonthIsNotUsed() throws IOException {
        portal.publishTariff("own.yaml", OWN + "fees: {monthly: 200.00}\n");
        var line = portal.line("own");
        var other = portal.line(Sheets.LIWEST);
        run("2025-01");
        var mend = new Correction.MendTariff("own", LocalDate.of(2024, 10, 21));
        var corrections = portal.get(Corrections.class);
        assertThatThrownBy(() -> corrections.apply(BOSS, mend, new Progress()))
                .hasMessageContaining("Mend the file first");

        portal.publishTariff("own.yaml", OWN + "fees: {monthly: 20.00}\n");
        assertThat(line.total("2025-01")).isEqualTo("200.00");
        assertThat(corrections.apply(BOSS, mend, new Progress())).isEqualTo(new Effect(1, Money.of("-180"), false));
        run("2025-01");
        assertThat(totals(line)).containsExactly("200.00", "-200.00", "20.00");
        assertThat(totals(other)).containsExactly("20.00");

        portal.publishTariff("own.yaml", OWN + "fees: {monthly: 20.00}\nvalid-until: 2025-01-15\n");
        run("2025-02");
        assertThat(portal.get(Tariffs.class).problems())
                .singleElement()
                .asString()
                .contains("valid-until is not used");
        assertThat(totals(line)).endsWith("20.00", "20.00");
    }

    @Test
    void thePreviewListsWhatLooksWrongAndOnlyTheApiIssuesWhatTheVatActForbids() throws IOException {
        var nowhere = portal.lineWithoutAddress("K1", "Sample Nomad", Sheets.LIWEST, "2024-01-01");
        var runs = portal.get(BillRuns.class);
        var february = YearMonth.of(2025, 2);
        run("2025-01");
        nowhere.useAt("2025-02-10T10:00", call(BERLIN, 60_000)).useAt("2025-02-12T10:00", call(BERLIN, 60_000));

        assertThat(runs.preview(BOSS, february, new Progress()).findings())
                .extracting(Review.Finding::kind)
                .containsExactly(Review.Kind.NEEDS_ADDRESS, Review.Kind.FAR_ABOVE_USUAL, Review.Kind.HIGHEST);
        var draft = new ByteArrayOutputStream();
        portal.get(Documents.class)
                .draft(BOSS, nowhere.customerId(), february)
                .content()
                .writeTo(draft);
        assertThat(Pdf.of("draft", draft.toByteArray()).text()).contains("keine Rechnung", "€ 460,00");
        assertThat(runs.run(BOSS, february, BillRuns.Manner.STRICT, new Progress())
                        .failures())
                .extracting(BillRuns.Failure::customer)
                .containsExactly("K1");

        assertThat(run("2025-02").get("warnings").toString()).contains("no address");
        assertThat(totals(nowhere)).containsExactly("20.00", "460.00");
    }

    @Test
    @Tag("slow")
    void aBicThatCannotBeOneStopsTheScreensRunAndIsAWarningToTheApi() {
        var line = portal.line(Sheets.LIWEST);
        portal.restart(Map.of("tarifblick.operator.bic", "bkau at ww x"));

        assertThatThrownBy(() -> portal.get(BillRuns.class)
                        .run(BOSS, YearMonth.of(2025, 2), BillRuns.Manner.STRICT, new Progress()))
                .hasMessageContaining("BIC");
        assertThat(run("2025-02").get("warnings").toString()).contains("BIC");
        assertThat(totals(line)).containsExactly("20.00");
    }

    @Test
    void aCreditOnAnEndedContractWithARetiredTariffAndAFeeOfAnErasedMonthAreBilled() throws IOException {
        portal.publishTariff("own.yaml", OWN + "valid-until: 2025-01-31\n");
        var ended = portal.line("own");
        var indexed = portal.line(Sheets.TELERING);
        portal.get(Amendments.class).end(BOSS, ended.id(), LocalDate.of(2025, 1, 31));
        run("2025-01");
        portal.api().json("invoices/2/payment", "");
        portal.clock.set("2025-07-10T10:00");
        portal.get(Erasure.class).eraseWhatIsDue();
        assertThat(indexed.status("2025-01").sums().erased()).isTrue();

        portal.get(Contracts.class).giveGoodwill(BOSS, ended.id(), Money.of("30"));
        var subscriptions = portal.get(Subscriptions.class);
        portal.get(Transactions.class)
                .run(() -> subscriptions.record(
                        subscriptions.hold(BOSS, indexed.id()),
                        new ContractEvent.MonthlyFeeSet(
                                BillingTime.startOf(YearMonth.of(2025, 1)), Sheets.TELERING, Money.of("9.80"))));
        portal.clock.set("2025-08-03T10:00");
        run("2025-07");

        assertThat(totals(ended)).containsExactly("20.00", "-30.00");
        assertThat(totals(indexed))
                .as(
                        "the fee less €2.00 for an unused month; then July with its yearly €10.00, and €0.20 back for January")
                .containsExactly("8.00", "17.60");
        portal.get(Corrections.class)
                .apply(BOSS, new Correction.WithdrawIndexChange(YearMonth.of(2025, 1)), new Progress());
        assertThat(indexed.total()).isEqualTo("8.00");
    }

    @Test
    void aNewNumberFromABilledMonthOnMovesThatMonthsFeeAndLosesNone() {
        var line = portal.line(Sheets.LIWEST);
        run("2024-12");
        run("2025-01");

        var effect = portal.get(Corrections.class)
                .apply(
                        BOSS,
                        line.id(),
                        new Correction.HandOver(
                                YearMonth.of(2025, 1), TestPortal.newNumber().toString(), null));
        run("2025-02");

        assertThat(effect.change()).isEqualTo(Money.ZERO);
        assertThat(totals(line)).containsExactly("20.00", "20.00", "20.00");
    }

    private JsonNode run(String month) {
        var answer = portal.api().json("bill-runs", "{\"month\": \"" + month + "\"}");
        assertThat(answer.status()).as(answer::text).isEqualTo(200);
        assertThat(answer.json().get("failed")).isEmpty();
        return answer.json();
    }

    /** Of invoices and credit notes, by month. */
    private List<String> totals(Line line) {
        return portal.api()
                .get("customers/" + line.row().customer() + "/invoices")
                .json()
                .valueStream()
                .map(listed -> listed.get("total").asString())
                .toList();
    }
}
