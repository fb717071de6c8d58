package at.tarifblick.catalog;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.NumberRange;
import at.tarifblick.rating.tariff.NumberRow;
import at.tarifblick.rating.tariff.NumberTable;
import at.tarifblick.rating.tariff.Prices;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the numbers that a tariff prices apart. */
record NumberRows(Reading in, PriceRows prices, Prices home) {
    /** The tariff's own rows win over the service numbers of its base. */
    NumberTable table(Section tariff) {
        var own = rows(tariff, "numbers");
        var taken = own.stream()
                .flatMap(row -> row.numbers().stream())
                .map(NumberRows::key)
                .collect(Collectors.toSet());
        var general = rows(tariff, "service-numbers").stream()
                .map(row -> new NumberRow(
                        row.name(),
                        row.numbers().stream()
                                .filter(range -> !taken.contains(key(range)))
                                .toList(),
                        row.prices(),
                        row.longestCall()))
                .filter(row -> !row.numbers().isEmpty());
        return new NumberTable(
                Stream.concat(general, own.stream()).toList(),
                in.find(tariff, "prefixes", this::prefixes).orElse(Map.of()));
    }

    private List<NumberRow> rows(Section tariff, String key) {
        var once = new Values.Once();
        return in.list(tariff, key, value -> {
            var row = in.section(
                    value, "name", "numbers", "call", "fax", "sms", "mms", "included", "home-prices", "longest-call");
            var ranges = in.required(
                    row,
                    "numbers",
                    list -> in.list(list, number -> {
                        var range = number.as(NumberRows::range);
                        once.claim(key(range), number, "the number " + range.written(), "in another row ");
                        return range;
                    }),
                    List.<NumberRange>of());
            var priced = prices.prices(row);
            boolean likeHome = in.isSet(row, "home-prices");
            boolean saysNothing = priced.byItem().isEmpty() && priced.unpriced().isEmpty();
            if (likeHome ? !priced.byItem().isEmpty() : saysNothing) {
                in.faults()
                        .add(row.fault(
                                likeHome
                                        ? "this row has home prices, so it takes none of its own"
                                        : "a price is missing: this row has none of call, fax, sms or mms"));
            }
            return new NumberRow(
                    in.optional(row, "name", Values::label),
                    ranges,
                    likeHome ? callsAtHome(priced.unpriced()) : priced,
                    in.optional(row, "longest-call", this::longestCall));
        });
    }

    private Prices callsAtHome(Set<Item> unpriced) {
        var call = home.of(Item.CALL);
        var included = home.included().stream().filter(item -> item != Item.SMS).collect(Collectors.toSet());
        return call == null
                ? new Prices(
                        Map.of(),
                        included,
                        Stream.concat(unpriced.stream(), Stream.of(Item.CALL)).collect(Collectors.toSet()))
                : new Prices(Map.of(Item.CALL, call), included, unpriced);
    }

    private static List<Object> key(NumberRange range) {
        return List.of(range.digits(), range.whole());
    }

    private static NumberRange range(String written) {
        if (written.equalsIgnoreCase(Destination.MAILBOX.number())) {
            return new NumberRange(Destination.MAILBOX.number(), true, "Mailbox");
        }
        var compact = written.replace(" ", "");
        if (!compact.matches("\\+?\\d+x*") || compact.startsWith("+43") || compact.startsWith("00")) {
            throw new IllegalArgumentException(
                    "\"" + written + "\" is not a number such as 0810, 120, 118 xxx, +808 or mailbox");
        }
        boolean prefix = compact.startsWith("0") || compact.startsWith("+") || compact.endsWith("x");
        return new NumberRange(compact.replace("x", ""), !prefix, written);
    }

    private Map<String, Country> prefixes(YamlValue value) {
        if (!(value instanceof Section section)) {
            throw value.fault("expected prefixes with their countries, such as {+386 49: XK}");
        }
        var once = new Values.Once();
        var prefixes = new HashMap<String, Country>();
        section.entries().forEach((written, entry) -> {
            var prefix = written.replace(" ", "");
            if (!prefix.matches("\\+[1-9]\\d{1,11}") || prefix.startsWith("+43")) {
                in.faults().add(entry.key().fault("\"" + written + "\" is not a foreign prefix such as +386 49"));
            }
            in.faults().attempt(() -> once.claim(prefix, entry.value(), "the prefix " + written, "above "));
            in.find(section, written, code -> code.as(Country::new))
                    .ifPresent(country -> prefixes.put(prefix, country));
        });
        return prefixes;
    }

    private NumberRow.LongestCall longestCall(YamlValue value) {
        var rule = in.section(value, "minutes", "below", "then-minutes");
        return new NumberRow.LongestCall(
                in.positive(rule, "minutes"),
                in.required(rule, "below", below -> below.as(in.notation()::amount), Amount.ZERO),
                in.positive(rule, "then-minutes"));
    }
}
