package at.tarifblick.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.UnreadableFile;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files without a profile. In the tables, a slash ends a line. */
class HeadingsTest {
    private static final String CALL =
            "subscriber;start;service;direction;number;country;seconds/06641234567;2025-03-10T10:00:00;call;in;+4930123456;US;600";
    private static final String DATA =
            "subscriber;start;service;bytes_down/06641234567;2025-03-10T10:00:00;data;1572864";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "subscriber;start;service;number;Land;Richtung;seconds/06641234567;2025-03-10T10:00:00;call;+4930123456;US;ankommend;600",
                "Teilnehmer;Datum;Uhrzeit;Dienst;Richtung;Zielrufnummer;Land;Dauer/06641234567;10.03.2025;10:00:00;Anruf;ankommend;+4930123456;USA;600",
                "Teilnehmer;0664 1234567;Datum;1.4.2025//UHRZEIT;DATUM;MSISDN;Typ;Richtung;Rufnummer;TADIG;Dauer in Min./10:00;10.03.2025 00:00:00;436641234567;Sprache;eingehend;004930123456;USAW6;10",
                "Rufnummer;Datum;Beginn;Dienst;Richtung;Gegenstelle;MCC;Dauer (ms)/06641234567;20250310;100000;call;in;+4930123456;310;599001",
                "Teilnehmer;MSISDN;Zeit (UTC);Dienst;Richtung;Ziel;Land;VPLMN;Dauer/Sample One;436641234567;2025-03-10 09:00;call;in;+4930123456;US;310260;0:10:00",
                "MSISDN;Datum;Uhrzeit;Zeitzone;CALL_TYPE;Ziel;MCC;MNC;Dauer;Zielland/436641234567;10.03.2025;05:00;-0400;MTC;+4930123456;310;260;10 min;DE",
            })
    void usualHeadingsGiveTheSameCall(String file) {
        assertThat(read(file).rejected).isEmpty();
        assertThat(read(file).good).hasSize(1).isEqualTo(read(CALL).good);
    }

    @Test
    void inAFileOfDataTheOnlyNumberIsTheSubscribersAndTheHeadingGivesTheUnit() {
        assertThat(read("Rufnummer;Beginn;Dienst;Volumen (MB)/06641234567;10.03.2025 10:00;Daten;1,5").good)
                .hasSize(1)
                .isEqualTo(read(DATA).good);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            Rufnummer;Beginn;Dienst;Dauer/06641234567;10.03.2025 10:00;Anruf;60 | "Rufnummer" could be subscriber or number
            subscriber;start;service;number;duration;billsec/06641234567;2025-03-10T10:00;call;112;70;61 | could both be seconds
            subscriber;start;service;Upload;Volumen/06641234567;2025-03-10T10:00;data;1;3 | may include "Upload"
            subscriber;start;service;number;Wo/06641234567;2025-03-10T10:00;sms;112;US | "Wo" is not read, but its cells look like country
            subscriber;start;service;number;Wo/06641234567;2025-03-10T10:00;sms;112;22801 | look like country
            subscriber;start;service;number;Wo/06641234567;2025-03-10T10:00;sms;112;eigenes/06641234567;2025-03-10T10:01;sms;112;eigenes/06641234567;2025-03-10T10:02;sms;112;Schweiz | look like country
            subscriber;start;service;number;Netzbetreiber/06641234567;2025-03-10T10:00;sms;112;Sample Mobile USA | look like country
            subscriber;start;service;number;Roaming/06641234567;2025-03-10T10:00;sms;112;ja | look like country
            subscriber;start;service;number;incoming/06641234567;2025-03-10T10:00;sms;112;true | look like direction
            subscriber;start;service;number;Anzahl/06641234567;2025-03-10T10:00;sms;112;3 | changes what the quantities mean
            subscriber;start;service;number;Dauer;Einheit/06641234567;2025-03-10T10:00;call;112;5;Minuten | changes what the quantities mean
            subscriber;start;service;number;Weg/06641234567;2025-03-10T10:00;sms;112;ankommend | look like direction
            subscriber;start;service;bytes_down;tx/06641234567;2025-03-10T10:00;data;5;7000 | look like bytes_up
            subscriber;start;service;number;Betrag/06641234567;2025-03-10T10:00;sms;0900123456;2,00 | look like service_price
            """)
    void whatCouldBeMisreadIsRefusedWithItsCause(String file, String cause) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(UnreadableFile.Unplaced.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aLookalikeThatBeginsLateRejectsItsRows() {
        var row = "/06641234567;2025-03-10T10:00;sms;112;";
        var rows = read("subscriber;start;service;number;Wo" + row.repeat(299) + row + "eigenes" + row + "CH" + row);

        assertThat(rows.good).hasSize(301);
        assertThat(rows.rejected).extracting(Rejection::line, Rejection::column).containsExactly(tuple(302L, "Wo"));
    }

    @Test
    void otherColumnsAreNotedAndBringNoNewIdsToAFileOfTheFirstRelease() {
        var rows = read(CALL.replace("seconds", "seconds;uuid;cell;Uhrzeit;network") + ";u1;4711;10:00;LTE");

        assertThat(rows.good).isEqualTo(read(CALL).good);
        assertThat(rows.ignored).containsExactly("uuid", "cell", "Uhrzeit", "network");
    }

    @Test
    void aCallerIsTheSubscriberOnlyOfWhatWentOut() {
        var rows = read(
                "A-Nummer;B-Nummer;Beginn;Dienst;Richtung/06641234567;06761234567;10.03.2025 10:00;SMS;abgehend/06761234567;06641234567;10.03.2025 11:00;SMS;ankommend");

        assertThat(rows.good).hasSize(1);
        assertThat(rows.rejected).extracting(Rejection::line, Rejection::column).containsExactly(tuple(3L, "A-Nummer"));
    }

    @Test
    void aFaultNamesTheFilesOwnColumnInBothLanguages() {
        var fault = read("Teilnehmer;Datum;Uhrzeit;Dienst;Ziel/06641234567;31.04.2025;10:00;SMS;112")
                .rejected
                .getFirst();

        assertThat(fault.column()).isEqualTo("Datum + Uhrzeit");
        assertThat(fault.cause())
                .isEqualTo(new Label(
                        "„31.04.2025 10:00“ ist eine Zeit, die es nicht gibt",
                        "\"31.04.2025 10:00\" is a time that does not exist"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Kundennummer;Name;E-Mail;Straße;PLZ;Ort;Rufnummer;Tarif;Vertragsbeginn/K1;Sample One;a@example.org;Beispielgasse 1;4020;Linz;0664 1234567;t;01.02.2024",
                "Kd-Nr.;Nachname;Vorname;Mail;Strasse;Hausnummer;Postleitzahl;Wohnort;Telefon;Handynummer;Tarif;Beginn;Geburtstag/K1;One;Sample;a@example.org;Beispielgasse;1;4020;Linz;0732 123456;tel:+436641234567;t;1706742000;31.01.1990",
                "customer;name;email;address;zip;town;number;tariff;start/K1;Sample One;a@example.org;Beispielgasse 1;4020;Linz;0664 1234567;t;2024-02-01",
            })
    void usualHeadingsGiveTheSameCustomer(String file) {
        assertThat(Rows.customers(file.replace('/', '\n').getBytes(UTF_8)).good)
                .containsExactly(new CustomerRow(
                        "K1",
                        "Sample One",
                        "a@example.org",
                        "Beispielgasse 1",
                        "4020",
                        "Linz",
                        new SubscriberNumber(436641234567L),
                        "t",
                        LocalDate.of(2024, 2, 1),
                        null));
    }

    @ParameterizedTest
    @CsvSource({"30.06.2025,end", "2025-03,billed_from", "'21,40',monthly_fee"})
    void aCustomersUnreadColumnThatWouldChangeTheBillIsRefused(String cell, String field) {
        var file = "customer;name;number;tariff;start;X\nK1;Sample One;06641234567;t;2024-02-01;" + cell + "\n";

        assertThatThrownBy(() -> Rows.customers(file.getBytes(UTF_8))).hasMessageContaining("look like " + field);
    }

    private static Rows<UsageRecord> read(String file) {
        return Rows.usage(file.replace('/', '\n') + "\n");
    }
}
