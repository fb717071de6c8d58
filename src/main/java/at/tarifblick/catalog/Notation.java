package at.tarifblick.catalog;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.Volume;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Reads amounts and quantities as a sheet prints them. Throws an {@link IllegalArgumentException} that names the cause.
 *
 * @param vatPercent which is added to an amount that says {@code net}
 */
record Notation(int vatPercent, int megabytesPerGigabyte) {
    /** Has one group. Spaces are single, and letters small. */
    static final String AMOUNT = "((?:€ ?|eur )?\\d{1,9}(?:[.,]\\d{1,6})?(?: ?€| eur| euro)?(?: net| netto)?)";

    /** Has one group. */
    static final String SIZE = "((?:\\d{1,9}(?:[.,]\\d{1,3})? ?)?[kmgt]b(?:ytes?)?)";

    /** Has no group. */
    static final String BYTES = "(?:\\d{1,9} ?)?b(?:ytes?)?";

    private static final Pattern VOLUME = Pattern.compile("(.*?) ?([kmgt]?)b(?:ytes?)?");
    private static final Pattern SPEED = Pattern.compile("(\\d[\\d., ]*?) ?(?:([kmg])(?:bit(?:/s(?:ec)?)?|bps))?");

    private static final String THOUSANDS = "[1-9]\\d{0,2}([., ]\\d{3}){1,2}";

    static String plain(String text) {
        return text.replaceAll("[\\s\\h]+", " ").strip().toLowerCase(Locale.ROOT);
    }

    Amount amount(String text) {
        var written = plain(text);
        if (!written.matches(AMOUNT)) {
            throw new IllegalArgumentException("\"" + text + "\" is not an amount such as 4.90, 4,90 or 4,90 net");
        }
        var euros = figure(written);
        return Amount.of(
                written.contains("net")
                        ? euros.multiply(BigDecimal.valueOf(100L + vatPercent, 2))
                                .setScale(6, RoundingMode.HALF_UP)
                        : euros);
    }

    /** A net one is rounded to cents once it has its VAT. */
    Money money(String text) {
        var amount = amount(text);
        if (figure(plain(text)).scale() > 2) {
            throw new IllegalArgumentException("\"" + text + "\" has fractions of a cent");
        }
        return amount.payable();
    }

    static BigDecimal percent(String text) {
        var written = plain(text);
        if (!written.matches("\\d{1,9}([.,]\\d{1,6})? ?%?")) {
            throw new IllegalArgumentException("\"" + text + "\" is not a percentage such as 15 %");
        }
        if (figure(written).compareTo(BigDecimal.valueOf(100)) > 0) {
            throw new IllegalArgumentException("a percentage is at most 100");
        }
        return figure(written);
    }

    static int wholePercent(String text) {
        if (percent(text).stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException("\"" + text + "\" is not a whole percentage such as 20 %");
        }
        return percent(text).intValueExact();
    }

    static boolean isUnlimited(String text) {
        return plain(text).matches("unlimited|unlimitiert|unbegrenzt");
    }

    /** Minutes, SMS or MB. They are whole, so a mark in them separates thousands. */
    static long count(String text) {
        var written = plain(text);
        if (!written.matches("\\d{1,9}|" + THOUSANDS)) {
            throw new IllegalArgumentException("\"" + text + "\" is not a whole number such as 1000");
        }
        return Long.parseLong(written.replaceAll("\\D", ""));
    }

    /** A volume with its unit, rounded up to whole MB. */
    long megabytes(String text) {
        if (plain(text).matches("[kmgt]?b(ytes?)?")) {
            throw new IllegalArgumentException("\"" + text + "\" lacks its number, as in 50 GB");
        }
        return Math.ceilDiv(volume(text), Volume.MB);
    }

    long volume(String text) {
        var written = plain(text);
        var parts = VOLUME.matcher(written);
        boolean grouped = parts.matches() && parts.group(1).matches(THOUSANDS);
        if (!(grouped || written.matches(SIZE + "|" + BYTES))) {
            throw new IllegalArgumentException("\"" + text + "\" is not a volume such as 50 GB, 500 MB or 64 kB");
        }
        var count = parts.group(1);
        if (grouped && parts.group(2).matches("[gt]")) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" could have decimals or thousands; write 1,5 GB or 1500 GB");
        }
        var units = count.isEmpty() ? BigDecimal.ONE : grouped ? BigDecimal.valueOf(count(count)) : figure(count);
        long unit = switch (parts.group(2)) {
            case "k" -> Volume.KB;
            case "m" -> Volume.MB;
            case "g" -> Volume.MB * megabytesPerGigabyte;
            case "t" -> Volume.MB * megabytesPerGigabyte * megabytesPerGigabyte;
            default -> Volume.BYTE;
        };
        var volume = units.multiply(BigDecimal.valueOf(unit)).setScale(0, RoundingMode.UP);
        if (volume.signum() == 0 || volume.compareTo(BigDecimal.valueOf(999_999_999 * Volume.MB)) > 0) {
            throw new IllegalArgumentException("a data size must be above 0, and below a billion MB");
        }
        return volume.longValueExact();
    }

    /** A speed, which without a unit is in kbit/s already. A Mbit has 1,000 kbit. */
    static int kilobits(String text) {
        var parts = SPEED.matcher(plain(text));
        boolean grouped = parts.matches() && parts.group(1).matches(THOUSANDS);
        if (!grouped && !(parts.matches() && parts.group(1).matches("\\d{1,9}([.,]\\d{1,3})?"))) {
            throw new IllegalArgumentException("\"" + text + "\" is not a speed such as 64 kbit/s or 500 Mbit/s");
        }
        int thousands = "kmg".indexOf(requireNonNullElse(parts.group(2), "k"));
        if (grouped && thousands > 0) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" could have decimals or thousands; write 1,5 Mbit/s or 1500 Mbit/s");
        }
        var kilobits = (grouped ? BigDecimal.valueOf(count(parts.group(1))) : figure(parts.group(1)))
                .movePointRight(3 * thousands)
                .stripTrailingZeros();
        if (kilobits.signum() == 0 || kilobits.scale() > 0 || kilobits.precision() - kilobits.scale() > 9) {
            throw new IllegalArgumentException("a speed is a whole number of kbit/s above 0, and below 1000 Gbit/s");
        }
        return kilobits.intValueExact();
    }

    private static BigDecimal figure(String written) {
        return new BigDecimal(written.replace(',', '.').replaceAll("[^\\d.]", ""));
    }
}
