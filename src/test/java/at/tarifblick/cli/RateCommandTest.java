package at.tarifblick.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RateCommandTest {
    private static final String USAGE = """
            id,subscriber,start,service,number,seconds
            a,0677 0000001,2025-03-20T08:10,call,+4930123456,61
            """;

    @TempDir
    Path folder;

    @Test
    void withoutJsonItPrintsABillThatAPersonCanRead() throws IOException {
        var run = rate(USAGE, "--tariff", Sheets.LIWEST);

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(
                        "+436770000001, March 2025, LIWEST Mobil GO 5G",
                        "61 s, billed as 2 minutes (60/60). 2 minutes × €0.22.")
                .containsPattern("Total +€20.44")
                .containsPattern("20% VAT +€3.41");
    }

    @Test
    void aHeldRecordNamesThePriceToAdd() throws IOException {
        var run = rate(
                "id,subscriber,start,service,country,bytes_down\na,06770000001,2026-03-20T08:10,data,CH,1000\n",
                "--json",
                "--tariffs",
                Sheets.SAMPLES_FOLDER,
                "--tariff",
                "sample-data");

        assertThat(run.json().at("/held/0/reason").asString())
                .contains("data in Switzerland (CH)", "roaming.data-zones.world.data");
    }

    @Test
    void aFileOfWhichNothingIsReadSaysSo() throws IOException {
        var unanswered = rate(
                ",06770000001,06641234567,out,,,,,,,,,9,0,BUSY,3\n", "--format", "asterisk", "--tariff", Sheets.LIWEST);
        var shifted = rate(
                "A,06770000001,06641234567,out,,,,,,2025-03-20 10:00:09,,70,61,ANSWERED,3,\n",
                "--format",
                "asterisk",
                "--tariff",
                Sheets.LIWEST);

        assertThat(unanswered.status()).isZero();
        assertThat(unanswered.err()).contains("nothing was read, as the format skips all its rows (1)");
        assertThat(shifted.status()).isEqualTo(2);
        assertThat(shifted.err()).contains("nothing was read", "\"3\" in the column disposition");
        assertThat(rate("subscriber,start,service\n", "--tariff", Sheets.LIWEST).err())
                .contains("the file has no rows");
    }

    @Test
    void aRepeatedRowCountsOnceAndAnIdWithOtherContentIsAConflict() throws IOException {
        var run = rate(
                USAGE
                        + "a,+436770000001,20.03.2025 08:10,call,004930123456,61\na,06770000001,2025-03-20T08:10,call,+4930123456,600\n",
                "--json",
                "--tariff",
                Sheets.LIWEST);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().at("/bills/0/total").asString()).isEqualTo("20.44");
        assertThat(run.json().at("/duplicates").asInt()).isEqualTo(1);
        assertThat(run.json().at("/rejected/0/line").asInt()).isEqualTo(4);
        assertThat(run.json().at("/rejected/0/reason").asString()).startsWith("conflict");
    }

    @Test
    void repeatsAreFoundAcrossFilesAndRejectionsComeInTheOrderOfFilesAndLines() throws IOException {
        var first = Files.writeString(
                folder.resolve("first.csv"),
                USAGE + "b,0677 0000002,2025-03-20T09:00,sms,06641234567,\nc,0677 0000002,never,sms,06641234567,\n");
        var second = """
         id,subscriber,start,service,number,seconds
         b,0677 0000002,2025-03-20T09:01,sms,06641234567,
         c,0677 0000002,never,sms,06641234567,
         a,0677 0000001,2025-03-20T08:10,call,+4930123456,62
         a,0677 0000001,2025-03-20T08:10,call,+4930123456,61
         """;

        var report = rate(second, "--json", "--tariff", Sheets.LIWEST, first.toString())
                .json();

        assertThat(report.get("bills")
                        .valueStream()
                        .map(bill -> bill.get("total").asString()))
                .containsExactly("20.44", "20.00");
        assertThat(report.get("duplicates").asInt()).isOne();
        assertThat(report.get("rejected")
                        .valueStream()
                        .map(row -> Path.of(row.get("file").asString()).getFileName() + " " + row.get("line") + " "
                                + row.get("column").asString()))
                .containsExactly("first.csv 4 start", "usage.csv 2 id", "usage.csv 3 start", "usage.csv 4 id");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            --tariff nope                                                 | there is no tariff "nope"
            --tariff liwest-go-5g --discount half                         | has no discount "half"; it has mobil-deal
            --tariff upc-data-lte-10 --refill data-1000@2025-03-01T10:00  | has no refill "data-1000"; it has none
            --tariff liwest-go-5g --refill data-1000                      | needs its time
            --tariff telering-masta-mini-plus --fair-use-from 2025-01-01  | has no fair-use surcharges
            --tariff liwest-go-5g --start 2025-03-02 --end 2025-03-01     | lies before --start
            --tariff liwest-go-5g --start 2025-02-30                      | a date that does not exist
            --tariff liwest-go-5g --format cisco                          | there is no format "cisco"
            --tariff liwest-go-5g missing.csv                             | missing.csv does not exist
            --json                                                        | Missing required option
            """)
    void whatCannotRunExitsWith2AndPrintsOnlyTheCause(String options, String cause) throws IOException {
        var run = rate(USAGE, options.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause);
    }

    @Test
    void severalTariffsAreComparedAndOneThatLacksAServiceComesLast() throws IOException {
        var run = rate(
                USAGE, "--json", "--tariff", Sheets.UPC_10, "--tariff", Sheets.LIWEST, "--tariff", Sheets.TELERING);

        assertThat(run.json().get("comparison").valueStream())
                .extracting(
                        total -> total.get("tariff").asString(),
                        total -> total.get("total").asString(),
                        total -> total.get("held").asInt())
                .containsExactly(
                        tuple(Sheets.TELERING, "9.40", 0),
                        tuple(Sheets.LIWEST, "20.44", 0),
                        tuple(Sheets.UPC_10, "7.00", 1));
    }

    @Test
    void tariffsListsTheFiveAndRefusesAFaultyFile() throws IOException {
        assertThat(Console.run("tariffs").out().lines().filter(line -> !line.startsWith(" ")))
                .hasSize(5);

        Files.writeString(folder.resolve("new.yaml"), "id: new\nvalid-from: 2025-01-01\nprize: 1\n");
        var run = Console.run("tariffs", "--tariffs", folder.toString());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("new.yaml, line 3: unknown key \"prize\"");
    }

    private Console rate(String usage, String... options) throws IOException {
        var file = Files.writeString(folder.resolve("usage.csv"), usage);
        return Console.run(Stream.of(Stream.of("rate"), Stream.of(options), Stream.of(file.toString()))
                .flatMap(Function.identity())
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource({
        "--add-on=data-3gb@2026-03-20T00:00, stands twice",
        "--refill=swiss-week@2026-03-02T00:00, outside the contract",
        "--auto-refill=data-3gb:2, has no refill"
    })
    void aBookingThatCannotBeIsRefused(String booking, String cause) {
        var run = Console.run(
                "rate",
                "--tariffs",
                Sheets.SAMPLES_FOLDER,
                "--tariff",
                "sample-light",
                "--start",
                "2026-03-15",
                "--add-on",
                "data-3gb@2026-03-16T00:00",
                booking,
                "src/main/training/usage.csv");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
