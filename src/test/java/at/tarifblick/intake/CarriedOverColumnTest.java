package at.tarifblick.intake;

import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.Months;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.support.Api;
import at.tarifblick.support.TestPortal;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A line on the sample of 50 GB a month, which carries over up to 104 GB, moves in eight months after its start. */
@Tag("database")
class CarriedOverColumnTest {
    private static final String FILE =
            "customer,name,number,tariff,start,billed_from,carried_over_mb\nK1,Sample,%s,%s,2026-01-01,2026-09,%s\n";

    private final TestPortal portal = TestPortal.empty(Sheets.WITH_SAMPLES);
    private final SubscriberNumber number = TestPortal.newNumber();

    @BeforeEach
    void beginInSeptember() {
        portal.clock.set("2026-09-10T10:00");
    }

    @Test
    void theLineOpensWithWhatTheFileSays() {
        var answer = send("customers", "10240");

        assertThat(answer.counts()).containsExactly(1, 0, 0, 0);
        assertThat(answer.json().get("warnings")).isEmpty();
        assertThat(List.of(gigabytesLeft(9), gigabytesLeft(10))).containsExactly(60L, 110L);
        assertThat(send("customers", "10240").counts()).containsExactly(0, 1, 0, 0);
    }

    @Test
    void withoutItTheImportWarnsAndAnUpdateRatesTheMonthAgain() {
        assertThat(Stream.of("customers?preview=true", "customers"))
                .extracting(path -> send(path, "").json().at("/warnings/0").asString())
                .allSatisfy(warning -> assertThat(warning).contains("no carried_over_mb: 1."));
        assertThat(gigabytesLeft(9)).isEqualTo(154);
        portal.api()
                .csv(
                        "usage",
                        "id,subscriber,start,service,bytes_down\nr,%s,2026-09-05T10:00,data,%d\n"
                                .formatted(number, 51L << 30));

        var update = send("customers?update=true", "0").json();

        assertThat(update.get("updated").asInt()).isOne();
        assertThat(portal.api()
                        .get("subscriptions/" + number.digits() + "/months/2026-09")
                        .json()
                        .get("total")
                        .asString())
                .as("14.90, and 1,024 MB at 0.004")
                .isEqualTo("19.00");
    }

    @Test
    void moreThanTheTariffCarriesOverIsRejected() {
        assertThat(send("customers", "106497").json().at("/rejected/0/column").asString())
                .isEqualTo("carried_over_mb");
        assertThat(send("customers", "106496").counts()).containsExactly(1, 0, 0, 0);
    }

    @Test
    void aTariffWithoutCarryOverNeedsNone() {
        var answer = portal.api().csv("customers", FILE.formatted(number, "sample-pool", ""));

        assertThat(answer.counts()).containsExactly(1, 0, 0, 0);
        assertThat(answer.json().get("warnings")).isEmpty();
    }

    @Test
    void aProgramThatCreatesOneContractStatesItToo() {
        portal.api()
                .call(
                        "POST",
                        "subscriptions",
                        "{'customer': 'K1', 'name': 'Sample', 'number': '%s', 'tariff': 'sample-rollover', 'start': '2026-01-01', 'billed_from': '2026-09', 'carried_over_mb': '10240'}"
                                .formatted(number));

        assertThat(gigabytesLeft(9)).isEqualTo(60);
    }

    private Api.Answer send(String path, String megabytes) {
        return portal.api().csv(path, FILE.formatted(number, "sample-rollover", megabytes));
    }

    private long gigabytesLeft(int month) {
        long id = portal.get(Subscriptions.class).get(Actor.SYSTEM, number).id();
        return portal.get(Months.class)
                        .status(Actor.SYSTEM, id, YearMonth.of(2026, month))
                        .balance()
                        .left(Allowance.DATA)
                / Volume.MB
                / 1024;
    }
}
