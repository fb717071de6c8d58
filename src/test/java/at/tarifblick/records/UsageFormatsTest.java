package at.tarifblick.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.Rejection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsageFormatsTest {
    @TempDir
    Path folder;

    @Test
    void asteriskCountsAnsweredCallsByBillsecAndDoesNotTrustUniqueid() {
        var row = """
                "","06771234567","%s","out",\"""Sample, A"" <06771234567>","SIP/a-1","SIP/b-2","Dial","SIP/b,30","2025-03-20 10:00:00","%s","2025-03-20 10:01:10",70,%d,"%s","DOCUMENTATION","1742.1",""
                """;
        var rows = read(
                "asterisk",
                row.formatted("06641111111", "2025-03-20 10:00:09", 61, "ANSWERED")
                        + row.formatted("06642222222", "2025-03-20 10:00:09", 30, "ANSWERED")
                        + row.formatted("06643333333", "", 0, "NO ANSWER"));

        assertThat(rows.good)
                .extracting(
                        record -> record.usage().destination().number(),
                        record -> record.usage().seconds())
                .containsExactly(tuple("06641111111", 61L), tuple("06642222222", 30L));
        assertThat(rows.good).extracting(record -> record.usage().id()).doesNotHaveDuplicates();
        assertThat(rows.skipped).isEqualTo(1);
        assertThat(rows.rejected).isEmpty();
    }

    @Test
    void freeswitchKeysByUuidAndNamesItsOwnColumnsInARejection() {
        var row =
                "\"A\",\"+436771234567\",\"0664111\",\"default\",\"2025-03-20 10:00:00\",\"%s\",\"2025-03-20 10:01:10\",\"70\",\"%s\",\"NORMAL_CLEARING\",\"%s\",\"\",\"\",\"PCMA\",\"PCMA\"\n";
        var rows = read(
                "freeswitch",
                row.formatted("2025-03-20 10:00:09", "61", "u1")
                        + row.formatted("", "0", "u2")
                        + row.formatted("2025-03-20 10:00:09", "x", "u3"));

        assertThat(rows.good)
                .extracting(
                        record -> record.usage().id(), record -> record.usage().start())
                .containsExactly(tuple("u1", Instant.parse("2025-03-20T09:00:09Z")));
        assertThat(rows.skipped).isEqualTo(1);
        assertThat(rows.rejected).extracting(Rejection::line, Rejection::column).containsExactly(tuple(3L, "billsec"));
    }

    @Test
    void anOperatorsProfileSetsColumnsUnitsZoneAndDatePattern() throws IOException {
        Files.writeString(folder.resolve("host.yaml"), """
                fields: {subscriber: MSISDN, start: Begin, bytes_down: Volume}
                constants: {service: data}
                only: {Status: [ok, late]}
                time-zone: UTC
                date-pattern: MM/dd/yyyy HH:mm
                data-unit: kB
                """);

        var rows = read(
                "host",
                "MSISDN;Begin;Volume;Status\n436771234567;03/04/2025 10:00;1,5;OK\n436771234567;03/04/2025 11:00;1;test\n");

        assertThat(rows.good)
                .extracting(
                        record -> record.usage().start(),
                        record -> record.usage().bytesDown())
                .containsExactly(tuple(Instant.parse("2025-03-04T10:00:00Z"), 1536L));
        assertThat(rows.skipped).isEqualTo(1);
    }

    private Rows<UsageRecord> read(String format, String file) {
        return Rows.usage(file.getBytes(UTF_8), new UsageFormats(folder).named(format), FileLimits.STANDARD);
    }
}
