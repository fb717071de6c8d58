package at.tarifblick.corrections;

import static at.tarifblick.Uses.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.storage.Progress;
import at.tarifblick.support.Api;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Replacing, voiding and taking back records. LIWEST costs €20.00 a month, and €0.22 a minute to Berlin. */
@Tag("database")
class RecordCorrectionsTest extends CorrectionsFixture {
    @Test
    void aReplacedRecordComesBackWhenItsReplacementIsTakenBack() {
        var api = portal.api();
        long wrong = api.csv("usage", line.file(call(BERLIN, 61_000).at(TENTH, "a")))
                .json()
                .get("import")
                .asLong();
        assertThat(line.total()).isEqualTo("243.74");
        var right = line.file(call(BERLIN, 61).at(TENTH, "a"));
        assertThat(api.csv("usage", right).counts()).containsExactly(0, 0, 0, 1);

        var replacing = api.csv("usage?replace=true", right).json();
        assertThat(replacing.get("replaced").asInt()).isOne();
        assertThat(line.total()).isEqualTo("20.44");
        assertThat(line.notices()).endsWith("Corrected: you pay €223.30 less");

        var path = "imports/" + replacing.get("import").asLong() + "/reversal";
        assertThat(api.json(path, "{}").status()).as("without a reason").isEqualTo(422);
        assertThat(api.json(path, "{\"preview\": true}").json().get("effect").asString())
                .isEqualTo("223.30");
        assertThat(line.total()).isEqualTo("20.44");
        assertThat(api.json(path, "{\"reason\": \"Wrong file\"}")
                        .json()
                        .get("removed")
                        .asInt())
                .isOne();
        assertThat(api.json(path, "{\"reason\": \"Twice\"}")
                        .json()
                        .get("removed")
                        .asInt())
                .isZero();
        assertThat(line.total()).isEqualTo("243.74");

        api.json("imports/" + wrong + "/reversal", "{\"reason\": \"Wrong file\"}");
        assertThat(line.total()).isEqualTo("20.00");
        assertThat(api.csv("usage", right).counts()).containsExactly(1, 0, 0, 0);
    }

    @Test
    void aRowWithoutAnIdThatComesAgainWithAnotherLengthIsHeldUntilTheFirstIsTakenBack() {
        Function<Integer, Api.Answer> send = seconds -> portal.api()
                .csv(
                        "usage",
                        "subscriber,start,service,number,seconds\n" + line.number() + ",2025-03-10T10:00,call," + BERLIN
                                + "," + seconds + "\n");
        long first = send.apply(600).json().get("import").asLong();

        assertThat(send.apply(601).counts()).containsExactly(0, 0, 1, 0);
        assertThat(line.total()).isEqualTo("22.20");

        corrections.apply(BOSS, new Correction.ReverseImport(first), new Progress());
        assertThat(line.total()).isEqualTo("22.42");
    }

    @Test
    void aVoidedRecordStaysVoidWhenSentAgainAndCanBeRestoredOrReplaced() {
        var record = call(BERLIN, 600).at(TENTH, "a");
        line.report(record);

        assertThat(apply(new Correction.VoidRecord("a"))).isEqualTo("-2.20");
        assertThat(portal.api().csv("usage", line.file(record)).counts()).containsExactly(0, 1, 0, 0);
        assertThat(line.total()).isEqualTo("20.00");
        assertThat(apply(new Correction.RestoreRecord("a"))).isEqualTo("2.20");
        assertThat(apply(new Correction.ReplaceRecord("a", 61L, null, null))).isEqualTo("-1.76");
        assertThatThrownBy(() -> apply(new Correction.VoidRecord("b"))).hasMessage("This number has no record b.");
    }

    @Test
    void aRecordThatTheReplacingFileRepeatsOutlastsTheWrongImport() {
        var first = call(BERLIN, 60).at(TENTH, "r1");
        long wrong = importOf(
                "usage?name=wrong.csv", line.file(first, call(BERLIN, 61_000).at(TENTH.plusSeconds(100), "r2")));
        long right =
                importOf("usage?replace=true", line.file(first, call(BERLIN, 61).at(TENTH.plusSeconds(100), "r2")));

        corrections.apply(BOSS, new Correction.ReverseImport(wrong), new Progress());
        assertThat(line.total()).as("one minute, and two").isEqualTo("20.66");

        corrections.apply(BOSS, new Correction.ReverseImport(right), new Progress());
        assertThat(line.total()).isEqualTo("20.00");
    }

    @Test
    void aRepeatedRecordStaysWithItsFirstImportWhenTheReplacingOneIsTakenBack() {
        var file = line.file(call(BERLIN, 60).at(TENTH, "r1"));
        long first = importOf("usage?name=first.csv", file);

        corrections.apply(BOSS, new Correction.ReverseImport(importOf("usage?replace=true", file)), new Progress());
        assertThat(line.total()).isEqualTo("20.22");

        corrections.apply(BOSS, new Correction.ReverseImport(first), new Progress());
        assertThat(line.total()).isEqualTo("20.00");
    }

    @Test
    void aSessionsReportThatTheReplacingFileRepeatsOutlastsTheWrongImport() {
        var header = "id,subscriber,start,service,country,seconds,bytes_down,running\n";
        var report = "s," + line.number() + ",2025-03-10T10:00,data,CH,%d,%d,true\n";
        long wrong = importOf(
                "usage?name=wrong.csv", header + report.formatted(300, 1 << 20) + report.formatted(600, 2 << 20));
        importOf("usage?replace=true", header + report.formatted(300, 1 << 20));

        corrections.apply(BOSS, new Correction.ReverseImport(wrong), new Progress());

        assertThat(line.total()).as("one MB at 15.36").isEqualTo("35.36");
    }

    private long importOf(String path, String file) {
        return portal.api().csv(path, file).json().get("import").asLong();
    }
}
