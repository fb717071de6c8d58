package at.tarifblick.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.rating.usage.Direction;
import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.UnreadableFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', nullValues = "-", textBlock = """
            forwarded             | 06770000002 | 06770000001 | 0012125550100 | out        | +436770000002 | OUT | +12125550100
            a cost centre         | 0123456     | 06770000001 | 0012125550100 | out        | +436770000001 | OUT | +12125550100
            to the account's line | 06770000002 | 06641111111 | +436770000002 | default    | +436770000002 | IN  | 06641111111
            from a trunk          | -           | 06641111111 | 06770000002   | from-trunk | +436770000002 | IN  | 06641111111
            from abroad           | -           | +4930123456 | 06770000002   | default    | +436770000002 | IN  | +4930123456
            """)
    void aSwitchsRowIsChargedToTheLineThatItBelongsTo(
            String story,
            String account,
            String from,
            String to,
            String context,
            String subscriber,
            Direction direction,
            String party) {
        var code = Objects.toString(account, "");
        var asterisk =
                String.join(",", code, from, to, context, ",,,,,,2025-03-20 10:00:09,,70,61,ANSWERED,DOCUMENTATION\n");
        var freeswitch = String.join(
                ",",
                "A",
                from,
                to,
                context.replace("from-trunk", "public"),
                ",2025-03-20 10:00:09,,70,61,NORMAL_CLEARING,u1,",
                code + "\n");

        assertThat(List.of(read("asterisk", asterisk), read("freeswitch", freeswitch)))
                .allSatisfy(rows -> assertThat(rows.good)
                        .as(story)
                        .extracting(
                                record -> record.subscriber().toString(),
                                record -> record.usage().direction(),
                                record -> record.usage().destination().number())
                        .containsExactly(tuple(subscriber, direction, party)));
        assertThat(read("asterisk", asterisk.replace("DOCUMENTATION", "OMIT")).skipped)
                .isOne();
    }

    @Test
    void radacctGivesItsSessionsAndSaysWhichStillRun() {
        var rows = read("freeradius", """
                radacctid,acctuniqueid,username,acctstarttime,acctstoptime,acctsessiontime,acctinputoctets,acctoutputoctets,callingstationid
                1,a,web,2025-03-10 10:00:00+01,2025-03-10 11:00:00+01,3600,1000,5000000000,436770000001
                2,b,436770000002@apn.example,2025-03-10 10:00:00,2025-03-10 11:00:00,3600,1,2,
                3,c,web,2025-03-10 10:00:00,NULL,0,0,0,436770000001
                """);

        assertThat(rows.good)
                .extracting(
                        record -> record.subscriber().digits(),
                        record -> record.usage().bytesUp(),
                        record -> record.usage().bytesDown())
                .containsExactly(
                        tuple(436770000001L, 1000L, 5_000_000_000L),
                        tuple(436770000002L, 1L, 2L),
                        tuple(436770000001L, 0L, 0L));
        assertThat(rows.good)
                .extracting(record -> record.usage().piece() != null)
                .containsExactly(false, false, true);
    }

    @Test
    void theManualsProfilesJoinTranslateChooseAndStripAndReadFixedWidths() throws IOException {
        writeTheManualsProfile("by-service", 0);
        writeTheManualsProfile("fixed", 1);
        var expected = Rows.usage("""
                subscriber,start,service,direction,number,seconds,bytes_down
                06770000001,2025-03-10T10:00,call,out,+4930123456,11,
                06770000001,2025-03-10T11:00,call,in,+4930123456,60,
                06770000001,2025-03-10T12:00,data,,,,2048
                """).good;
        var fixed = "HDR 2025-03-11\nD436770000001   20250310100000+4930123456         000011\nTRL000001\n";

        assertThat(read("by-service", """
                MSISDN;Tag;Zeit;Typ;Ziel;Menge
                436770000001;10.03.2025;10:00;MOC;#9+4930123456;10.015
                436770000001;10.03.2025;11:00;MTC;+4930123456;60
                436770000001;10.03.2025;12:00;GPRS;;2
                """).good).hasSize(3).isEqualTo(expected);
        assertThat(read("fixed", fixed + fixed).good).hasSize(2).startsWith(expected.getFirst());
        assertThat(read("fixed", fixed.replace("000011", "0000")).rejected)
                .singleElement()
                .asString()
                .contains("54 characters where 56");
        assertThatThrownBy(() -> read("fixed", fixed.replace("TRL000001", "TRL000002")))
                .hasMessage("line 3: the trailer counts \"000002\" rows, but 1 stand before it");
        assertThatThrownBy(() -> read("fixed", fixed.replace("TRL000001", "")))
                .hasMessageContaining("before its trailer");
    }

    @Test
    void aColumnThatAProfileDoesNotKnowCannotPassForAtHome() throws IOException {
        var profile = "fields: {subscriber: A, start: B, number: C}\nconstants: {service: sms}\n";
        var file = "A;B;C;Land\n06770000001;10.03.2025 10:00;06641234567;US\n";
        Files.writeString(folder.resolve("old.yaml"), profile);
        Files.writeString(folder.resolve("knowing.yaml"), profile + "unread: [Land]\n");

        assertThatThrownBy(() -> read("old", file)).hasMessageContaining("look like country");
        assertThat(read("knowing", file).good).hasSize(1);
    }

    @Test
    void theOrderOfCdrCustomHasItsOwnFormatAndIsRefusedUnderTheOther() throws IOException {
        var row =
                "A <06770000001>,06770000001,06641234567,out,SIP/a,SIP/b,Dial,SIP/b,2025-03-20 10:00:00,%s,2025-03-20 10:01:10,70,%s,DOCUMENTATION,,1742.1,,7\n";
        var answered = row.formatted("2025-03-20 10:00:09", "61,ANSWERED");
        var unanswered = row.formatted("", "0,NO ANSWER");
        Files.writeString(folder.resolve("pbx.yaml"), "based-on: asterisk-custom\ntime-zone: UTC\n");

        assertThat(Stream.of("asterisk-custom", "pbx")
                        .flatMap(format -> read(format, answered + unanswered).good.stream()))
                .extracting(
                        record -> record.usage().start().toString(),
                        record -> record.usage().seconds())
                .containsExactly(tuple("2025-03-20T09:00:09Z", 61L), tuple("2025-03-20T10:00:09Z", 61L));
        assertThat(List.of(answered + unanswered, unanswered, answered + answered + "broken,row\n"))
                .allSatisfy(file -> assertThatThrownBy(() -> read("asterisk", file))
                        .isInstanceOf(UnreadableFile.class)
                        .hasMessageContaining("\"DOCUMENTATION\" in the column disposition"));
    }

    @Test
    void aFileOfSkippedRowsPassesOnlyWhereTheyArePlainlyNoRecords() throws IOException {
        var profile =
                "fields: {subscriber: A, start: B, number: C, seconds: D}\nconstants: {service: call}\nonly: {Status: OK}\n";
        var file = "A;B;C;D;Status\n06770000001;10.03.2025 10:00;06641234567;%s\n";
        Files.writeString(folder.resolve("host.yaml"), profile + "skip: {Status: test}\nskip-if-empty: [C]\n");

        assertThat(Stream.of("60;test", "0;BUSY").map(cells -> read("host", file.formatted(cells)).skipped))
                .containsOnly(1);
        assertThatThrownBy(() -> read("host", file.formatted("60;SUCCESS")))
                .hasMessageContaining("\"SUCCESS\" in the column Status");
        assertThatThrownBy(() -> read("host", file.replace("06641234567", "").formatted("Dial;OK")))
                .hasMessageContaining("\"Dial\" in the column D");
    }

    @Test
    void aProfileCanChangeAShippedOne() throws IOException {
        Files.writeString(folder.resolve("pbx.yaml"), "based-on: asterisk\ntime-zone: UTC\n");

        assertThat(read("pbx", ",06770000001,112,out,,,,,,,2025-03-31 22:30:00,,70,61,ANSWERED,3\n")
                        .good
                        .getFirst()
                        .usage()
                        .month())
                .isEqualTo(YearMonth.of(2025, 4));
    }

    private void writeTheManualsProfile(String name, int index) throws IOException {
        var blocks = Pattern.compile("(?s)```yaml\\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/layouts.md")))
                .results()
                .toList();
        Files.writeString(folder.resolve(name + ".yaml"), blocks.get(index).group(1));
    }

    private Rows<UsageRecord> read(String format, String file) {
        return Rows.usage(file.getBytes(UTF_8), new UsageFormats(folder).named(format), FileLimits.STANDARD);
    }
}
