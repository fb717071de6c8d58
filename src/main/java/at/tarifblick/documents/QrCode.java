package at.tarifblick.documents;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.Encoder;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import javax.imageio.ImageIO;

/** Draws a QR code. */
public final class QrCode {
    private static final int QUIET_MODULES = 4;
    private static final int PIXELS_PER_MODULE = 6;

    private QrCode() {}

    public static byte[] png(String text) {
        try {
            var modules = Encoder.encode(text, ErrorCorrectionLevel.M, Map.of(EncodeHintType.CHARACTER_SET, "UTF-8"))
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
