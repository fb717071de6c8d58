package at.tarifblick.documents;

import at.tarifblick.wording.Texts;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.openpdf.text.Document;
import org.openpdf.text.Element;
import org.openpdf.text.Font;
import org.openpdf.text.Image;
import org.openpdf.text.PageSize;
import org.openpdf.text.Paragraph;
import org.openpdf.text.Phrase;
import org.openpdf.text.Rectangle;
import org.openpdf.text.pdf.BaseFont;
import org.openpdf.text.pdf.ColumnText;
import org.openpdf.text.pdf.PdfPCell;
import org.openpdf.text.pdf.PdfPTable;
import org.openpdf.text.pdf.PdfPageEventHelper;
import org.openpdf.text.pdf.PdfWriter;

/** A4 pages in the house style: embedded fonts, hairline tables, and a footer with the page number. */
final class Paper implements AutoCloseable {
    private static final Color INK = new Color(0x1c2730);
    private static final Color GREY = new Color(0x56636e);
    private static final Color HAIRLINE = new Color(0xd5dbe0);
    private static final BaseFont REGULAR = embedded("Regular");
    private static final BaseFont HEAVY = embedded("Bold");

    static final Rectangle UPRIGHT = PageSize.A4;
    static final Rectangle ACROSS = PageSize.A4.rotate();
    static final Font TEXT = new Font(REGULAR, 10, Font.NORMAL, INK);
    static final Font BOLD = new Font(HEAVY, 10, Font.NORMAL, INK);
    static final Font SMALL = new Font(REGULAR, 8, Font.NORMAL, INK);
    static final Font SMALL_BOLD = new Font(HEAVY, 8, Font.NORMAL, INK);
    static final Font QUIET = new Font(REGULAR, 8, Font.NORMAL, GREY);

    private final Document document;
    private final Color accent;

    Paper(OutputStream out, Texts texts, String title, String footer, String accentColour, Rectangle size) {
        document = new Document(size, 56, 56, 48, 60);
        accent = Color.decode(accentColour);
        var writer = PdfWriter.getInstance(document, out);
        writer.setCloseStream(false);
        writer.setPageEvent(new PdfPageEventHelper() {
            @Override
            public void onEndPage(PdfWriter page, Document of) {
                ColumnText.showTextAligned(
                        page.getDirectContent(), Element.ALIGN_LEFT, new Phrase(footer, QUIET), of.left(), 36, 0);
                ColumnText.showTextAligned(
                        page.getDirectContent(),
                        Element.ALIGN_RIGHT,
                        new Phrase(texts.get("invoice.page", page.getPageNumber()), QUIET),
                        of.right(),
                        36,
                        0);
            }
        });
        document.addTitle(title);
        document.setDocumentLanguage(texts.locale().toLanguageTag());
        document.open();
    }

    /** Liberation Sans covers the Latin, Greek and Cyrillic alphabets. */
    private static BaseFont embedded(String weight) {
        try {
            return BaseFont.createFont(
                    "liberation/LiberationSans-" + weight + ".ttf", BaseFont.IDENTITY_H, BaseFont.EMBEDDED);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Font heading(float size) {
        return new Font(HEAVY, size, Font.NORMAL, accent);
    }

    void add(Element element) {
        document.add(element);
    }

    void paragraph(String text, Font font, float spaceBefore) {
        var paragraph = new Paragraph(text, font);
        paragraph.setSpacingBefore(spaceBefore);
        add(paragraph);
    }

    static PdfPTable table(float spaceBefore, float... widths) {
        var table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        table.setSpacingBefore(spaceBefore);
        return table;
    }

    /** Adds a ruled row whose cells from the given one on are figures, set to the right. */
    static void row(PdfPTable table, Font font, int firstFigure, String... cells) {
        for (int i = 0; i < cells.length; i++) {
            var cell = cell(cells[i], font, i >= firstFigure);
            cell.setBorder(Rectangle.BOTTOM);
            cell.setBorderColor(HAIRLINE);
            cell.setPaddingTop(font.getSize() * 0.1f);
            cell.setPaddingBottom(font.getSize() * 0.55f);
            table.addCell(cell);
        }
    }

    static PdfPCell cell(String text, Font font, boolean right) {
        var cell = new PdfPCell(new Phrase(text, font));
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setLeading(0, 1.3f);
        cell.setPaddingLeft(right ? 4 : 0);
        cell.setPaddingRight(right ? 0 : 4);
        cell.setHorizontalAlignment(right ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
        return cell;
    }

    static PdfPCell cell(Image image, float width, float height) {
        image.scaleToFit(width, height);
        var cell = new PdfPCell(image, false);
        cell.setBorder(Rectangle.NO_BORDER);
        return cell;
    }

    @Override
    public void close() {
        document.close();
    }
}
