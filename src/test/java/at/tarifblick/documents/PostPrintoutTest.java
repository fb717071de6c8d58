package at.tarifblick.documents;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.arrears.Dunning;
import at.tarifblick.identity.DeskContracts;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.Post;
import at.tarifblick.support.TestPortal;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripperByArea;
import org.junit.jupiter.api.Test;

/** The measures are those of DIN 5008 form B, in millimetres from the sheet's top left corner. */
class PostPrintoutTest {
    private static final double POINTS_IN_A_MILLIMETRE = 72 / 25.4;

    @Test
    void eachLetterBeginsASheetWithItsAddressInTheWindow() throws Exception {
        var settings = new HashMap<>(Bank.SETTINGS);
        settings.putAll(Map.of(
                "tarifblick.operator.name", "Sample Mobile",
                "tarifblick.operator.address", "Musterplatz 1, 4020 Linz",
                "tarifblick.operator.vat-id", "ATU12345678",
                "tarifblick.operator.hotline", "0800 000 000",
                "tarifblick.operator.logo", "src/test/resources/logo.png"));
        try (var portal = new TestPortal(settings)) {
            var post = new Post(portal);
            var longName = "Sample <b>Gesellschaft</b> für sehr lange Namen und Anschriften mbH & Co KG, ".repeat(2)
                    + "Buchhaltung";
            portal.clock.set("2025-03-03T09:00");
            portal.api().csv("customers", """
                    customer,name,street,postcode,city,country,vat_id,number,tariff,start,billed_from
                    K1,Jürgen Groß,Beispielgasse 1,4020,Linz,,ATU87654321,06770009001,liwest-go-5g,2025-02-01,2025-02
                    K2,"%s",Bahnhofstrasse 1,8001,Zürich,CH,,06770009002,liwest-go-5g,2025-02-01,2025-02
                    """.formatted(longName));
            new Bank(portal).bill("2025-02");
            for (var day : List.of("2025-03-24", "2025-04-07")) {
                portal.clock.set(day + "T09:10");
                portal.get(Dunning.class).chase();
            }
            var row = new CustomerRow(
                    "K3",
                    "Sample New",
                    "",
                    "Probeweg 2",
                    "1010",
                    "Wien",
                    TestPortal.newNumber(),
                    Sheets.UPC_20,
                    LocalDate.of(2025, 4, 7),
                    null);
            portal.get(DeskContracts.class).conclude(Actor.SYSTEM, row);
            assertThat(post.print())
                    .as("two invoices, two reminders and a confirmation")
                    .hasSize(5);

            var pdf = post.pdf();

            Files.write(Files.createDirectories(Path.of("target/screenshots")).resolve("post.pdf"), pdf);
            assertThat(Pdf.flaws(pdf)).isEmpty();
            var home = "Jürgen Groß Beispielgasse 1 4020 Linz";
            var abroad = longName + " Bahnhofstrasse 1 8001 Zürich SCHWEIZ";
            var addresses = List.of(home, abroad, home, abroad, "Sample New Probeweg 2 1010 Wien");
            try (var document = Loader.loadPDF(pdf)) {
                assertThat(document.getNumberOfPages())
                        .as("with the contract summary")
                        .isEqualTo(6);
                for (int page = 0; page < addresses.size(); page++) {
                    assertThat(text(document, page, 20, 45, 85, 17.7))
                            .isEqualTo("Sample Mobile · Musterplatz 1 · 4020 Linz");
                    assertThat(text(document, page, 24.5, 62.7, 80.5, 27.3)).isEqualTo(addresses.get(page));
                    assertThat(text(document, page, 0, 90, 210, 7))
                            .as("just below the window")
                            .isEmpty();
                    assertThat(text(document, page, 0, 277, 210, 20)).endsWith("Seite 1");
                    assertThat(marksAtTheLeftEdge(document, page)).containsExactly(105L, 210L);
                }
                assertThat(text(document, 5, 0, 0, 210, 297)).startsWith("Vertragszusammenfassung");
            }
        }
    }

    private static String text(PDDocument document, int page, double left, double top, double width, double height)
            throws IOException {
        var stripper = new PDFTextStripperByArea();
        stripper.setSortByPosition(true);
        stripper.addRegion(
                "it",
                new Rectangle2D.Double(
                        left * POINTS_IN_A_MILLIMETRE,
                        top * POINTS_IN_A_MILLIMETRE,
                        width * POINTS_IN_A_MILLIMETRE,
                        height * POINTS_IN_A_MILLIMETRE));
        stripper.extractRegions(document.getPage(page));
        return stripper.getTextForRegion("it").replaceAll("[\\s\\h]+", " ").strip();
    }

    /** The picture has five pixels to the millimetre. */
    private static List<Long> marksAtTheLeftEdge(PDDocument document, int page) throws IOException {
        var image = new PDFRenderer(document).renderImageWithDPI(page, 127);
        return IntStream.range(0, image.getHeight())
                .filter(y -> image.getRGB(7 * 5, y) != -1)
                .mapToObj(y -> Math.round(y / 5.0))
                .distinct()
                .toList();
    }
}
