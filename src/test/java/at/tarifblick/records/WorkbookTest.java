package at.tarifblick.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.UnreadableFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private static final String CSV =
            "id,subscriber,start,service,number,seconds\n7,436641234567,2025-03-10T10:00:09,call,06761234567,65\n";

    static Stream<Named<Consumer<Worksheet>>> cells() {
        return Stream.of(
                Named.of("as they are", sheet -> {}),
                Named.of("a duration as a share of a day", sheet -> shown(sheet, 5, 65 / 86_400.0, "[h]:mm:ss")),
                Named.of("a started second", sheet -> sheet.value(2, 5, 64.015)),
                Named.of("a German date format", sheet -> shown(sheet, 2, 45726.4167708333, "[$-407]dd\\.mm\\.yyyy")),
                Named.of("a zero that only the format shows", sheet -> shown(sheet, 4, 6761234567L, "00000000000")),
                Named.of("date and time apart", sheet -> {
                    sheet.value(1, 2, "Datum");
                    sheet.value(1, 6, "Uhrzeit");
                    shown(sheet, 2, 45726, "dd.mm.yyyy");
                    shown(sheet, 6, 36_009 / 86_400.0, "h:mm:ss");
                }),
                Named.of("a unit that only the format shows", sheet -> shown(sheet, 5, 1.08, "0.00 \"min\"")),
                Named.of(
                        "a sheet of notes beside it",
                        sheet -> sheet.getWorkbook().newWorksheet("Notes").value(0, 0, "Exported on Monday")));
    }

    @ParameterizedTest
    @MethodSource("cells")
    void cellsAreReadAsExcelStoresThem(Consumer<Worksheet> change) throws IOException {
        var rows = Rows.usage(workbook(change));

        assertThat(rows.rejected).isEmpty();
        assertThat(rows.good).hasSize(1).isEqualTo(Rows.usage(CSV).good);
    }

    @Test
    void aDateMayBeStoredAsItsText() throws IOException {
        var book = withCell(workbook(sheet -> {}), "C3", "t=\"d\"><v>2025-03-11T10:00:09</v>");

        assertThat(Rows.usage(book).good).hasSize(1).isEqualTo(Rows.usage(CSV.replace("03-10", "03-11")).good);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "00:01:05",
                "00:01:04.99999999999997",
                "00:01:05.0000000000000150",
                "1899-12-30T00:01:05.000",
                "PT1M5S"
            })
    void strictOoxmlIsReadWithItsSpellingsOfTime(String duration) throws IOException {
        var book = withCell(workbook(sheet -> {}), "C3", "t=\"d\"><v>2025-03-10T10:00:08.99999984</v>");
        var strict = edited(
                withCell(book, "F3", "t=\"d\"><v>" + duration + "</v>"),
                xml -> xml.replace("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml")
                        .replace(
                                "schemas.openxmlformats.org/officeDocument/2006",
                                "purl.oclc.org/ooxml/officeDocument"));

        assertThat(Rows.usage(strict).good).hasSize(1).isEqualTo(Rows.usage(CSV).good);
    }

    @ParameterizedTest
    @ValueSource(strings = {"h:mm", "hh:mm", "[h]:mm"})
    void hoursAndMinutesAreATimeOfDayButNoDuration(String format) throws IOException {
        var timeOfDay = workbook(sheet -> {
            sheet.value(1, 2, "Datum");
            sheet.value(1, 6, "Uhrzeit");
            shown(sheet, 2, 45726, "dd.mm.yyyy");
            shown(sheet, 6, 65 / 1440.0, format);
        });

        assertThat(Rows.usage(timeOfDay).good)
                .hasSize(1)
                .isEqualTo(Rows.usage(CSV.replace("10:00:09", "01:05:00")).good);
        assertThat(Rows.usage(workbook(sheet -> shown(sheet, 5, 65 / 1440.0, format))).rejected)
                .singleElement()
                .asString()
                .contains("column seconds", "could be minutes or hours");
    }

    @Test
    void aStoredResultCountsUnlessTheWorkbookAsksToBeWorkedOut() throws IOException {
        var worked = withCell(workbook(sheet -> {}), "F3", "><f>60+5</f><v>65</v>");
        var outdated = edited(
                worked,
                xml -> xml.replace("<v>65<", "<v>0<")
                        .replace("</workbook>", "<calcPr calcId=\"1\" fullCalcOnLoad=\"1\"/></workbook>"));

        assertThat(Rows.usage(worked).good).hasSize(1).isEqualTo(Rows.usage(CSV).good);
        assertThat(Rows.usage(outdated).rejected).singleElement().satisfies(row -> {
            assertThat(row.reason()).startsWith("\"=60+5\" is a formula that the workbook has not worked out");
            assertThat(row.content()).endsWith(",06761234567,=60+5");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t="e"><v>#N/A</v>                       | a spreadsheet's error
            t="e"><f>A1/0</f><v>#DIV/0!</v>         | a spreadsheet's error
            t="inlineStr"><is><t>#BEZUG!</t></is>   | a spreadsheet's error
            ><f>CONCAT(H2,I2)</f><v></v>            | has not worked out
            """)
    void aFailedFormulaIsNoName(String cell, String cause) throws IOException {
        assertThat(Rows.customers(withCell(customer(), "B2", cell)).rejected)
                .singleElement()
                .asString()
                .contains("column name", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t="inlineStr"><is><t>Ring 1_x000D_&#10;Top 2</t></is> | Ring 1 Top 2
            t="inlineStr"><is><t>Ring_x005F_x000D_1</t></is>      | Ring_x000D_1
            t="str"><f>H2</f><v>Ring_x0009_1</v>                  | Ring 1
            t="str"><f>H2</f><v></v>                              | ''
            """)
    void aTextIsReadAsExcelShowsIt(String cell, String street) throws IOException {
        assertThat(Rows.customers(withCell(customer(), "C2", cell)).good)
                .extracting(CustomerRow::street)
                .containsExactly(street);
    }

    @Test
    void aCodeThatWasTakenForANumberLosesItsDecimals() {
        var customers =
                "customer;name;postcode;number;tariff;start;imsi;paper\nK1;A;4020%1$s;436770000001%1$s;own;1.3.2025;232011234567890%1$s;1%1$s\n";
        var usage =
                "subscriber;start;service;number;country\n436770000001%1$s;10.03.2025 10:00;sms;436641234567%1$s;262%1$s\n";

        for (var decimals : List.of(".0", ",00")) {
            assertThat(Rows.customers(customers.formatted(decimals).getBytes(UTF_8)).good)
                    .hasSize(1)
                    .isEqualTo(Rows.customers(customers.formatted("").getBytes(UTF_8)).good);
            assertThat(Rows.usage(usage.formatted(decimals)).good)
                    .hasSize(1)
                    .isEqualTo(Rows.usage(usage.formatted("")).good);
        }
    }

    @Test
    void aWorkbookMayComeInAZip() throws IOException {
        assertThat(Rows.usage(Rows.zip(Map.of("usage.xlsx", workbook(sheet -> {})))).good)
                .hasSize(1)
                .isEqualTo(Rows.usage(CSV).good);
    }

    @Test
    void whatExcelHasLostOrNeverWorkedOutIsRejectedUnderItsRowsNumber() throws IOException {
        assertThat(Rows.usage(workbook(sheet -> sheet.value(2, 0, 1234567890123456789L))).rejected)
                .singleElement()
                .asString()
                .startsWith("line 3, column id")
                .contains("lost digits");
        assertThat(Rows.usage(workbook(sheet -> sheet.formula(2, 5, "60+5"))).rejected)
                .extracting(Rejection::column)
                .containsExactly("seconds");
    }

    @Test
    void nothingIsLeftOutSilently() throws IOException {
        var twoSheets = workbook(sheet -> fill(sheet.getWorkbook().newWorksheet("April")));
        var twoFiles = Rows.zip(Map.of("a.csv", CSV.getBytes(UTF_8), "b.csv", CSV.getBytes(UTF_8)));
        var whole = workbook(sheet -> {});

        assertThatThrownBy(() -> Rows.usage(twoSheets))
                .hasMessageContaining("several sheets have such rows (März, April)");
        var goesOn = workbook(sheet -> {
            var next = sheet.getWorkbook().newWorksheet("Rest");
            next.value(0, 0, 8);
            next.value(0, 1, "06641234567");
            next.value(0, 2, "11.03.2025 10:00");
        });
        var merged = workbook(sheet -> sheet.range(2, 3, 3, 3).merge());
        assertThatThrownBy(() -> Rows.usage(goesOn)).hasMessageContaining("(März, Rest)");
        assertThatThrownBy(() -> Rows.usage(merged)).hasMessageContaining("D3:D4 are merged");
        assertThatThrownBy(() -> Rows.usage(twoFiles)).hasMessageContaining("holds 2 files");
        assertThatThrownBy(() -> Rows.usage(Arrays.copyOf(whole, whole.length - 30)))
                .hasMessageContaining("damaged");
    }

    @Test
    void theUnpackedSizeIsLimited() throws IOException {
        var limits = new FileLimits(1 << 20, 1000, 1000);

        assertThat(List.of(
                        workbook(sheet -> {}),
                        Rows.zip(Map.of("a.csv", CSV.repeat(100).getBytes(UTF_8)))))
                .allSatisfy(file -> assertThatThrownBy(() -> Rows.usage(file, UsageFormat.STANDARD, limits))
                        .isInstanceOf(UnreadableFile.TooLarge.class)
                        .hasMessageStartingWith("unpacked"));
    }

    private static byte[] workbook(Consumer<Worksheet> change) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "Test", "1.0")) {
            var sheet = book.newWorksheet("März");
            fill(sheet);
            change.accept(sheet);
        }
        return bytes.toByteArray();
    }

    private static byte[] customer() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "Test", "1.0")) {
            var sheet = book.newWorksheet("Kunden");
            var headings = List.of("customer", "name", "street", "number", "tariff", "start");
            var cells = List.of("K1", "Anna", "Ring 1", "06770000001", "own", "2025-03-01");
            for (int i = 0; i < cells.size(); i++) {
                sheet.value(0, i, headings.get(i));
                sheet.value(1, i, cells.get(i));
            }
        }
        return bytes.toByteArray();
    }

    /** The cell's XML is given from its type to its last child. */
    private static byte[] withCell(byte[] book, String address, String cell) throws IOException {
        var start = "<c r=\"" + address + "\"";
        return edited(book, xml -> xml.replaceFirst(start + ".*?</c>", start + " " + cell + "</c>"));
    }

    private static byte[] edited(byte[] book, UnaryOperator<String> edit) throws IOException {
        var file = Files.write(Files.createTempFile("workbook", ".xlsx"), book);
        var parts = new HashMap<String, byte[]>();
        try (var zip = new ZipFile(file.toFile())) {
            for (var entry : zip.stream().toList()) {
                parts.put(
                        entry.getName(),
                        edit.apply(new String(zip.getInputStream(entry).readAllBytes(), UTF_8))
                                .getBytes(UTF_8));
            }
        } finally {
            Files.delete(file);
        }
        return Rows.zip(parts);
    }

    private static void fill(Worksheet sheet) {
        var headings = List.of("id", "subscriber", "start", "service", "number", "seconds");
        headings.forEach(heading -> sheet.value(1, headings.indexOf(heading), heading));
        sheet.value(2, 0, 7);
        sheet.value(2, 1, 4.36641234567E11);
        shown(sheet, 2, 45726 + 36_009 / 86_400.0, "yyyy-mm-dd hh:mm");
        sheet.value(2, 3, "call");
        sheet.value(2, 4, "06761234567");
        sheet.value(2, 5, 65);
    }

    private static void shown(Worksheet sheet, int column, Number value, String format) {
        sheet.value(2, column, value);
        sheet.style(2, column).format(format).set();
    }
}
