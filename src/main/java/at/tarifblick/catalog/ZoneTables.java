package at.tarifblick.catalog;

import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.tariff.Prices;
import at.tarifblick.rating.tariff.Zone;
import at.tarifblick.rating.tariff.Zones;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a division of the world into zones: a list, or sections by id, which a file can change one by one. */
record ZoneTables(Reading in, PriceRows prices) {
    static final Zones UNPRICED = new Zones(List.of(new Zone(
            "world",
            new Label("Alle Länder", "All countries"),
            List.of(),
            List.of(),
            true,
            false,
            false,
            Prices.NONE)));

    Zones international(YamlValue zones) {
        return zones(
                zones,
                List.of(Item.CALL, Item.FAX, Item.SMS, Item.MMS),
                "networks",
                "call",
                "fax",
                "sms",
                "mms",
                "included");
    }

    Zones roaming(YamlValue zones) {
        var needed = List.of(Item.CALL, Item.CALL_IN, Item.SMS, Item.MMS, Item.MMS_IN);
        return zones(zones, needed, "home-terms", "call", "call-in", "fax", "sms", "mms", "mms-in");
    }

    Zones dataRoaming(YamlValue zones) {
        return zones(zones, List.of(Item.DATA), "home-terms", "eu", "data");
    }

    private Zones zones(YamlValue table, List<Item> needed, String... furtherKeys) {
        var keys = Stream.concat(Stream.of("zone", "name", "countries", "all-others"), Stream.of(furtherKeys))
                .toArray(String[]::new);
        var once = new Values.Once();
        int faultsBefore = in.faults().count();
        var rows = asList(table);
        var named = namedCountries(rows);
        var zones = in.list(rows, value -> {
            var row = in.section(value, keys);
            // Such a zone is most likely a misspelt id, whose prices would never apply.
            if (table instanceof Section
                    && Stream.of("countries", "networks", "all-others")
                            .allMatch(key -> row.find(key).isEmpty())) {
                in.faults()
                        .add(row.fault("zone " + row.get("zone").text()
                                + " has no \"countries\"; to change a zone of the base, use its id"));
                return zone(row, List.of(), named, once);
            }
            return zone(row, needed, named, once);
        });
        if (zones.stream().anyMatch(Zone::takesOthers)) {
            return new Zones(zones);
        }
        if (in.faults().count() == faultsBefore) {
            throw table.fault("no zone takes the countries that are not listed; give one \"all-others: true\"");
        }
        return UNPRICED;
    }

    /** By id, and the zone of all others last, whichever file named them first. */
    private static YamlValue asList(YamlValue table) {
        if (!(table instanceof Section byId)) {
            return table;
        }
        return new YamlValue.Sequence(
                table.position(),
                new TreeMap<>(byId.entries())
                        .entrySet().stream()
                                .map(zone -> zone.getValue().value() instanceof Section row
                                        ? row.with(
                                                "zone",
                                                new YamlValue.Scalar(
                                                        zone.getValue().key(), zone.getKey()))
                                        : zone.getValue().value())
                                .sorted(Comparator.comparing(zone -> zone instanceof Section row
                                        && row.find("all-others").isPresent()))
                                .toList());
    }

    /** A country that joins the EU later must not make a file faulty that has it in another zone. */
    private static Set<String> namedCountries(YamlValue rows) {
        return items(rows)
                .flatMap(row -> row instanceof Section zone ? zone.find("countries").stream() : Stream.empty())
                .flatMap(ZoneTables::items)
                .flatMap(code -> code instanceof YamlValue.Scalar scalar
                        ? Stream.of(scalar.content().strip())
                        : Stream.empty())
                .collect(Collectors.toSet());
    }

    private static Stream<YamlValue> items(YamlValue value) {
        return value instanceof YamlValue.Sequence list ? list.items().stream() : Stream.of(value);
    }

    private Zone zone(Section row, List<Item> needed, Set<String> named, Values.Once once) {
        var id = in.required(
                row,
                "zone",
                value -> {
                    if (value.text().length() > 30) {
                        throw value.fault("a zone's id has at most 30 characters; give a longer one as its name");
                    }
                    once.claim("zone " + value.text(), value, "zone " + value.text(), "above ");
                    return value.text();
                },
                "?");
        var inZone = "in zone " + id + " ";
        var countries = in.find(
                        row,
                        "countries",
                        value -> in.countries(
                                value,
                                named,
                                (country, code) -> once.claim(country, code, "the country " + country, inZone)))
                .orElse(List.of());
        var networks = in.list(
                row,
                "networks",
                code -> once.claim(code.as(ZoneTables::network), code, "the network " + code.text(), inZone));
        boolean takesOthers = in.isSet(row, "all-others");
        if (takesOthers) {
            in.find(row, "all-others", value -> once.claim("all-others", value, "\"all-others\"", inZone));
        }
        var priced = prices.prices(row);
        boolean homeTerms = in.isSet(row, "home-terms");
        if (homeTerms && !priced.byItem().isEmpty()) {
            in.faults().add(row.fault("zone " + id + " has home terms, so it takes no prices of its own"));
        }
        return new Zone(
                id,
                in.optional(row, "name", Values::label),
                countries,
                networks,
                takesOthers,
                homeTerms,
                homeTerms || in.isSet(row, "eu"),
                homeTerms ? priced : prices.complete(row, "zone " + id, priced, needed));
    }

    private static String network(String written) {
        if (!written.matches("\\+\\d{3,8}")) {
            throw new IllegalArgumentException("\"" + written + "\" is not a calling code such as +870");
        }
        return written;
    }
}
