package at.tarifblick.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.UnreadableFile;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UsageFileTest {
    private static final String HEADER =
            "id,subscriber,start,service,direction,number,country,seconds,bytes_up,bytes_down,service_price\n";
    private static final String CALL = "ü1,+436641234567,2025-03-31T14:05:09+02:00,call,out,0900123456,DE,65,,,2.17\n";
    private static final String DATA = "r2,+436641234567,2025-03-31T15:00:00+02:00,data,,,,,1000,1234567,\n";
    private static final String CLEAN = HEADER + CALL + DATA;

    @Test
    void theCleanFileGivesItsRecords() {
        var call = Rows.usage(CLEAN).good.getFirst();

        assertThat(call.subscriber()).isEqualTo(new SubscriberNumber(436641234567L));
        assertThat(call.usage())
                .isEqualTo(new Usage(
                        "ü1",
                        Instant.parse("2025-03-31T12:05:09Z"),
                        Service.CALL,
                        Direction.OUT,
                        new Destination(Destination.Kind.PREMIUM, "0900123456", Country.HOME),
                        new Country("DE"),
                        65,
                        0,
                        0,
                        new ProviderPrice(Amount.of("2.17"), false)));
    }

    static Stream<Named<byte[]>> forms() {
        var semicolons = CLEAN.replace(',', ';').replace("2.17", "2,17");
        var encodings = Stream.of("UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252")
                .map(name -> Named.of(name, CLEAN.getBytes(Charset.forName(name))));
        var texts = Stream.of(
                Named.of("byte-order mark", "\ufeff" + CLEAN),
                Named.of("semicolons and decimal commas", semicolons),
                Named.of("Excel's hint", "sep=;\n" + semicolons),
                Named.of("tabs", CLEAN.replace(',', '\t')),
                Named.of("CRLF", CLEAN.replace("\n", "\r\n")),
                Named.of("CR", CLEAN.replace('\n', '\r')),
                Named.of("no last line ending", CLEAN.strip()),
                Named.of("title and empty rows", "Usage, March\n\n" + HEADER + ",,,\n" + CALL + "  \n" + DATA),
                Named.of("two files joined", HEADER + CALL + "\ufeff" + HEADER + DATA),
                Named.of(
                        "case and spacing",
                        CLEAN.replace("bytes_up", " Bytes Up ")
                                .replace("call,out", " CALL , Out")
                                .replace("DE", "de")),
                Named.of("Austrian date", CLEAN.replace("2025-03-31T14:05:09+02:00", "31.03.2025 14:05:09")),
                Named.of("UTC", CLEAN.replace("T14:05:09+02:00", " 12:05:09.000Z")),
                Named.of("duration", CLEAN.replace(",65,", ",0:01:05,")),
                Named.of("grouped bytes", CLEAN.replace("1234567,\n", "1.234.567,\n")),
                Named.of("typed number", CLEAN.replace("+436641234567", "0664/123 45 67")),
                Named.of("trunk zero", CLEAN.replace("+436641234567", "+43 (0)664 1234567")),
                Named.of(
                        "0043",
                        CLEAN.replace("+436641234567", "00436641234567").replace("0900123456", "0043900123456")),
                Named.of("epoch seconds", CLEAN.replace("2025-03-31T14:05:09+02:00", "1743422709")),
                Named.of("epoch milliseconds", CLEAN.replace("2025-03-31T14:05:09+02:00", "1743422709000")),
                Named.of("digits alone", CLEAN.replace("2025-03-31T14:05:09+02:00", "20250331140509")),
                Named.of("summer time by name", CLEAN.replace("2025-03-31T14:05:09+02:00", "31.03.2025 14:05:09 MESZ")),
                Named.of("a started second", CLEAN.replace(",65,", ",64.01,")),
                Named.of("a started second on a clock", CLEAN.replace(",65,", ",0:01:04.2,")),
                Named.of(
                        "a database's empty cells",
                        CLEAN.replace("65,,,", "65,NULL,\\N,").replace("data,,,,", "data,NULL,NULL,\\N,")),
                Named.of(
                        "URIs",
                        CLEAN.replace("0900123456", "sip:+43900123456@ims.example;user=phone")
                                .replace("+436641234567", "<tel:+43-664-1234567>")),
                Named.of("a number with its context", CLEAN.replace("0900123456", "tel:900123456;phone-context=+43")),
                Named.of("the hash that ends the dialling", CLEAN.replace("0900123456", "0900123456#")),
                Named.of(
                        "German words",
                        CLEAN.replace("call,out", "Anruf,abgehend").replace(",data,", ",Daten,")),
                Named.of("no plus", CLEAN.replace("+436641234567", "436641234567")),
                Named.of("Excel's text formula", CLEAN.replace("0900123456", "=\"0900123456\"")));
        return Stream.of(
                        encodings,
                        texts.map(text ->
                                Named.of(text.getName(), text.getPayload().getBytes(UTF_8))),
                        Stream.of(
                                Named.of("gzip", Rows.gzip(CLEAN.getBytes(UTF_8))),
                                Named.of(
                                        "zip",
                                        Rows.zip(Map.of(
                                                "März/usage.csv",
                                                CLEAN.getBytes(UTF_8),
                                                "__MACOSX/._usage.csv",
                                                new byte[9])))))
                .flatMap(Function.identity());
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheCleanFilesResult(byte[] form) {
        var rows = Rows.usage(form);

        assertThat(rows.rejected).isEmpty();
        assertThat(rows.good).hasSize(2).isEqualTo(Rows.usage(CLEAN).good);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            2025-03-31T14:05:09+02:00 | 03/04/2025 10:00    | start      | which is the day and which the month
            2025-03-31T14:05:09+02:00 | 2025-03-30 02:30    | start      | clocks skip that hour
            2025-03-31T14:05:09+02:00 | 31.04.2025 10:00    | start      | does not exist
            2025-03-31T14:05:09+02:00 | 2025-03-31          | start      | has no time of day
            2025-03-31T14:05:09+02:00 | 45747.5869          | start      | day count
            +436641234567             | 4.3664E+11          | subscriber | lost digits in a spreadsheet
            +436641234567             | +4930123456         | subscriber | not an Austrian
            0900123456                | 900123456           | number     | could be Austrian or foreign
            0900123456                | ''                  | number     | a value is missing
            ,65,                      | ,1:05,              | seconds    | could be minutes or hours
            ,65,                      | ,1.065,             | seconds    | thousands separator
            ,65,                      | ,0.006944444,       | seconds    | share of a day
            ,65,                      | ,-65,               | seconds    | is negative
            ,65,                      | ,99999999,          | seconds    | limit of 31 days
            DE                        | Atlantis            | country    | no ISO 3166 country code
            call                      | video               | service    | is not one of call, data
            2.17                      | 2,17                | ''         | 12 cells where 11 are expected
            ü1                        | "ü1                 | ''         | never closes
            """)
    void whatIsAmbiguousOrWrongIsRejectedByLineAndColumn(String sound, String faulty, String column, String cause) {
        var rows = Rows.usage(HEADER + "\n" + CALL.replace(sound, faulty) + DATA);

        assertThat(rows.rejected).extracting(Rejection::line, Rejection::column).containsExactly(tuple(3L, column));
        assertThat(rows.rejected.getFirst().reason()).contains(cause);
        assertThat(rows.good).extracting(record -> record.usage().id()).containsExactly("r2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DE | DEU;deu;Deutschland;Germany;262;26201;262-01;262 002;DEUD1
            US | USA;Vereinigte Staaten;United States;310;310260;USAW6
            GB | GBR;UK;Großbritannien;23415
            JE | 23450
            AT | Österreich;Oesterreich;Inland;23203;AUTPT
            CN | China;CHINA
            XK | Kosovo;221;K0001
            XS | 901;90112;NORMC
            """)
    void aCountryIsKnownByItsCodesNamesAndNetworks(String code, String spellings) {
        assertThat(spellings.split(";"))
                .allSatisfy(spelling -> assertThat(Rows.usage(HEADER + CALL.replace("DE", spelling)).good)
                        .as(spelling)
                        .singleElement()
                        .extracting(record -> record.usage().country().code())
                        .isEqualTo(code));
    }

    @Test
    void aCallersUriGivesTheNumberAndKeepsTheIdOfAName() {
        var file = "subscriber,start,service,direction,number\n06641234567,2025-03-31T14:05:09,sms,in,%s\n";
        var usage = Rows.usage(file.formatted("sip:0900123456@ims.example"))
                .good
                .getFirst()
                .usage();

        assertThat(usage.destination().kind()).isEqualTo(Destination.Kind.PREMIUM);
        assertThat(usage.id())
                .isEqualTo(Rows.usage(file.formatted("A name"))
                        .good
                        .getFirst()
                        .usage()
                        .id());
    }

    @Test
    void autumnsDoubledHourIsTheFirst() {
        var rows = Rows.usage(HEADER + CALL.replace("2025-03-31T14:05:09+02:00", "2025-10-26T02:30:00"));

        assertThat(rows.good.getFirst().usage().start()).isEqualTo("2025-10-26T00:30:00Z");
    }

    @Test
    void identicalRowsWithoutIdsCountSeparatelyAndKeepTheirIdsInAnotherSpelling() {
        var file =
                "subscriber,start,service,number\n" + "+436641234567,2025-03-31T14:05:09,sms,06641111111\n".repeat(2);
        var retyped = file.replace("2025-03-31T", "31.3.2025 ").replace("+43664", "0664 ");

        assertThat(Rows.usage(file).good)
                .extracting(record -> record.usage().id())
                .hasSize(2)
                .doesNotHaveDuplicates();
        assertThat(Rows.usage(retyped).good).isEqualTo(Rows.usage(file).good);
    }

    @Test
    void aFileThatBreaksOffLosesOnlyItsLastRow() {
        var rows = Rows.usage(HEADER + DATA + CALL.substring(0, CALL.indexOf("5,,,")));

        assertThat(rows.good).hasSize(1);
        assertThat(rows.rejected)
                .extracting(Rejection::reason)
                .containsExactly("the file breaks off in the middle of this row");
    }

    @Test
    void anOverlongLineIsRejectedByItself() {
        var rows = Rows.usage(HEADER + "x".repeat(3_000_000) + "\n" + DATA);

        assertThat(rows.good).hasSize(1);
        assertThat(rows.rejected)
                .extracting(Rejection::line, Rejection::reason)
                .containsExactly(tuple(2L, "the line is longer than the limit of 8192 characters"));
    }

    @Test
    void aFileWithoutAUsableHeaderIsRefusedWhole() {
        assertThatThrownBy(() -> Rows.usage("")).hasMessage("the file is empty");
        assertThatThrownBy(() -> Rows.usage(CALL)).hasMessageStartingWith("no header was found");
        assertThatThrownBy(() -> Rows.usage(CLEAN.replace("start,", "when,")))
                .hasMessage("line 1: the column start is missing");
        assertThatThrownBy(() -> Rows.usage(CLEAN.replace("country", "contry"))).hasMessageEndingWith("is it country?");
        assertThatThrownBy(() -> Rows.usage(CLEAN.replace("country", "country_of_stay")))
                .hasMessageEndingWith("is it country?");
        assertThatThrownBy(() -> Rows.usage("PK\3\4 workbook")).hasMessageContaining("archive is damaged");
    }

    @Test
    void filesBeyondTheLimitsAreRefused() {
        var large = (HEADER + DATA.repeat(10_000)).getBytes(UTF_8);

        assertThatThrownBy(() -> Rows.usage(large, UsageFormat.STANDARD, new FileLimits(100_000, 1 << 30, 1 << 30)))
                .isInstanceOf(UnreadableFile.TooLarge.class);
        assertThatThrownBy(() ->
                        Rows.usage(Rows.gzip(large), UsageFormat.STANDARD, new FileLimits(100_000, 200_000, 1 << 30)))
                .isInstanceOf(UnreadableFile.TooLarge.class)
                .hasMessageStartingWith("unpacked");
        assertThatThrownBy(() -> Rows.usage(large, UsageFormat.STANDARD, new FileLimits(1 << 30, 1 << 30, 9_999)))
                .hasMessageContaining("9999 rows");
    }

    @Test
    void aPackedFileThatBreaksOffIsRefused() {
        var packed = Rows.gzip((HEADER + DATA.repeat(10_000)).getBytes(UTF_8));

        assertThatThrownBy(() -> Rows.usage(Arrays.copyOf(packed, packed.length - 20)))
                .hasMessage("the file is damaged or breaks off");
    }
}
