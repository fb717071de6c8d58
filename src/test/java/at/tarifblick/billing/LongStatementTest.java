package at.tarifblick.billing;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.documents.Documents;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A statement of many pages, and the spreadsheets. */
@Tag("slow")
class LongStatementTest extends BillingFixture {
    @Test
    void aLongStatementIsSetInPagesAndSpreadsheetsKeepTextAsText() throws IOException {
        var line = portal.line(Sheets.LIWEST, "=HYPERLINK(\"x\")", "2023-07-01");
        var uses = List.of(
                call(MOBILE, 61),
                call("+4930123456", 61),
                megabytes(1200).in("IT"),
                call("0900123456", 31),
                call("+4930123456", 5).in("CH").incoming());
        line.report(IntStream.range(0, 500)
                .mapToObj(i -> uses.get(i % uses.size())
                        .at(TestClock.at("2025-02-01T08:00").plusSeconds(1000L * i), "r" + i))
                .toArray(Usage[]::new));
        run("2025-02", TestPortal.NOW);
        var documents = portal.get(Documents.class);
        var february = YearMonth.of(2025, 2);

        var pdf = Pdf.of("statement", Pdf.bytes(documents.statement(line.owner(), line.id(), february, true)));
        var csv = new String(Pdf.bytes(documents.statement(line.owner(), line.id(), february, false)), UTF_8);

        assertThat(pdf.text())
                .contains("Verbindungen: 500", "Seite " + pdf.pages())
                .doesNotContain(MOBILE);
        assertThat(pdf.text().lines().filter(text -> text.startsWith("Beginn")))
                .as("a heading on each page")
                .hasSizeBetween(pdf.pages() - 1, pdf.pages());
        assertThat(csv)
                .startsWith("\ufeffBeginn;Dienst;Rufnummer;")
                .contains(
                        "01.02.2025 08:16:40;Anruf;'+4930123xxx;Ins Ausland: Zone 1;0:01:01;;;0,440000\r\n",
                        ";'0900123456;")
                .hasLineCount(501);
        assertThat(new String(Pdf.bytes(documents.bookkeeping(Actor.SYSTEM, february)), UTF_8))
                .contains("'00000001;20.03.2025;", ";\"'=HYPERLINK(\"\"x\"\")\";20;");
    }
}
