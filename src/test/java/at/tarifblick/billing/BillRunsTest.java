package at.tarifblick.billing;

import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.jobs.JobWarnings;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Population;
import at.tarifblick.support.Race;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** When invoices are issued, and how often. */
@Tag("database")
class BillRunsTest extends BillingFixture {
    @Test
    void threeRunsAtOnceIssueEachInvoiceOnceWithoutGapsAndOneFailureStopsNoOther() throws IOException {
        portal.publishTariff(
                "ended.yaml",
                "id: ended\nbased-on: liwest-go-5g@2024-10-21\nvalid-from: 2024-10-21\nvalid-until: 2025-01-31\n");
        var failing = portal.line("ended");
        portal.api().csv("customers", new Population(40).customers());
        portal.line(Sheets.LIWEST).useAt("2025-02-10T10:00", call("1234", 60));
        var february = YearMonth.of(2025, 2);

        var preview = portal.get(BillRuns.class).preview(Actor.SYSTEM, february, new Progress());
        assertThat(preview.warnings())
                .singleElement()
                .extracting(Label::english)
                .asString()
                .startsWith("Held records up to this month: 1.");
        var issued = new AtomicInteger();
        Runnable run = () -> {
            var answer =
                    portal.api().json("bill-runs", "{\"month\": \"2025-02\"}").json();
            assertThat(answer.get("failed")
                            .valueStream()
                            .map(failed -> failed.get("customer").asString()))
                    .containsExactly(failing.row().customer());
            issued.addAndGet(answer.get("issued").asInt());
        };
        Race.of(run, run, run);
        run.run();

        assertThat(issued).hasValue(41);
        var invoices =
                portal.get(Invoices.class).ofMonth(Actor.SYSTEM, february).toList();
        assertThat(invoices)
                .extracting(Invoice::number)
                .containsExactlyElementsOf(LongStream.rangeClosed(1, 41).boxed().toList());
        assertThat(invoices.stream().map(Invoice::total).reduce(Money.ZERO, Money::plus))
                .isEqualTo(preview.total());
    }

    @Test
    void theScheduleReportsWhomItCouldNotBill() throws IOException {
        portal.publishTariff(
                "ended.yaml",
                "{id: ended, based-on: liwest-go-5g@2024-10-21, valid-from: 2024-10-21, valid-until: 2025-02-28}");
        var line = portal.line("ended");
        portal.clock.set("2025-04-04T05:00");

        portal.get(BillingSchedule.class).runWhatIsDue();

        assertThat(portal.get(JobWarnings.class).open(BOSS))
                .singleElement()
                .satisfies(warned -> assertThat(warned.lines().getFirst().english())
                        .startsWith("Customers without an invoice for March 2025: 1. The first is "
                                + line.row().customer()));
    }

    @Test
    void theScheduleWaitsItsDaysAndNeverReachesBeforeTheFirstMonthBilled() {
        var line = portal.line(Sheets.UPC_10);
        var billed = new ArrayList<Integer>();

        for (var day : List.of("2025-04-03", "2025-04-04", "2025-04-05", "2025-07-04")) {
            portal.clock.set(day + "T05:00");
            portal.get(BillingSchedule.class).runWhatIsDue();
            billed.add(invoices(line).size());
        }

        assertThat(billed).containsExactly(0, 1, 1, 4);
        assertThat(invoices(line).getLast().month()).isEqualTo(Sheets.MARCH);

        portal.line(Sheets.UPC_10, "Sample Latecomer", "2025-05-01").useAt("2025-06-10T10:00", megabytes(1));
        assertThat(portal.get(BillRuns.class)
                        .preview(Actor.SYSTEM, YearMonth.of(2025, 6), new Progress())
                        .warnings())
                .singleElement()
                .extracting(Label::english)
                .asString()
                .startsWith("Subscriptions without an invoice for May 2025 (2025-05): 1.");
    }
}
