package at.tarifblick.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.Rejection;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CustomerFileTest {
    private static final String FILE = """
            Kunden März
            Customer;Name;E-Mail;Street;Postcode;City;Number;Tariff;Start;Discount
            K-1;"Müller; Šárka";Sample@Example.org;"Musterweg 1
            Top 2";4020;Linz;0677/123 45 67;LIWEST-GO-5G;1.3.2025;Duo
            K-2;Muster;no address;;;;06771234568;liwest-go-5g;2025-03-01;
            """;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aSpreadsheetsFileKeepsItsNamesAndRejectsOnlyTheBadRow(String encoding) {
        var rows = new Rows<CustomerRow>();

        CustomerFile.read(
                new ByteArrayInputStream(FILE.getBytes(Charset.forName(encoding))), FileLimits.STANDARD, rows);

        assertThat(rows.good)
                .containsExactly(new CustomerRow(
                        "K-1",
                        "Müller; Šárka",
                        "sample@example.org",
                        "Musterweg 1 Top 2",
                        "4020",
                        "Linz",
                        new SubscriberNumber(436771234567L),
                        "liwest-go-5g",
                        LocalDate.of(2025, 3, 1),
                        "duo"));
        assertThat(rows.rejected).extracting(Rejection::line, Rejection::column).containsExactly(tuple(5L, "email"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"4020.5", "4.020", "4,020", "4.02E+03", "#N/A"})
    void aPostcodeThatASpreadsheetHasChangedNeverReachesAnInvoice(String postcode) {
        var rows = new Rows<CustomerRow>();

        CustomerFile.read(
                new ByteArrayInputStream(FILE.replace("4020", postcode).getBytes(UTF_8)), FileLimits.STANDARD, rows);

        assertThat(rows.good).isEmpty();
        assertThat(rows.rejected).extracting(Rejection::column).containsExactly("postcode", "email");
    }
}
