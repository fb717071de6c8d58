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
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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
    void aDateMayBeStoredAsItsText(@TempDir Path folder) throws IOException {
        var parts = new HashMap<String, byte[]>();
        try (var zip = new ZipFile(
                Files.write(folder.resolve("a.xlsx"), workbook(sheet -> {})).toFile())) {
            for (var entry : zip.stream().toList()) {
                parts.put(
                        entry.getName(),
                        new String(zip.getInputStream(entry).readAllBytes(), UTF_8)
                                .replaceFirst(
                                        "<c r=\"C3\".*?</c>", "<c r=\"C3\" t=\"d\"><v>2025-03-11T10:00:09</v></c>")
                                .getBytes(UTF_8));
            }
        }

        assertThat(Rows.usage(Rows.zip(parts)).good)
                .hasSize(1)
                .isEqualTo(Rows.usage(CSV.replace("03-10", "03-11")).good);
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
