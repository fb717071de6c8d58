package at.tarifblick.corrections;

import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static at.tarifblick.support.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.ConfirmedSteps;
import at.tarifblick.access.Totals;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Invoices;
import at.tarifblick.payments.Settled;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Progress;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.context.ApplicationListener;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** What was confirmed is what is done. LIWEST costs €20.00 a month, and €0.22 a minute to Berlin. */
@Tag("database")
class ConfirmedTotalsTest extends CorrectionsFixture {
    private static final YearMonth FEBRUARY = YearMonth.of(2025, 2);
    private static final String CHANGED = "changed-since-shown";

    private final BillRuns runs = portal.get(BillRuns.class);

    @Test
    void aRunWhoseTotalHasChangedIssuesNothing() {
        var request = "{'month': '2025-02', 'shown': {'count': 1, 'sum': '%s'}}";
        line.useAt("2025-02-10T10:00", call(BERLIN, 60));

        assertThat(portal.api()
                        .call("POST", "bill-runs", request.formatted("20.00"))
                        .text())
                .contains("nothing was done", "1 invoices for €20.22");
        assertThat(portal.api()
                        .call("POST", "bill-runs", request.formatted("20,22"))
                        .status())
                .isEqualTo(400);
        assertThat(portal.get(Invoices.class).monthTotals(BOSS)).isEmpty();
        assertThat(portal.api()
                        .call("POST", "bill-runs", request.formatted("20.22"))
                        .json()
                        .get("issued")
                        .asInt())
                .isOne();
    }

    @Test
    void aStepThatChangesAfterTheCheckIsRefusedEvenIfAnotherMakesUpForIt() {
        var twenty = Totals.ofOne(Money.of("20"));
        var confirmed =
                ConfirmedSteps.check(twenty.plus(twenty), () -> Map.of("a", twenty, "b", twenty), now -> texts -> "");

        confirmed.require("a", twenty);
        assertThat(refusalOf(() -> confirmed.require("b", Totals.ofOne(Money.of("20.22")))))
                .isEqualTo(CHANGED);
        assertThat(refusalOf(() -> confirmed.require("c", twenty))).isEqualTo(CHANGED);
    }

    @Test
    void anInvoiceThatChangesDuringTheRunIsLeftOut() {
        var other = portal.line(Sheets.LIWEST);

        var result = afterTheFirstCustomer(
                () -> other.useAt("2025-02-10T10:00", call(BERLIN, 60)),
                () -> runs.run(BOSS, FEBRUARY, BillRuns.Manner.WARNING, new Totals(2, Money.of("40")), new Progress()));

        assertThat(result.totals()).isEqualTo(Totals.ofOne(Money.of("20")));
        assertThat(result.failures())
                .singleElement()
                .asString()
                .contains(other.row().customer(), "changed during the run");
    }

    @Test
    void aCorrectionStopsAtTheStepThatHasChangedAndSaysWhatItDid() {
        var second = portal.line(Sheets.LIWEST);
        portal.line(Sheets.LIWEST);
        runs.run(BOSS, FEBRUARY, new Progress());
        long number = portal.get(Invoices.class)
                .ofCustomer(BOSS, second.customerId())
                .getFirst()
                .number();

        var effect = afterTheFirstCustomer(
                () -> corrections.apply(BOSS, new Correction.CancelInvoice(number), new Progress()),
                () -> corrections.apply(
                        BOSS, new Correction.CancelRun(FEBRUARY), new Totals(3, Money.of("-60")), new Progress()));

        assertThat(effect.totals()).isEqualTo(Totals.ofOne(Money.of("-20")));
        assertThat(portal.get(Invoices.class).monthTotals(BOSS).getFirst().invoices())
                .isOne();
    }

    /** Lets someone else act once the work has committed its first change to a customer's account. */
    private <T> T afterTheFirstCustomer(Runnable meanwhile, Supplier<T> work) {
        var first = new AtomicBoolean(true);
        var listener = ApplicationListener.<Object>forPayload(event -> {
            if (event instanceof Settled) {
                TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                    @Override
                    public void afterCommit() {
                        if (first.getAndSet(false)) {
                            CompletableFuture.runAsync(meanwhile).join();
                        }
                    }
                });
            }
        });
        portal.context().addApplicationListener(listener);
        try {
            return work.get();
        } finally {
            portal.context().removeApplicationListener(listener);
        }
    }

    @Test
    void aCorrectionOfALineIsRefusedOnceItsEffectIsAnother() {
        var end = new Correction.End(FEBRUARY.atEndOfMonth());
        var shown = corrections.preview(BOSS, line.id(), end).totals();
        assertThat(shown).isEqualTo(Totals.ofOne(Money.of("-20")));
        line.use(call(BERLIN, 60));

        assertThatThrownBy(() -> corrections.apply(BOSS, line.id(), end, shown))
                .hasMessageEndingWith("€20.22 less is billed.");
        var request =
                "{'kind': 'end', 'last_day': '2025-02-28', 'reason': 'Letter', 'shown': {'count': 1, 'sum': '%s'}}";
        var path = "subscriptions/" + line.number().digits() + "/corrections";
        assertThat(portal.api().call("POST", path, request.formatted("-20.00")).text())
                .contains("nothing was done");
        assertThat(line.total()).isEqualTo("20.22");
        assertThat(portal.api().call("POST", path, request.formatted("-20.22")).status())
                .isEqualTo(200);
        assertThat(line.total()).isEqualTo("0.00");
    }

    @Test
    void aRefusedApprovalGoesOnWaiting() {
        line.use(call(BERLIN, 12_000));
        var end = new Correction.End(FEBRUARY.atEndOfMonth());
        var shown = Totals.ofOne(Money.of("-64"));
        assertThat(corrections.apply(AGENT, line.id(), end, shown).waits()).isTrue();
        long request = approvals.waiting(BOSS).getFirst().id();
        line.use(call(BERLIN, 60));

        assertThat(refusalOf(() -> approvals.approve(BOSS, request, shown))).isEqualTo(CHANGED);
        assertThat(line.total()).isEqualTo("64.22");
        approvals.approve(BOSS, request, Totals.ofOne(Money.of("-64.22")));
        assertThat(line.total()).isEqualTo("0.00");
    }

    @Test
    void aRunThatHasGrownIsNotCancelledUnasked() {
        runs.run(BOSS, FEBRUARY, new Progress());
        var cancel = new Correction.CancelRun(FEBRUARY);
        var shown = corrections.preview(BOSS, cancel, new Progress()).totals();
        portal.line(Sheets.LIWEST);
        runs.run(BOSS, FEBRUARY, new Progress());

        assertThatThrownBy(() -> corrections.apply(BOSS, cancel, shown, new Progress()))
                .hasMessageEndingWith("€40.00 less is billed. Credit notes: 2");
        var both = new Totals(2, Money.of("-40"));
        assertThat(corrections.apply(BOSS, cancel, both, new Progress()).totals())
                .isEqualTo(both);
    }

    @Test
    void aMendedFeeShowsItsEditAndWhatThatChanges() throws IOException {
        var file = "id: own\nbased-on: liwest-go-5g@2024-10-21\nvalid-from: 2024-10-21\nfees: {monthly: %s}\n";
        portal.publishTariff("own.yaml", file.formatted("29.90"));
        IntStream.range(0, 25).forEach(i -> portal.line("own"));
        var before = billJanuaryAndFebruary();
        portal.publishTariff("own.yaml", file.formatted("19.90"));

        var preview = portal.api()
                .call(
                        "POST",
                        "corrections",
                        "{'kind': 'mend-tariff', 'tariff': 'own', 'valid_from': '2024-10-21', 'preview': true}");
        assertThat(preview.text())
                .isEqualTo(
                        "{\"count\":50,\"effect\":\"-500.00\",\"edits\":[\"Edited: fees.monthly from 29.90 to 19.90\"]}");

        corrections.apply(
                BOSS,
                new Correction.MendTariff("own", LocalDate.of(2024, 10, 21)),
                new Totals(50, Money.of("-500")),
                new Progress());
        assertThat(billJanuaryAndFebruary().minus(before)).isEqualTo(Money.of("-500"));
    }

    /** With 2 GB instead of 1, January's unused data covers February's 4 GB, of which 2 GB cost 4.00 each before. */
    @Test
    void aMendedVolumeCountsWhatItWouldHaveCarriedOver() throws IOException {
        var file = """
            id: own
            based-on: austria
            valid-from: 2025-01-01
            name: Own
            brand: Own
            fees: {monthly: 10}
            included: {minutes: unlimited, sms: unlimited, data: %s, carry-over: 10 GB}
            home: {data: 4 per GB in 64 kB steps}
            """;
        portal.publishTariff("own.yaml", file.formatted("1 GB"));
        portal.line("own", "Sample Customer", "2025-01-01").useAt("2025-02-10T10:00", megabytes(4096));
        var before = billJanuaryAndFebruary();
        portal.publishTariff("own.yaml", file.formatted("2 GB"));

        var effect =
                corrections.apply(BOSS, new Correction.MendTariff("own", LocalDate.of(2025, 1, 1)), new Progress());
        assertThat(List.of(effect.change(), billJanuaryAndFebruary().minus(before)))
                .containsOnly(Money.of("-8"));
    }

    /** Returns the total of all invoices that then stand. */
    private Money billJanuaryAndFebruary() {
        runs.run(BOSS, FEBRUARY.minusMonths(1), new Progress());
        runs.run(BOSS, FEBRUARY, new Progress());
        return portal.get(Invoices.class).monthTotals(BOSS).stream()
                .map(Invoices.MonthTotal::total)
                .reduce(Money.ZERO, Money::plus);
    }
}
