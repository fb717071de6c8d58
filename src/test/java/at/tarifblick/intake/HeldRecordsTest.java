package at.tarifblick.intake;

import static at.tarifblick.Uses.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.metering.HeldRecords;
import at.tarifblick.metering.Rerating;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.support.Api;
import at.tarifblick.support.Line;
import at.tarifblick.support.Population;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Records that cannot be rated yet. */
@Tag("database")
class HeldRecordsTest {
    private final TestPortal portal = TestPortal.shared();
    private final Api api = portal.api();
    private final Line line = portal.line(Sheets.LIWEST);
    private final Usage abroad = call("+4930123456", 61).at(TestClock.at("2025-03-10T10:00"), "a");

    @Test
    void recordsWaitForTheirCustomerAndForTheirTime() {
        var number = TestPortal.newNumber();
        var file = Population.file(Stream.of(abroad, abroad.as("later", TestClock.at("2025-03-21T10:00")))
                .map(usage -> new UsageRecord(number, usage)));
        assertThat(api.csv("usage", file).counts()).containsExactly(0, 0, 2, 0);

        var late = portal.enrol(new CustomerRow(
                "L" + number.digits(),
                "Sample",
                "",
                "",
                "",
                "",
                number,
                Sheets.LIWEST,
                LocalDate.of(2025, 1, 1),
                null));
        assertThat(late.total()).isEqualTo("20.44");

        portal.clock.set("2025-03-21T10:00");
        portal.get(Rerating.class).catchUp();
        assertThat(late.total()).isEqualTo("20.88");
        assertThat(late.status().sums().held()).isZero();
    }

    @Test
    void aRecordWithoutAPriceIsRatedOnceATariffVersionHasOneAndAFaultyFileChangesNothing() throws IOException {
        var base = "id: own-%d\nbased-on: liwest-go-5g@2024-10-21\nbrand: Own\n".formatted(line.id());
        portal.publishTariff("own.yaml", base + "valid-from: 2024-10-21\n");
        var own = portal.line("own-" + line.id()).use(call("1234", 60));
        assertThat(own.status().sums().held()).isOne();

        portal.publishTariff("own-march.yaml", base + "valid-from: 2025-03-01\nnumbrs: []\n");
        assertThat(portal.get(Tariffs.class).problems())
                .singleElement()
                .asString()
                .contains("own-march.yaml, line 5: unknown key");
        portal.publishTariff(
                "own-march.yaml", base + "valid-from: 2025-03-01\nnumbers: [{numbers: [1234], call: 0.50 per call}]\n");

        assertThat(own.total()).isEqualTo("20.50");
    }

    @Test
    void aDiscardedRecordNeedsAReasonAndDoesNotComeBack() {
        var unpriced = call("1234", 60).at(abroad.start(), "x");
        var held = portal.get(HeldRecords.class);
        line.report(unpriced, abroad);
        assertThatThrownBy(() -> held.discard(Actor.SYSTEM, line.number(), Sheets.MARCH, Set.of("x")))
                .isInstanceOf(Refused.class);

        held.discard(Actor.SYSTEM.because("A test call"), line.number(), Sheets.MARCH, Set.of("x", "a"));

        assertThat(api.csv("usage", line.file(unpriced)).counts()).containsExactly(0, 1, 0, 0);
        assertThat(held.retry(Actor.SYSTEM, line.number(), Sheets.MARCH)).isZero();
        assertThat(line.total()).isEqualTo("20.44");
    }
}
