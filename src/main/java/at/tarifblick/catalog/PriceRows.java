package at.tarifblick.catalog;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.rating.tariff.Included;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Prices;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a row of prices, and sees that it prices every service that the tariff has. */
record PriceRows(Reading in, Set<Service> services, Included included, List<Pack> extras) {
    private static final List<Item> INCLUDABLE = List.of(Item.CALL, Item.FAX, Item.SMS);

    /** What is unlimited, stops or slows down needs no price. */
    Prices home(YamlValue value) {
        var row = in.section(value, "call", "fax", "sms", "mms", "report", "data", "included");
        var byItem = byItem(row, (price, item) -> in.price(price, item, true));
        boolean dataEnds = isUnlimited(Item.DATA) || included.stops() || included.throttledKbit() != null;
        Map.of(
                        Item.CALL, Price.ofNothing(Item.CALL),
                        Item.SMS, Price.ofNothing(Item.SMS),
                        Item.DATA, new PriceNotation(in.notation(), true).parse("1 kB steps", Item.DATA))
                .forEach((item, nothing) -> {
                    if ((item == Item.DATA ? dataEnds : isUnlimited(item))
                            && row.find(Keywords.of(item)).isEmpty()) {
                        byItem.put(item, nothing);
                    }
                });
        if (!dataEnds
                && byItem.containsKey(Item.DATA)
                && row.find("data")
                        .filter(data ->
                                data instanceof YamlValue.Scalar given && PriceNotation.isStepsAlone(given.content()))
                        .isPresent()) {
            in.faults()
                    .add(row.get("data")
                            .fault("a price is missing: steps alone suit data that is unlimited, stops or slows down"));
        }
        return complete(
                row,
                "home",
                withIncluded(row, byItem),
                List.of(Item.CALL, Item.FAX, Item.SMS, Item.MMS, Item.REPORT, Item.DATA));
    }

    private boolean isUnlimited(Item item) {
        return included.quotaFor(item).filter(Quota::isUnlimited).isPresent();
    }

    Prices prices(Section row) {
        return withIncluded(row, byItem(row, this::awayFromHome));
    }

    /** Refuses the two forms that suit only data at home. */
    Price awayFromHome(YamlValue value, Item item) {
        var price = in.price(value, item, false);
        if (price.kind() == Price.Kind.STARTED) {
            throw value.fault("only data at home is sold by the started unit; write \"in 1 GB steps\"");
        }
        if (PriceNotation.isStepsAlone(value.text())) {
            throw value.fault(
                    "a price is missing: steps alone suit only data at home; write it like \"0.01 per MB in 1 kB steps\"");
        }
        return price;
    }

    private Map<Item, Price> byItem(Section row, BiFunction<YamlValue, Item, Price> read) {
        var byItem = new EnumMap<Item, Price>(Item.class);
        for (var item : Item.values()) {
            row.find(Keywords.of(item))
                    .filter(value -> !value.is("none"))
                    .ifPresent(value -> byItem.put(
                            item,
                            in.faults().attempt(() -> read.apply(value, item)).orElseGet(() -> Price.ofNothing(item))));
        }
        return byItem;
    }

    /** {@code all} stands for whatever the tariff has units for. */
    private Prices withIncluded(Section row, Map<Item, Price> byItem) {
        var unpriced = Stream.of(Item.values())
                .filter(item -> row.find(Keywords.of(item))
                        .filter(value -> value.is("none"))
                        .isPresent())
                .collect(Collectors.toSet());
        var priced = new Prices(byItem, Set.of(), unpriced);
        var items = row.find("included").filter(value -> value.is("all")).isPresent()
                ? INCLUDABLE.stream()
                        .filter(item -> hasUnits(item) && countsUnits(item, priced))
                        .toList()
                : in.list(row, "included", value -> includedItem(value, priced));
        return new Prices(byItem, Set.copyOf(items), unpriced);
    }

    private Item includedItem(YamlValue value, Prices prices) {
        var item = value.oneOf(Map.of("call", Item.CALL, "fax", Item.FAX, "sms", Item.SMS));
        if (!hasUnits(item)) {
            throw value.fault("the tariff includes no " + (item == Item.SMS ? "sms" : "minutes"));
        }
        if (!countsUnits(item, prices)) {
            throw value.fault("a price is missing: an included " + value.text()
                    + " needs its price for when the units are used up" + (item == Item.SMS ? "" : ", per minute")
                    + ", or \"none\"");
        }
        return item;
    }

    /** In the package, or in an add-on or pass for general use. */
    private boolean hasUnits(Item item) {
        return included.quotaFor(item).isPresent()
                || extras.stream()
                        .map(Pack::quota)
                        .anyMatch(quota ->
                                quota.scope().isGeneral() && quota.allowance().paysFor(item));
    }

    /** Without a price, the units cover what they can, and the rest is held. */
    private static boolean countsUnits(Item item, Prices prices) {
        var price = prices.of(item);
        return price == null
                ? prices.lists(item)
                : price.rate().measure() == item.service().measure();
    }

    /** A row may leave a service unpriced only by saying {@code none}; such records are then held. */
    Prices complete(Section row, String name, Prices prices, List<Item> needed) {
        for (var item : needed) {
            var key = Keywords.of(item);
            boolean followsCall = item == Item.FAX && row.find("call").isEmpty() && services.contains(Service.CALL);
            if (services.contains(item.service()) && !prices.lists(item) && !followsCall) {
                in.faults()
                        .add(row.fault("a price is missing: " + name + " has no \"" + key + "\"; write \"" + key
                                + ": none\" if there is none"));
            }
        }
        return prices;
    }
}
