package at.tarifblick.catalog;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Increment;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Volume;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a price as a tariff file writes it, such as {@code max 3.64 per minute 30/30}. */
final class PriceNotation {
    private static final String AMOUNT = "(\\d{1,4}(?:\\.\\d{1,6})?)";
    private static final String SIZE = "(\\d{1,4}(?:\\.\\d)? )?(kB|MB)";
    private static final Pattern TIMED =
            Pattern.compile(AMOUNT + " per minute (\\d{1,4})/(\\d{1,4})(?: or " + AMOUNT + " per call)?");
    private static final Pattern PER_CALL = Pattern.compile(AMOUNT + " per call");
    private static final Pattern EACH = Pattern.compile(AMOUNT);
    private static final Pattern VOLUME = Pattern.compile(AMOUNT + " per " + SIZE + " in " + SIZE + " steps");

    private PriceNotation() {}

    static Price parse(String text, Item item) {
        var written = text.replaceAll("\\s+", " ");
        if (item != Item.DATA && written.startsWith("free")) {
            return Price.free(
                    switch (written) {
                        case "free" -> Price.Kind.FREE;
                        case "free everywhere" -> Price.Kind.FREE_EVERYWHERE;
                        default -> throw refusal(text, "\"free\" or \"free everywhere\"");
                    });
        }
        var kind = written.startsWith("max ") ? Price.Kind.CEILING : Price.Kind.FIXED;
        var figures = kind == Price.Kind.CEILING ? written.substring(4) : written;
        return switch (item) {
            case CALL, CALL_IN, FAX ->
                call(kind, figures)
                        .orElseThrow(
                                () -> refusal(text, "\"0.10 per minute 60/60\", \"max 0.20 per call\" or \"free\""));
            case SMS, MMS, MMS_IN, REPORT ->
                each(kind, EACH.matcher(figures))
                        .orElseThrow(() -> refusal(text, "\"0.10\", \"max 0.20\" or \"free\""));
            case DATA -> data(written).orElseThrow(() -> refusal(text, "\"0.01 per MB in 102.4 kB steps\""));
        };
    }

    private static Optional<Price> call(Price.Kind kind, String figures) {
        var timed = TIMED.matcher(figures);
        if (!timed.matches() || (timed.group(4) != null && kind != Price.Kind.CEILING)) {
            return each(kind, PER_CALL.matcher(figures));
        }
        var increment = new Increment(Long.parseLong(timed.group(2)), Long.parseLong(timed.group(3)));
        var perCall = timed.group(4) == null ? null : Amount.of(timed.group(4));
        return Optional.of(new Price(kind, Rate.perMinute(Amount.of(timed.group(1))), increment, perCall));
    }

    private static Optional<Price> each(Price.Kind kind, Matcher figures) {
        return figures.matches()
                ? Optional.of(new Price(kind, Rate.each(Amount.of(figures.group(1))), Increment.EXACT, null))
                : Optional.empty();
    }

    private static Optional<Price> data(String figures) {
        var data = VOLUME.matcher(figures);
        if (!data.matches()) {
            return Optional.empty();
        }
        var rate = new Rate(Amount.of(data.group(1)), Measure.VOLUME, size(data.group(2), data.group(3)));
        return Optional.of(
                new Price(Price.Kind.FIXED, rate, Increment.blocksOf(size(data.group(4), data.group(5))), null));
    }

    private static long size(@Nullable String count, String unit) {
        var units = count == null ? BigDecimal.ONE : new BigDecimal(count.strip());
        if (units.signum() == 0) {
            throw new IllegalArgumentException("a data size must be above 0");
        }
        return units.multiply(BigDecimal.valueOf(unit.equals("MB") ? Volume.MB : Volume.KB))
                .longValueExact();
    }

    private static IllegalArgumentException refusal(String text, String examples) {
        return new IllegalArgumentException(
                "\"" + text + "\" is not a price for this service; write it like " + examples);
    }
}
