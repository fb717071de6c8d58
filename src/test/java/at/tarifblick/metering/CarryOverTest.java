package at.tarifblick.metering;

import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Invoices;
import at.tarifblick.cli.Console;
import at.tarifblick.rating.month.Openings;
import at.tarifblick.rating.month.Tally;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.storage.Progress;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("database")
class CarryOverTest {
    private static final long GB = 1024;
    private final TestPortal portal = TestPortal.empty(Sheets.WITH_SAMPLES);

    @Test
    void aLateRecordInMarchCorrectsAprilAndMayAndReachesTheNextInvoiceEvenAfterAnErasure() {
        portal.clock.set("2026-06-03T10:00");
        var line = portal.line("sample-rollover", "Sample", "2026-02-01")
                .useAt("2026-02-10T10:00", megabytes(40 * GB))
                .useAt("2026-03-10T10:00", megabytes(30 * GB))
                .useAt("2026-05-10T10:00", megabytes(130 * GB));
        Stream.of("2026-02", "2026-03", "2026-04").forEach(this::bill);
        assertThat(Stream.of("2026-03", "2026-04", "2026-05", "2026-06").map(month -> gigabytesLeft(line, month)))
                .containsExactly(30L, 80L, 0L, 50L);
        portal.get(Transactions.class)
                .run(() -> portal.get(Months.class).erase(line.subscription(), YearMonth.of(2026, 2)));

        line.useAt("2026-03-20T10:00", megabytes(2 * GB));

        assertThat(Stream.of("2026-03", "2026-04").map(month -> gigabytesLeft(line, month)))
                .containsExactly(28L, 78L);
        assertThat(line.total("2026-05")).as("14.90 and 2,048 MB at 0.004").isEqualTo("23.09");
        bill("2026-05");
        line.useAt("2026-03-21T10:00", megabytes(GB));
        portal.clock.set("2026-07-03T10:00");
        bill("2026-06");
        assertThat(portal.get(Invoices.class)
                        .ofCustomer(line.owner(), line.customerId())
                        .getFirst()
                        .total())
                .as("14.90, and 27.19 less 23.09 for May")
                .hasToString("19.00");
    }

    @Test
    void anyOrderOfArrivalGivesTheBillsThatRateDoes(@TempDir Path folder) throws IOException {
        portal.clock.set("2026-06-30T10:00");
        var random = new Random(13);
        for (int round = 0; round < 6; round++) {
            var line = portal.line("sample-rollover", "Sample", "2026-01-20");
            var records = new ArrayList<>(IntStream.range(0, 14)
                    .mapToObj(i -> megabytes(random.nextLong(40 * GB))
                            .in(i % 3 == 0 ? "IT" : "AT")
                            .at(
                                    TestClock.at("2026-01-20T00:00").plus(Duration.ofHours(random.nextInt(160 * 24))),
                                    "r" + i))
                    .toList());
            var file = Files.writeString(folder.resolve("usage.csv"), line.file(records.toArray(Usage[]::new)));
            while (!records.isEmpty()) {
                var some = records.subList(0, Math.min(records.size(), 1 + random.nextInt(4)));
                line.report(some.toArray(Usage[]::new));
                some.clear();
            }

            assertThat(Console.run(
                                    "rate",
                                    "--json",
                                    "--tariffs",
                                    Sheets.SAMPLES_FOLDER,
                                    "--tariff",
                                    "sample-rollover",
                                    "--start",
                                    "2026-01-20",
                                    file.toString())
                            .json()
                            .get("bills"))
                    .hasSizeGreaterThan(2)
                    .allSatisfy(bill -> assertThat(portal.api()
                                    .get("subscriptions/" + line.number().digits() + "/months/"
                                            + bill.get("month").asString())
                                    .json())
                            .isEqualTo(bill));
        }
    }

    @Test
    void aChangeOfTariffLosesWhatWasCarriedOver() {
        var changed = Contract.on("sample-rollover")
                .with(new ContractEvent.TariffChanged(BillingTime.startOf(YearMonth.of(2026, 4)), "sample-pool"))
                .with(new ContractEvent.TariffChanged(BillingTime.startOf(YearMonth.of(2026, 5)), "sample-rollover"));

        assertThat(Stream.of(3, 4, 5, 6)
                        .map(month -> Openings.of(
                                                YearMonth.of(2026, month),
                                                YearMonth.of(2026, 2),
                                                Tally.EMPTY,
                                                each -> Sheets.SAMPLES.terms(changed, each))
                                        .of("carried-over")
                                / Volume.MB
                                / GB))
                .containsExactly(50L, 0L, 0L, 50L);
    }

    private long gigabytesLeft(Line line, String month) {
        return line.status(month).balance().left(Allowance.DATA) / Volume.MB / GB;
    }

    private void bill(String month) {
        assertThat(portal.get(BillRuns.class)
                        .run(Actor.SYSTEM, YearMonth.parse(month), new Progress())
                        .failures())
                .isEmpty();
    }
}
