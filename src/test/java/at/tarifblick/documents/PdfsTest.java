package at.tarifblick.documents;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.TestPortal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PdfsTest {
    private static final YearMonth FEBRUARY = YearMonth.of(2025, 2);

    @Test
    void everyPdfIsAccessibleAndPrintsANameInAnyScript() throws Exception {
        try (var portal = new TestPortal(Map.of(
                "tarifblick.operator.iban",
                "AT611904300234573201",
                "tarifblick.operator.logo",
                "src/test/resources/logo.png"))) {
            var line = portal.line(Sheets.LIWEST, "Sample Пример ნიმუში مثال 例 नमन", "2023-07-01")
                    .useDaily("2025-02-01", "2025-02-28", Uses.call("+4930123456", 61))
                    .useDaily("2025-02-01", "2025-02-28", Uses.megabytes(100));
            portal.get(BillRuns.class).run(Actor.SYSTEM, FEBRUARY, new Progress());
            var documents = portal.get(Documents.class);
            var invoice = Pdf.bytes(documents.invoice(line.owner(), 1));
            var statement = Pdf.bytes(documents.statement(line.owner(), line.id(), FEBRUARY, true));

            assertThat(Pdf.of("invoice-scripts", invoice).text())
                    .contains(
                            "Пример",
                            "ნიმუში",
                            "مثال",
                            "Anrufe ins Ausland: Deutschland 56 Minuten zu € 0,22 pro Minute 20 % € 12,32",
                            "Daten: 2,8 GB von 60 GB");
            if (Stream.of("droid", "lohit-devanagari")
                    .allMatch(font -> Files.exists(Path.of("/usr/share/fonts/truetype", font)))) {
                assertThat(Pdf.of("invoice-scripts", invoice).text()).contains("例", "नमन");
            }
            assertThat(Pdf.of("statement-scripts", statement).pages()).isGreaterThan(1);
            var summary = Pdf.bytes(documents.summary(line.owner(), line.id(), ""));
            assertThat(Pdf.of("summary", summary).pages()).isOne();
            assertThat(Pdf.flaws(summary)).isEmpty();
            assertThat(Pdf.flaws(invoice)).isEmpty();
            assertThat(Pdf.flaws(statement)).isEmpty();
        }
    }
}
