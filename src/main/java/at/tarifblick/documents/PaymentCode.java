package at.tarifblick.documents;

import at.tarifblick.billing.Invoice;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.Encoder;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import javax.imageio.ImageIO;

/** The EPC QR code, which a banking app reads as a SEPA transfer. */
final class PaymentCode {
    private static final int QUIET_MODULES = 4;
    private static final int PIXELS_PER_MODULE = 6;

    private PaymentCode() {}

    /** As a PNG. */
    static byte[] of(Invoice invoice) {
        var supplier = invoice.document().supplier();
        var name = supplier.name().substring(0, Math.min(70, supplier.name().length()));
        var transfer = String.join(
                "\n",
                "BCD",
                "002",
                "1",
                "SCT",
                supplier.bic(),
                name,
                supplier.iban(),
                "EUR" + invoice.toPay(),
                "",
                "",
                invoice.printedNumber());
        try {
            var modules = Encoder.encode(
                            transfer, ErrorCorrectionLevel.M, Map.of(EncodeHintType.CHARACTER_SET, "UTF-8"))
                    .getMatrix();
            int side = (modules.getWidth() + 2 * QUIET_MODULES) * PIXELS_PER_MODULE;
            var grey = new byte[side * side];
            for (int pixel = 0; pixel < grey.length; pixel++) {
                int x = pixel % side / PIXELS_PER_MODULE - QUIET_MODULES;
                int y = pixel / side / PIXELS_PER_MODULE - QUIET_MODULES;
                boolean dark =
                        x >= 0 && y >= 0 && x < modules.getWidth() && y < modules.getHeight() && modules.get(x, y) == 1;
                grey[pixel] = (byte) (dark ? 0 : 0xff);
            }
            var image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_GRAY);
            image.getRaster().setDataElements(0, 0, side, side, grey);
            var png = new ByteArrayOutputStream();
            ImageIO.write(image, "png", png);
            return png.toByteArray();
        } catch (WriterException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
