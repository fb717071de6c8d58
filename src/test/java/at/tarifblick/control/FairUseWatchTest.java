package at.tarifblick.control;

import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.control.FairUseCase.Stage;
import at.tarifblick.support.Line;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestPortal;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("database")
class FairUseWatchTest {
    private final TestPortal portal = TestPortal.empty();
    private final FairUseWatch watch = portal.get(FairUseWatch.class);
    private final Line line = portal.line(Sheets.LIWEST);

    @Test
    void fourMonthsAbroadBringAWarningThenSurchargesAndComingHomeEndsThem() {
        portal.clock.set("2025-12-31T23:00");
        line.useDaily("2025-01-10", "2025-05-08", megabytes(10).in("ES"));
        assertThat(stageOn("2025-05-09")).as("a day short of four months").isEqualTo(Stage.CLEARED);
        assertThat(stageOn("2025-05-10")).isEqualTo(Stage.WARNED);

        portal.clock.set("2025-05-24T13:00");
        line.useDaily("2025-05-11", "2025-05-24", megabytes(10).in("ES"));
        assertThat(stageOn("2025-05-24")).isEqualTo(Stage.WARNED);
        assertThat(stageOn("2025-05-25")).isEqualTo(Stage.SURCHARGED);
        assertThat(line.use(megabytes(1000).in("ES")).total()).isEqualTo("21.86");

        portal.clock.set("2025-08-01T04:00");
        line.useDaily("2025-05-26", "2025-07-31", megabytes(1));
        assertThat(stageOn("2025-08-01")).isEqualTo(Stage.CLEARED);
        assertThat(line.use(megabytes(1000).in("ES")).total()).isEqualTo("20.00");
        assertThat(line.notices())
                .containsExactly(
                        "You use your tariff mostly abroad in the EU",
                        "Surcharges now apply abroad in the EU",
                        "No surcharges abroad in the EU");
    }

    @Test
    void changingThePatternWithinTheTwoWeeksAvoidsTheSurcharge() {
        line.useDaily("2024-11-01", "2025-03-19", megabytes(10).in("ES"));
        assertThat(stageOn("2025-03-20")).isEqualTo(Stage.WARNED);

        portal.clock.set("2025-04-04T04:00");
        line.useDaily("2025-03-22", "2025-04-03", megabytes(10));

        assertThat(stageOn("2025-04-04")).isEqualTo(Stage.CLEARED);
        assertThat(stageOn("2025-04-05")).isEqualTo(Stage.CLEARED);
    }

    @Test
    void aCommuterWithAnyUseAtHomeEachDayIsAtHome() {
        line.useDaily("2024-11-01", "2025-03-19", megabytes(100).in("DE"))
                .useDaily("2024-11-01", "2025-03-19", megabytes(1));

        assertThat(stageOn("2025-03-20")).isEqualTo(Stage.CLEARED);
    }

    @Test
    void whatStaffSetOnlyStaffEndAndBothNeedAReason() {
        var agent = new Actor(Role.AGENT, "Sample agent", 0, 0, "");
        assertThatThrownBy(() -> watch.setByStaff(agent, line.id(), true)).hasMessage("Please give a reason.");

        watch.setByStaff(agent.because("No proof of residence"), line.id(), true);
        assertThat(stageOn("2025-03-21")).isEqualTo(Stage.SET_BY_STAFF);

        watch.setByStaff(agent.because("Proof arrived"), line.id(), false);
        assertThat(line.use(megabytes(1000).in("ES")).total()).isEqualTo("20.00");
    }

    private Stage stageOn(String day) {
        portal.clock.set(day + "T14:00");
        Race.of(watch::observe, watch::observe);
        return watch.standing(line.status()).orElseThrow().stage();
    }
}
