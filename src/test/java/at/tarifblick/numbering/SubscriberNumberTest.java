package at.tarifblick.numbering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubscriberNumberTest {
    @ParameterizedTest
    @CsvSource({
        "67712, false",
        "677123, true",
        "6771234567, true",
        "6771234567890, true",
        "67712345678901, false",
        "677123x, false"
    })
    void everySpellingTakesTheSameLengths(String afterTheZero, boolean valid) {
        var expected =
                valid ? Optional.of(new SubscriberNumber(Long.parseLong("43" + afterTheZero))) : Optional.empty();

        assertThat(Stream.of("+43", "+43 ", "0043", "0", "+430")
                        .map(start -> SubscriberNumber.tryParse(start + afterTheZero)))
                .allSatisfy(parsed -> assertThat(parsed).isEqualTo(expected));
    }
}
