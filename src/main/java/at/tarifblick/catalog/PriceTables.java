package at.tarifblick.catalog;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Included;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.NumberRange;
import at.tarifblick.rating.tariff.NumberRow;
import at.tarifblick.rating.tariff.NumberTable;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Prices;
import at.tarifblick.rating.tariff.Zone;
import at.tarifblick.rating.tariff.Zones;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a tariff file's price tables, and sees that each prices every service that the tariff has. */
final class PriceTables {
    private static final List<Item> SENT = List.of(Item.CALL, Item.FAX, Item.SMS, Item.MMS);

    private final Set<Service> services;
    private final Included included;

    PriceTables(Set<Service> services, Included included) {
        this.services = services;
        this.included = included;
    }

    Prices home(YamlValue value) {
        var row = value.section("call", "fax", "sms", "mms", "report", "data", "included");
        return complete(
                row, "home", prices(row), List.of(Item.CALL, Item.FAX, Item.SMS, Item.MMS, Item.REPORT, Item.DATA));
    }

    Prices fairUse(YamlValue value) {
        return prices(value.section("call", "call-in", "sms"));
    }

    NumberTable numbers(Section tariff) {
        var once = new Values.Once();
        return new NumberTable(tariff.listAt("numbers", value -> {
            var row = value.section("name", "numbers", "call", "fax", "sms", "mms", "included", "longest-call");
            var ranges = row.get("numbers").list(number -> {
                var range = number.as(PriceTables::range);
                once.claim(
                        List.of(range.digits(), range.whole()),
                        number,
                        "the number " + range.written(),
                        "in another row ");
                return range;
            });
            var prices = prices(row);
            if (prices.byItem().isEmpty()) {
                throw row.fault("a price is missing: this row has none of call, fax, sms or mms");
            }
            return new NumberRow(
                    row.optional("name", Values::label),
                    ranges,
                    prices,
                    row.optional("longest-call", PriceTables::longestCall));
        }));
    }

    Zones international(YamlValue zones) {
        return zones(zones, SENT, "networks", "call", "fax", "sms", "mms");
    }

    Zones roaming(YamlValue zones) {
        var needed = List.of(Item.CALL, Item.CALL_IN, Item.SMS, Item.MMS, Item.MMS_IN);
        return zones(zones, needed, "home-terms", "call", "call-in", "fax", "sms", "mms", "mms-in");
    }

    Zones dataRoaming(YamlValue zones) {
        return zones(zones, List.of(Item.DATA), "home-terms", "eu", "data");
    }

    private Zones zones(YamlValue list, List<Item> needed, String... furtherKeys) {
        var keys = Stream.concat(Stream.of("zone", "name", "countries", "all-others"), Stream.of(furtherKeys))
                .toArray(String[]::new);
        var once = new Values.Once();
        var zones = list.list(value -> zone(value.section(keys), needed, once));
        if (zones.stream().noneMatch(Zone::takesOthers)) {
            throw list.fault("no zone takes the countries that are not listed; give one \"all-others: true\"");
        }
        return new Zones(zones);
    }

    private Zone zone(Section row, List<Item> needed, Values.Once once) {
        var id = row.get("zone").text();
        if (id.length() > 30) {
            throw row.get("zone").fault("a zone's id has at most 30 characters; give a longer one as its name");
        }
        var inZone = "in zone " + id + " ";
        once.claim("zone " + id, row.get("zone"), "zone " + id, "above ");
        var countries = row.listAt(
                "countries", code -> once.claim(code.as(Country::new), code, "the country " + code.text(), inZone));
        var networks = row.listAt(
                "networks",
                code -> once.claim(code.as(PriceTables::network), code, "the network " + code.text(), inZone));
        if (row.isSet("all-others")) {
            once.claim("all-others", row.get("all-others"), "\"all-others\"", inZone);
        }
        var prices = prices(row);
        boolean homeTerms = row.isSet("home-terms");
        if (homeTerms && !prices.byItem().isEmpty()) {
            throw row.fault("zone " + id + " has home terms, so it takes no prices of its own");
        }
        return new Zone(
                id,
                row.optional("name", Values::label),
                countries,
                networks,
                row.isSet("all-others"),
                homeTerms,
                homeTerms || row.isSet("eu"),
                homeTerms ? prices : complete(row, "zone " + id, prices, needed));
    }

    private Prices prices(Section row) {
        var byItem = new EnumMap<Item, Price>(Item.class);
        for (var item : Item.values()) {
            row.find(Keywords.of(item))
                    .filter(value -> !value.text().equals("none"))
                    .ifPresent(value -> byItem.put(item, value.as(text -> PriceNotation.parse(text, item))));
        }
        var priced = new Prices(byItem, Set.of());
        return new Prices(byItem, Set.copyOf(row.listAt("included", value -> includedItem(value, priced))));
    }

    private Item includedItem(YamlValue value, Prices prices) {
        var item = value.oneOf(Map.of("call", Item.CALL, "fax", Item.FAX, "sms", Item.SMS));
        var allowance = item == Item.SMS ? Allowance.SMS : Allowance.MINUTES;
        var price = prices.of(item);
        if (!included.units().containsKey(allowance)) {
            throw value.fault("the tariff includes no " + Keywords.of(allowance));
        }
        if (price == null || price.rate().measure() != allowance.measure()) {
            throw value.fault("a price is missing: an included " + value.text()
                    + " needs its price for when the units are used up" + (item == Item.SMS ? "" : ", per minute"));
        }
        return item;
    }

    /** A row may leave a service unpriced only by saying {@code none}; such records are then held. */
    private Prices complete(Section row, String name, Prices prices, List<Item> needed) {
        for (var item : needed) {
            var key = Keywords.of(item);
            if (services.contains(serviceOf(item))
                    && prices.of(item) == null
                    && row.find(key).isEmpty()) {
                throw row.fault("a price is missing: " + name + " has no \"" + key + "\"; write \"" + key
                        + ": none\" if there is none");
            }
        }
        return prices;
    }

    private static Service serviceOf(Item item) {
        return switch (item) {
            case CALL, CALL_IN -> Service.CALL;
            case FAX -> Service.FAX;
            case SMS -> Service.SMS;
            case MMS, MMS_IN -> Service.MMS;
            case REPORT -> Service.REPORT;
            case DATA -> Service.DATA;
        };
    }

    private static NumberRange range(String written) {
        var compact = written.replace(" ", "");
        if (!compact.matches("\\+?\\d+x*") || compact.startsWith("+43") || compact.startsWith("00")) {
            throw new IllegalArgumentException(
                    "\"" + written + "\" is not a number such as 0810, 120, 118 xxx or +808");
        }
        boolean prefix = compact.startsWith("0") || compact.startsWith("+") || compact.endsWith("x");
        return new NumberRange(compact.replace("x", ""), !prefix, written);
    }

    private static String network(String written) {
        if (!written.matches("\\+\\d{3,8}")) {
            throw new IllegalArgumentException("\"" + written + "\" is not a calling code such as +870");
        }
        return written;
    }

    private static NumberRow.LongestCall longestCall(YamlValue value) {
        var rule = value.section("minutes", "below", "then-minutes");
        return new NumberRow.LongestCall(
                rule.get("minutes").positiveCount(),
                Amount.of(rule.get("below").decimal()),
                rule.get("then-minutes").positiveCount());
    }
}
