package at.tarifblick.outbox;

/** A colour in sRGB. Mail programs cannot compute colours as the portal's stylesheet does, so theirs are worked out here. */
record Shade(int red, int green, int blue) {
    /** What WCAG 2.2 asks of text at level AA. */
    private static final double ON_LIGHT = 4.5;

    /** Level AAA, as a colour that merely passes looks dull on a dark ground. */
    private static final double ON_DARK = 7;

    /** Takes {@code #rrggbb}. */
    static Shade of(String hex) {
        int rgb = Integer.parseInt(hex.substring(1), 16);
        return new Shade(rgb >> 16, rgb >> 8 & 255, rgb & 255);
    }

    /** This colour, made no darker or lighter than it must be to be read on the ground, and the ground on it. */
    Shade readableOn(Shade ground) {
        boolean light = ground.luminance() > 0.5;
        int extreme = light ? 0 : 255;
        double readable = light ? ON_LIGHT : ON_DARK;
        var shade = this;
        for (int percent = 1; percent <= 100 && shade.contrastWith(ground) < readable; percent++) {
            shade = new Shade(
                    red + (extreme - red) * percent / 100,
                    green + (extreme - green) * percent / 100,
                    blue + (extreme - blue) * percent / 100);
        }
        return shade;
    }

    String hex() {
        return "#%02x%02x%02x".formatted(red, green, blue);
    }

    private double contrastWith(Shade other) {
        double ratio = (luminance() + 0.05) / (other.luminance() + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private double luminance() {
        return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
    }

    private static double linear(int channel) {
        double share = channel / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }
}
