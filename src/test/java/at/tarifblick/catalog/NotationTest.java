package at.tarifblick.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.rating.tariff.Increment;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.usage.Volume;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    private static final Notation NOTATION = new Notation(20, 1024);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "64 | 64",
                "64 kbit/s | 64",
                "128kbps | 128",
                "50.000 kbit/s | 50000",
                "500 Mbit/s | 500000",
                "1,5 MBit/s | 1500",
                "21.6 Mbps | 21600",
                "1 Gbit/s | 1000000"
            })
    void aSpeedMayHaveAnyUsualUnit(String written, int kilobits) {
        assertThat(Notation.kilobits(written)).isEqualTo(kilobits);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "500 MB/s | such as 64 kbit/s or 500 Mbit/s",
                "1.500 Mbit/s | decimals or thousands",
                "0 | above 0",
                "0,5 | whole number of kbit/s",
                "999999999 Gbit/s | below 1000 Gbit/s"
            })
    void anyOtherSpeedIsToldWhatToWrite(String written, String cause) {
        assertThatThrownBy(() -> Notation.kilobits(written)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1 byte | 1", "byte | 1", "512 Bytes | 512", "1 B | 1", "10 kByte | 10240", "1 MByte | 1048576"})
    void dataMayGoInStepsOfBytes(String step, long bytes) {
        var prices = new PriceNotation(NOTATION, true);

        assertThat(Stream.of("0.01 per MB in %s steps", "%s steps")
                        .map(price ->
                                prices.parse(price.formatted(step), Item.DATA).increment()))
                .containsOnly(Increment.blocksOf(bytes * Volume.BYTE));
    }

    @Test
    void aTerabyteHasAsManyGigabytesAsAGigabyteHasMegabytes() {
        assertThat(NOTATION.megabytes("1 TB")).isEqualTo(1_048_576);
        assertThat(new Notation(20, 1000).megabytes("1 TB")).isEqualTo(1_000_000);
    }

    @Test
    void aRefusedDataPriceIsShownOnlyTheFormsThatItsPlaceTakes() {
        assertThatThrownBy(() -> new PriceNotation(NOTATION, false).parse("9.90 per MB", Item.DATA))
                .hasMessageEndingWith("write it like \"0.01 per MB in 102.4 kB steps\"");
        assertThatThrownBy(() -> new PriceNotation(NOTATION, true).parse("free", Item.DATA))
                .hasMessageContaining("\"data: unlimited\"");
    }
}
