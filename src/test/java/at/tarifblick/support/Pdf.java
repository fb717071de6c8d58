package at.tarifblick.support;

import at.tarifblick.documents.Download;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.verapdf.core.VeraPDFException;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;

/** A PDF as it reads and looks. Its last page is left under {@code target/screenshots} to look at. */
public record Pdf(String text, int pages, BufferedImage lastPage) {
    public static Pdf of(String name, byte[] content) throws IOException {
        try (var document = Loader.loadPDF(content)) {
            var image = new PDFRenderer(document).renderImageWithDPI(document.getNumberOfPages() - 1, 150);
            ImageIO.write(
                    image,
                    "png",
                    Files.createDirectories(Path.of("target/screenshots"))
                            .resolve(name + ".png")
                            .toFile());
            return new Pdf(
                    new PDFTextStripper().getText(document).replace('\u00a0', ' '), document.getNumberOfPages(), image);
        }
    }

    public String paymentCode() throws ReaderException {
        var page = lastPage;
        var pixels = new RGBLuminanceSource(
                page.getWidth(),
                page.getHeight(),
                page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth()));
        return new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(pixels)), Map.of(DecodeHintType.TRY_HARDER, true))
                .getText();
    }

    public static byte[] bytes(Download download) throws IOException {
        var out = new ByteArrayOutputStream();
        download.content().writeTo(out);
        return out.toByteArray();
    }

    /** The rules of PDF/UA-1 that veraPDF finds broken. */
    public static List<String> flaws(byte[] content) throws IOException, VeraPDFException {
        VeraGreenfieldFoundryProvider.initialise();
        var foundry = Foundries.defaultInstance();
        try (var parser = foundry.createParser(new ByteArrayInputStream(content), PDFAFlavour.PDFUA_1);
                var validator = foundry.createValidator(PDFAFlavour.PDFUA_1, false)) {
            return validator.validate(parser).getTestAssertions().stream()
                    .map(broken -> broken.getRuleId().getClause() + " " + broken.getMessage())
                    .distinct()
                    .toList();
        }
    }
}
