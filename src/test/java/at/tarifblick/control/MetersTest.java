package at.tarifblick.control;

import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a meter says of an allowance. */
@Tag("database")
class MetersTest {
    private final TestPortal portal = TestPortal.empty(Sheets.WITH_SAMPLES);

    @BeforeEach
    void inApril() {
        portal.clock.set("2026-04-16T09:00");
    }

    @Test
    void eachMeterSaysWhatComesAfterIt() {
        assertThat(afterwards(line(Sheets.LIWEST)))
                .containsExactly(
                        "After that, €0.10 per minute.",
                        "After that, €0.10 per SMS.",
                        "After that, €10.00 per GB.",
                        "Beyond the EU allowance, a surcharge of €1.86 per GB.");
        assertThat(afterwards(line(Sheets.TELERING))).endsWith("After that it is free, but slowed to 128 kbit/s.");
        assertThat(afterwards(line("sample-light"))).startsWith("", "", "After that, data stops, at no extra cost.");
        assertThat(afterwards(line("sample-pool"))).startsWith("After that, €0.039 per minute and €0.039 per SMS.");
    }

    @Test
    void theMainMeterIsDataAtHomeAndOnlyDataIsCarriedOver() {
        var status = line("sample-rollover").status();

        assertThat(AllowanceStanding.main(status).map(AllowanceStanding::allowance))
                .contains(Allowance.DATA);
        assertThat(AllowanceStanding.all(status))
                .filteredOn(AllowanceStanding::isCarriedOver)
                .extracting(AllowanceStanding::allowance)
                .containsExactly(Allowance.DATA);
    }

    @ParameterizedTest
    @CsvSource({"38400, false, FINE", "55680, true, NEAR", "55679, true, FINE", "60000, true, REACHED"})
    void theEuMeterFollowsTheDataThatIsLeft(long used, boolean cutShort, Level level) {
        var eu = AllowanceStanding.of(line(Sheets.LIWEST).use(megabytes(used)).status(), Allowance.EU_DATA)
                .orElseThrow();

        assertThat(eu.level()).isEqualTo(Level.FINE);
        assertThat(eu.isCutShortByData())
                .as("of 60,000 MB, 21,600 may be used there")
                .isEqualTo(cutShort);
        assertThat(eu.usableLevel()).isEqualTo(level);
    }

    /** Muster Light has 8 GB, which its EU limit of over 30 GB does not raise. */
    @Test
    void theEuMeterIsNoLargerThanTheData() {
        var status = line("sample-light").use(megabytes(4 * 1024)).status();
        var eu = AllowanceStanding.of(status, Allowance.EU_DATA).orElseThrow();

        assertThat(eu.usable()).isEqualTo(4 * 1024 * Volume.MB);
        assertThat(eu.usableSize(status)).isEqualTo(8 * 1024 * Volume.MB);
        assertThat(eu.usableLevel(status)).isEqualTo(Level.FINE);
    }

    @Test
    void aStartedGigabyteIsNoAllowance() {
        var data = AllowanceStanding.of(line("sample-pool").use(megabytes(3100)).status(), Allowance.DATA)
                .orElseThrow();

        assertThat(List.of(data.granted(), data.used(), data.usable()))
                .containsExactly(3000 * Volume.MB, 3000 * Volume.MB, 924 * Volume.MB);
    }

    @Test
    void aPassHasAMeterUntilItsOwnLastDayAndOnlyWhatIsSoldCanBeToppedUp() {
        var line = line("sample-light");
        portal.get(Packs.class).book(line.owner(), PackOffer.all(line.status()).getLast());
        var status = line.status();

        assertThat(AllowanceStanding.all(status))
                .extracting(
                        meter -> meter.stock().id(),
                        meter -> meter.until().getDayOfMonth(),
                        meter -> meter.canBeToppedUp(status))
                .containsExactlyInAnyOrder(
                        tuple("minutes", 30, false),
                        tuple("sms", 30, false),
                        tuple("data", 30, true),
                        tuple("eu-data", 30, false),
                        tuple("eu-minutes", 30, false),
                        tuple("swiss-week", 23, true));
        portal.clock.set("2026-04-24T09:00");
        assertThat(AllowanceStanding.all(line.status())).hasSize(5);
    }

    private Line line(String tariff) {
        return portal.line(tariff, "Sample", "2026-01-01");
    }

    private static List<String> afterwards(Line line) {
        var status = line.status();
        return AllowanceStanding.all(status).stream()
                .map(meter -> meter.afterwards(status).label().english())
                .toList();
    }
}
