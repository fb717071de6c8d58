package at.tarifblick.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.documents.ImportFiles;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.support.Api;
import at.tarifblick.support.TestPortal;
import at.tarifblick.wording.Language;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/** LIWEST costs €20.00 a month, and €0.22 a minute to Berlin. */
@Tag("database")
class FormatsTest {
    private final TestPortal portal = TestPortal.shared();
    private final Api api = portal.api();
    private final SubscriberNumber number = TestPortal.newNumber();

    @Test
    void aSavedProfileReadsCustomersWhoseImsiThenNamesTheSubscriber() throws IOException {
        // Tariffs that other tests base on a shipped one share its name.
        portal.publishTariff(
                "named.yaml",
                "{id: named, based-on: liwest-go-5g@2024-10-21, valid-from: 2024-10-21, name: Sample GO, brand: Named}");
        var formats = portal.get(FileFormats.class);
        var name = formats.save(Actor.SYSTEM, "Büro " + number.digits(), """
                kind: customers
                date-pattern: M/d/uuuu
                fields: {customer: A, name: B, number: A, tariff: {column: C, values: {GO: named}}, start: D, imsi: E}
                """);
        var imsi = "232" + number.digits();
        var usage = "IMSI;Beginn;Dienst;Zielrufnummer;Dauer\n" + imsi + ";10.03.2025 10:00;Anruf;+4930123456;61\n";
        assertThat(api.csv("usage", usage).text()).contains("is an IMSI that no contract has");

        var file = "A,B,C,D,E\n" + number.digits() + ",Sample One,%s,1/2/2025," + imsi + "\n";
        assertThat(api.csv("customers?format=" + name, file.formatted("other"))
                        .json()
                        .at("/rejected/0/column")
                        .asString())
                .isEqualTo("C");
        assertThat(api.csv("customers?format=" + name, file.formatted("go")).counts())
                .containsExactly(1, 0, 0, 0);
        assertThat(api.csv("customers?format=" + name, file.formatted("Sample GO"))
                        .counts())
                .as("by its name")
                .containsExactly(0, 1, 0, 0);
        assertThat(api.csv("usage", usage).counts()).containsExactly(1, 0, 0, 0);
        assertThat(api.get("subscriptions/" + number.digits() + "/months/2025-03")
                        .json()
                        .get("total")
                        .asString())
                .isEqualTo("20.44");

        assertThat(api.csv("usage?format=" + name, usage).text()).contains("describes customers");
        assertThatThrownBy(() -> formats.save(Actor.SYSTEM, name, "kind: usage"))
                .hasMessageContaining("is taken");
        formats.delete(Actor.SYSTEM, name);
        assertThat(api.csv("customers?format=" + name, file).text()).contains("there is no format");
    }

    @Test
    void aPreviewTellsDuplicatesConflictsAndHeldRecordsAndStoresNothing() {
        var line = portal.line(Sheets.LIWEST);
        var header = "id,subscriber,start,service,number,seconds\n";
        var row = "%s,%s,2025-03-10T10:00,call,+4930123456,%d\n";
        api.csv("usage", header + row.formatted("a", line.number(), 60) + row.formatted("b", line.number(), 60));

        var preview = api.csv(
                "usage?preview=true",
                header
                        + row.formatted("a", line.number(), 60)
                        + row.formatted("b", line.number(), 61)
                        + row.formatted("c", line.number(), 60)
                        + row.formatted("d", number, 60));
        assertThat(preview.counts()).containsExactly(1, 1, 1, 1);
        assertThat(preview.json().get("conflicts").asInt()).isOne();
        assertThat(line.total()).isEqualTo("20.44");
    }

    @Test
    void aFileOfWhichTheFormatSkipsEverythingIsRefusedButAnUnansweredCallIsNot() {
        var shifted = "A,06770000001,06641234567,out,,,,,,2025-03-20 10:00:09,,70,61,ANSWERED,DOCUMENTATION,\n";
        var refusal = api.csv("usage?format=asterisk", shifted).json();

        assertThat(refusal.get("status").asInt())
                .as("as for any file that cannot be read")
                .isEqualTo(400);
        assertThat(refusal.get("detail").asString())
                .contains("nothing was read", "\"DOCUMENTATION\" in the column disposition");
        assertThat(api.csv("usage?format=asterisk", ",06770000001,06641234567,out,,,,,,,,,9,0,BUSY,3\n")
                        .json()
                        .get("skipped")
                        .asInt())
                .isOne();
    }

    @Test
    void aFormatThatWasSavedBeforeOneOfItsNameWasShippedStillCounts() {
        var formats = portal.get(FileFormats.class);
        var line = portal.line(Sheets.LIWEST);
        portal.get(JdbcClient.class)
                .sql("INSERT INTO saved_format VALUES ('asterisk-custom', ?)")
                .param("{fields: {subscriber: A, start: B, number: C, seconds: D}, constants: {service: call}}")
                .update();
        try {
            api.csv("usage?format=asterisk-custom", "A;B;C;D\n" + line.number() + ";10.03.2025 10:00;+4930123456;61\n");

            assertThat(line.total()).isEqualTo("20.44");
            assertThat(formats.all())
                    .filteredOn(format -> format.name().equals("asterisk-custom"))
                    .singleElement()
                    .matches(FileFormats.Format::saved);
        } finally {
            formats.delete(Actor.SYSTEM, "asterisk-custom");
        }
    }

    @Test
    void theZoneComesWithTheFileAndACallerWhoIsOursPaysWhateverTheContext() {
        var line = portal.line(Sheets.LIWEST);
        var row = "," + line.number() + ",06641234567,from-trunk,,,,,,,2025-02-28 23:30:00,,70,61,ANSWERED,3\n";

        assertThat(api.csv("usage?format=asterisk&time_zone=Mars", row).text()).contains("400", "is not a time zone");
        api.csv("usage?format=asterisk&time_zone=UTC", row);
        assertThat(api.get("subscriptions/" + line.number().digits() + "/months/2025-03")
                        .json()
                        .at("/left/minutes")
                        .asInt())
                .isEqualTo(998);
    }

    @Test
    void onBoardIsPricedLikeAllOtherCountriesAndIsNotTheEu() {
        var ship = portal.line(Sheets.LIWEST);
        var far = portal.line(Sheets.LIWEST);
        var file = "subscriber,start,service,number,seconds,country\n%s,2025-03-10T10:00,call,06641234567,60,%s\n";
        api.csv("usage", file.formatted(ship.number(), "901"));
        api.csv("usage", file.formatted(far.number(), "AQ"));

        assertThat(ship.total()).isEqualTo(far.total()).isNotEqualTo("20.00");
        assertThat(ship.status().tariff().roaming().isEu(Country.ON_BOARD)).isFalse();
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theTemplatesAreReadWithoutANote(Language language) throws IOException {
        for (var kind : FileKind.values()) {
            var template = new ByteArrayOutputStream();
            portal.get(ImportFiles.class)
                    .template(Actor.SYSTEM, kind, language)
                    .content()
                    .writeTo(template);
            var content = template.toString(UTF_8)
                    .replaceFirst("(your-tariff|ihre-tarif)-id", Sheets.LIWEST)
                    .getBytes(UTF_8);
            var preview = portal.get(Previews.class)
                    .of(Actor.SYSTEM, new Delivery(kind, "template", "standard"), new ByteArrayInputStream(content));

            assertThat(preview.examples()).hasSize(kind == FileKind.USAGE ? 2 : 1);
            assertThat(preview.ignoredColumns()).isEmpty();
        }
    }
}
