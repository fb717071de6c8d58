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
}
