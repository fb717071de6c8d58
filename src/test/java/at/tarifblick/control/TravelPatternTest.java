package at.tarifblick.control;

import static at.tarifblick.Uses.sms;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.metering.Presence;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fair use needs both: more days in the EU than at home, and more use there. */
class TravelPatternTest {
    @ParameterizedTest
    @CsvSource({
        "6, 6, 6, 6, true",
        "5, 6, 6, 6, false",
        "6, 6, 6, 4, true",
        "6, 6, 4, 6, true",
        "6, 4, 6, 6, true",
        "6, 6, 4, 4, false",
        "6, 4, 6, 4, false",
        "6, 4, 4, 6, false",
        "6, 6, 5, 4, false"
    })
    void againstFiveOfEachAtHomeEachServiceHasOneVote(
            int days, long seconds, long sms, long bytes, boolean mostlyAbroad) {
        assertThat(new TravelPattern(
                                5,
                                days,
                                new Presence.Consumption(5, 5, 5),
                                new Presence.Consumption(seconds, sms, bytes))
                        .isMostlyAbroad())
                .isEqualTo(mostlyAbroad);
    }
}
