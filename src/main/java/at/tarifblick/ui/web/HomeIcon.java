package at.tarifblick.ui.web;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.RenderingHints;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;

/** The gauge of {@code mark.svg} on the operator's colour, as phones want a PNG. */
final class HomeIcon {
    static final int SIZE = 512;

    private HomeIcon() {}

    static byte[] in(String colour) {
        var image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_RGB);
        var pen = image.createGraphics();
        pen.setColor(Color.decode(colour));
        pen.fillRect(0, 0, SIZE, SIZE);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        // The mark's 24 units, with a margin that a phone may cut off.
        pen.scale(SIZE / 40.0, SIZE / 40.0);
        pen.translate(8, 8);
        pen.setColor(Color.WHITE);
        pen.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(new Arc2D.Double(2.5, 3.1, 19, 19, -42.5, 265, Arc2D.OPEN));
        pen.draw(new Line2D.Double(12, 13, 15.5, 9));
        pen.dispose();
        try (var png = new ByteArrayOutputStream()) {
            ImageIO.write(image, "png", png);
            return png.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
