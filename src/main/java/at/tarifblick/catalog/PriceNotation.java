package at.tarifblick.catalog;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Increment;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.rating.usage.Measure;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a price as a tariff file writes it, such as {@code max 3.64 per minute 30/30}. A refusal suggests only what is allowed in its place. */
record PriceNotation(Notation figures, boolean atHome) {
    private static final String AMOUNT = Notation.AMOUNT;
    private static final String STEPS = "(" + Notation.SIZE + "|" + Notation.BYTES + ") steps";
    private static final Amount HIGHEST = Amount.of("9999.999999");
    private static final Pattern TIMED =
            Pattern.compile(AMOUNT + " per minute (\\d{1,4})/(\\d{1,4})(?: or " + AMOUNT + " per call)?");
    private static final Pattern PER_CALL = Pattern.compile(AMOUNT + " per call");
    private static final Pattern EACH = Pattern.compile(AMOUNT + "(?: per [sm]ms)?");
    private static final Pattern VOLUME = Pattern.compile(AMOUNT + " per (started )?" + Notation.SIZE + " in " + STEPS);
    private static final Pattern STEPS_ALONE = Pattern.compile("(?:in )?" + STEPS);

    Price parse(String text, Item item) {
        var written = Notation.plain(text);
        if (item != Item.DATA && written.startsWith("free")) {
            return Price.free(
                    switch (written) {
                        case "free" -> Price.Kind.FREE;
                        case "free everywhere" -> Price.Kind.FREE_EVERYWHERE;
                        default -> throw refusal(text, "\"free\" or \"free everywhere\"");
                    });
        }
        var rest = written.replaceFirst("^max\\.? ", "");
        var kind = rest.equals(written) ? Price.Kind.FIXED : Price.Kind.CEILING;
        return switch (item) {
            case CALL, CALL_IN, FAX ->
                call(kind, rest)
                        .orElseThrow(
                                () -> refusal(text, "\"0.10 per minute 60/60\", \"max 0.20 per call\" or \"free\""));
            case SMS, MMS, MMS_IN, REPORT ->
                each(kind, EACH.matcher(rest)).orElseThrow(() -> refusal(text, "\"0.10\", \"max 0.20\" or \"free\""));
            case DATA -> data(written).orElseThrow(() -> refusal(text, dataExamples(written)));
        };
    }

    private String dataExamples(String written) {
        if (written.startsWith("free")) {
            return "\"0 per MB in 1 kB steps\"" + (atHome ? ", or put \"data: unlimited\" under \"included\"" : "");
        }
        return "\"0.01 per MB in 102.4 kB steps\"" + (atHome ? " or \"3.90 per started GB in 64 kB steps\"" : "");
    }

    /** Whether it gives data its blocks and no price. */
    static boolean isStepsAlone(String text) {
        return STEPS_ALONE.matcher(Notation.plain(text)).matches();
    }

    private Optional<Price> call(Price.Kind kind, String written) {
        var timed = TIMED.matcher(written);
        if (!timed.matches() || (timed.group(4) != null && kind != Price.Kind.CEILING)) {
            return each(kind, PER_CALL.matcher(written));
        }
        var increment = new Increment(Long.parseLong(timed.group(2)), Long.parseLong(timed.group(3)));
        var perCall = timed.group(4) == null ? null : amount(timed.group(4));
        return Optional.of(new Price(kind, Rate.perMinute(amount(timed.group(1))), increment, perCall));
    }

    private Optional<Price> each(Price.Kind kind, Matcher written) {
        return written.matches()
                ? Optional.of(new Price(kind, Rate.each(amount(written.group(1))), Increment.EXACT, null))
                : Optional.empty();
    }

    private Optional<Price> data(String written) {
        var steps = STEPS_ALONE.matcher(written);
        if (steps.matches()) {
            return data("0 per mb in " + steps.group(1) + " steps");
        }
        var data = VOLUME.matcher(written);
        if (!data.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Price(
                data.group(2) == null ? Price.Kind.FIXED : Price.Kind.STARTED,
                new Rate(amount(data.group(1)), Measure.VOLUME, figures.volume(data.group(3))),
                Increment.blocksOf(figures.volume(data.group(4))),
                null));
    }

    private Amount amount(String written) {
        var amount = figures.amount(written);
        if (amount.exceeds(HIGHEST)) {
            throw new IllegalArgumentException("a price is below 10000");
        }
        return amount;
    }

    private static IllegalArgumentException refusal(String text, String examples) {
        return new IllegalArgumentException(
                "\"" + text + "\" is not a price for this service; write it like " + examples);
    }
}
