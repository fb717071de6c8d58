package at.tarifblick.metering;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.rating.charge.Area;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.charge.Source;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Increment;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.usage.Measure;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;

/**
 * A charge's explanation as one short text, such as {@code N;M,TIME,61,60,60,120;C,MINUTES,120}. Stored data depends on
 * it: letters and names may be added, never changed.
 */
final class ChargeCodec {
    private ChargeCodec() {}

    static String encode(Charge charge) {
        var text = new StringBuilder(64)
                .append(charge.area().table().name().charAt(0))
                .append(URLEncoder.encode(charge.area().zoneId(), UTF_8));
        for (var part : charge.parts()) {
            text.append(';')
                    .append(
                            switch (part) {
                                case Part.Measured(var measure, long used, var increment, long billed) ->
                                    "M," + measure.name() + "," + used + "," + increment.first() + ","
                                            + increment.step() + "," + billed;
                                case Part.Continued continued -> "K";
                                case Part.Shortened(long seconds) -> "S," + seconds;
                                case Part.Covered(var allowance, long quantity) ->
                                    "C," + allowance.name() + "," + quantity;
                                case Part.Drawn(var source, var reference, var measure, long quantity) ->
                                    "D," + source.name() + "," + reference + "," + measure.name() + "," + quantity;
                                case Part.Refilled(var refill, long times) ->
                                    "A," + refill.id() + ","
                                            + refill.allowance().name() + "," + refill.units() + ","
                                            + refill.price().cents() + "," + times;
                                case Part.Stopped(long volume) -> "X," + volume;
                                case Part.Priced(var basis, long quantity, var rate, var amount) ->
                                    "P," + basis.name() + "," + quantity + ","
                                            + rate.amount().micros() + ","
                                            + rate.measure().name() + "," + rate.per() + "," + amount.micros();
                                case Part.Throttled(long volume, int kbit) -> "T," + volume + "," + kbit;
                                case Part.Waived(var limit, var at, var amount) ->
                                    "W," + limit.name() + "," + at.cents() + "," + amount.micros();
                                case Part.BeyondPersonalLimit(var at) -> "B," + at.cents();
                                case Part.Free reason -> "F," + reason.name();
                            });
        }
        return text.toString();
    }

    static Charge decode(Amount amount, String text) {
        var in = new Fields(text);
        var area = in.text();
        var table = switch (area.charAt(0)) {
            case 'I' -> Area.Table.INTERNATIONAL;
            case 'R' -> Area.Table.ROAMING;
            default -> Area.Table.NATIONAL;
        };
        var parts = new ArrayList<Part>(4);
        while (in.hasMore()) {
            parts.add(part(in));
        }
        return new Charge(
                table == Area.Table.NATIONAL
                        ? Area.AUSTRIA
                        : new Area(table, URLDecoder.decode(area.substring(1), UTF_8)),
                amount,
                parts);
    }

    private static Part part(Fields in) {
        var letter = in.text();
        return switch (letter) {
            case "M" ->
                new Part.Measured(
                        Measure.valueOf(in.text()), in.number(), new Increment(in.number(), in.number()), in.number());
            case "K" -> new Part.Continued();
            case "S" -> new Part.Shortened(in.number());
            case "C" -> new Part.Covered(Allowance.valueOf(in.text()), in.number());
            case "D" -> new Part.Drawn(Source.valueOf(in.text()), in.text(), Measure.valueOf(in.text()), in.number());
            case "A" ->
                new Part.Refilled(
                        new Refill(in.text(), Allowance.valueOf(in.text()), in.number(), new Money(in.number())),
                        in.number());
            case "X" -> new Part.Stopped(in.number());
            case "P" ->
                new Part.Priced(
                        Part.Basis.valueOf(in.text()),
                        in.number(),
                        new Rate(new Amount(in.number()), Measure.valueOf(in.text()), in.number()),
                        new Amount(in.number()));
            case "T" -> new Part.Throttled(in.number(), Math.toIntExact(in.number()));
            case "W" -> new Part.Waived(Limit.valueOf(in.text()), new Money(in.number()), new Amount(in.number()));
            case "B" -> new Part.BeyondPersonalLimit(new Money(in.number()));
            case "F" -> Part.Free.valueOf(in.text());
            default -> throw new IllegalStateException("A stored explanation has the unknown part " + letter);
        };
    }

    /** A replay decodes a whole month, so this reads in place rather than splitting. */
    private static final class Fields {
        private final String stored;
        private int end = -1;

        Fields(String stored) {
            this.stored = stored;
        }

        boolean hasMore() {
            return end < stored.length();
        }

        String text() {
            return stored.substring(advance(), end);
        }

        long number() {
            return Long.parseLong(stored, advance(), end, 10);
        }

        /** Moves to the next field, and returns where it starts. */
        private int advance() {
            int start = ++end;
            while (end < stored.length() && stored.charAt(end) != ',' && stored.charAt(end) != ';') {
                end++;
            }
            return start;
        }
    }
}
