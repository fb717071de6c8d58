package at.tarifblick.rating.pairs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes valid tariff files from all keys. No fee is above €100, no minute or call above €10, and no MB above €20. */
final class RandomTariff {
    static final String ID = "own";
    static final String OTHER_ID = "other";

    private static final List<String> KINDS = List.of("minutes", "sms", "minutes-or-sms", "data");

    /** A YAML mapping, which prints in flow style. */
    private final class Keys {
        final Map<String, Object> values = new LinkedHashMap<>();

        Keys with(String key, Object value) {
            values.put(key, value);
            return this;
        }

        Keys maybe(int percent, String key, Object value) {
            return dice.chance(percent) ? with(key, value) : this;
        }

        String get(String key) {
            return values.getOrDefault(key, "").toString();
        }

        String joined(String separator) {
            return values.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + entry.getValue())
                    .collect(Collectors.joining(separator));
        }

        @Override
        public String toString() {
            return "{" + joined(", ") + "}";
        }
    }

    private final Dice dice;
    private final boolean onBase;
    private final Keys included = new Keys();

    RandomTariff(Dice dice) {
        this.dice = dice;
        onBase = dice.chance(50);
    }

    /** The tariff, and perhaps a later version of it and another one to change to. */
    List<String> files() {
        var files = new ArrayList<>(List.of(first().joined("\n")));
        if (dice.chance(25)) {
            files.add(derived(ID, "2027-01-01"));
        }
        if (dice.chance(35)) {
            files.add(derived(OTHER_ID, "2026-01-01"));
        }
        return files;
    }

    private String derived(String id, String from) {
        return new Keys()
                .with("id", id)
                .with("based-on", ID + "@2026-01-01")
                .with("valid-from", from)
                .with("fees", new Keys().with("monthly", fee()))
                .maybe(50, "included", "{carry-over: drop}")
                .maybe(50, "add-ons", "drop")
                .maybe(50, "valid-until", "2027-02-20")
                .joined("\n");
    }

    private Keys first() {
        var file = new Keys()
                .with("id", ID)
                .with("valid-from", "2026-01-01")
                .with("name", "Own")
                .with("brand", "Own");
        if (onBase) {
            file.with("based-on", "austria");
        }
        int unlessOnBase = onBase ? 50 : 100;
        file.maybe(unlessOnBase, "vat-percent", dice.oneOf("20", "10 %", "0"))
                .maybe(unlessOnBase, "mb-per-gb", dice.oneOf("1000", "1024"))
                .maybe(
                        unlessOnBase,
                        "services",
                        dice.someOf(90, List.of("call", "sms", "mms", "fax", "data", "report")))
                .maybe(50, "speeds", "{down-kbit: 500 Mbit/s, up-kbit: 50000}")
                .with("fees", fees())
                .with("included", included())
                .with("home", home())
                .maybe(80, "numbers", numberRows("0720", "mailbox", "120", "0900", "+4930"))
                .maybe(70, "service-numbers", numberRows("0810", "0900", "118 xxx", "1450"))
                .maybe(50, "prefixes", "{+386 49: XK, +41 44: DE}")
                .with("international", zones(this::internationalZone))
                .with("roaming", dice.chance(8) ? "none" : roaming())
                .maybe(unlessOnBase + 30, "data-limits", limits())
                .maybe(80, "refills", refills())
                .maybe(80, "add-ons", rows("add-on", row -> scoped(row, 40).with("monthly", fee())))
                .maybe(80, "passes", rows("pass", this::pass))
                .maybe(70, "discounts", rows("discount", this::discount))
                .maybe(70, "contract", contract());
        return file;
    }

    private Keys fees() {
        return new Keys()
                .with("monthly", fee())
                .maybe(
                        50,
                        "first-months",
                        new Keys().with("months", dice.oneOf("1", "2", "24")).with("monthly", fee()))
                .maybe(50, "activation", fee())
                .maybe(50, "yearly", fee())
                .with(
                        "one-off",
                        rows(
                                "fee",
                                row -> row.with("name", name())
                                        .with("price", fee())
                                        .maybe(50, "vat-free", dice.chance(80))));
    }

    private Keys included() {
        if (dice.chance(30)) {
            units(included, "minutes-or-sms", 20);
        } else {
            dice.someOf(85, List.of("minutes", "sms")).forEach(kind -> units(included, kind, 20));
        }
        if (dice.chance(85)) {
            units(included, "data", 15);
        }
        if (isLimited("data")) {
            included.maybe(55, "carry-over", dice.oneOf("2 x", "twice the volume", "700 MB", "100 GB"));
        }
        boolean slows = dice.chance(25);
        return included.maybe(slows ? 100 : 0, "then-kbit", dice.oneOf("64", "2 Mbit/s"))
                .maybe(40, "then-stop", !slows)
                .maybe(60, "further", rows("further", row -> scoped(row, 100)))
                .maybe(
                        55,
                        "unused-minutes-credit",
                        new Keys()
                                .with("per-minutes", dice.oneOf("1", "10", "100"))
                                .with("credit", dice.oneOf("0.01", "0.20")));
    }

    private void units(Keys row, String kind, int percentUnlimited) {
        boolean unlimited = dice.chance(percentUnlimited);
        if (!kind.equals("data")) {
            row.with(kind, unlimited ? "unlimited" : dice.oneOf("1", "3", "30", "100", "5.000"));
        } else if (dice.chance(50)) {
            row.with("data", unlimited ? "unlimited" : dice.oneOf("100 MB", "1 GB", "1,5 GB", "50 GB"));
        } else {
            row.with("data-mb", unlimited ? "unlimited" : dice.oneOf("1", "500", "3000", "20000"));
        }
    }

    private String own(String kind) {
        return kind.equals("data") ? included.get("data") + included.get("data-mb") : included.get(kind);
    }

    private boolean isLimited(String kind) {
        return !own(kind).isEmpty() && !own(kind).equals("unlimited");
    }

    private Keys home() {
        var home = outgoing(new Keys()).with("report", messagePrice());
        boolean dataEnds = own("data").equals("unlimited")
                || !included.get("then-kbit").isEmpty()
                || included.get("then-stop").equals("true");
        home.with(
                "data",
                dataEnds && dice.chance(40)
                        ? steps()
                        : dice.chance(35)
                                ? "3.90 per started " + dice.oneOf("GB", "500 MB") + " in " + steps()
                                : dataPrice());
        if (dataEnds && dice.chance(20)) {
            home.values.remove("data");
        }
        return home.with("included", includedItems(home));
    }

    private Keys outgoing(Keys row) {
        return row.with("call", callPrice())
                .maybe(50, "fax", callPrice())
                .with("sms", messagePrice())
                .with("mms", messagePrice());
    }

    private Object includedItems(Keys row) {
        if (dice.chance(65)) {
            return "all";
        }
        boolean minutes = !(own("minutes") + own("minutes-or-sms")).isEmpty();
        var fax = row.get("fax").matches("|none") ? row.get("call") : row.get("fax");
        var items = new ArrayList<String>();
        if (minutes && row.get("call").matches(".* per minute .*|none")) {
            items.add("call");
        }
        if (minutes && fax.matches(".* per minute .*|none")) {
            items.add("fax");
        }
        if (!(own("sms") + own("minutes-or-sms")).isEmpty()) {
            items.add("sms");
        }
        return dice.someOf(80, items);
    }

    private List<Keys> numberRows(String... numbers) {
        return dice.someOf(75, List.of(numbers)).stream()
                .map(number -> {
                    var row = new Keys().with("numbers", List.of(number)).maybe(50, "name", name());
                    if (dice.chance(25)) {
                        return row.with("home-prices", true);
                    }
                    return outgoing(row)
                            .maybe(50, "included", includedItems(row))
                            .maybe(50, "longest-call", "{minutes: 3, below: 2.20, then-minutes: 6}");
                })
                .toList();
    }

    /** The EU, Switzerland and all others, by id or as a list. */
    private Object zones(BiFunction<String, Keys, Keys> prices) {
        var byId = new Keys()
                .with(
                        "eu",
                        prices.apply("eu", new Keys().with("countries", "eu").maybe(50, "name", name())))
                .with(
                        "near",
                        prices.apply(
                                "near", new Keys().with("countries", "[CH, XK]").maybe(50, "name", name())))
                .with("world", prices.apply("world", new Keys().with("all-others", true)));
        return dice.chance(50)
                ? byId
                : byId.values.keySet().stream()
                        .map(id -> ((Keys) byId.values.get(id)).with("zone", id))
                        .toList();
    }

    private Keys internationalZone(String id, Keys zone) {
        return outgoing(zone)
                .maybe(id.equals("near") ? 60 : 0, "networks", "[+870]")
                .maybe(30, "included", includedItems(zone));
    }

    private Keys roaming() {
        return new Keys()
                .with(
                        "zones",
                        zones((id, zone) -> hasHomeTerms(id, zone)
                                ? zone
                                : outgoing(zone).with("call-in", callPrice()).with("mms-in", messagePrice())))
                .with(
                        "data-zones",
                        zones((id, zone) -> hasHomeTerms(id, zone)
                                ? zone
                                : zone.with("data", dataPrice()).maybe(40, "eu", id.equals("eu"))))
                .maybe(70, "calls-take", dice.oneOf("dearer-zone", "visited-zone"))
                .maybe(70, "sms-take", dice.oneOf("dearer-zone", "visited-zone"))
                .maybe(
                        90,
                        "eu-data",
                        dice.chance(60)
                                ? List.of(euRow("2026-01-01"), euRow("2027-01-01"))
                                : dice.oneOf("by-law", "by-law", "by-law", "none"))
                .maybe(50, "refills-raise-eu-limit", dice.chance(50))
                .maybe(90, "fair-use", dice.chance(60) ? surcharges() : dice.oneOf("by-law", "by-law", "drop"));
    }

    private boolean hasHomeTerms(String id, Keys zone) {
        boolean homeTerms = dice.chance(id.equals("eu") ? 90 : id.equals("near") ? 10 : 0);
        zone.with("home-terms", homeTerms);
        return homeTerms;
    }

    private Keys euRow(String from) {
        var row = new Keys()
                .with("from", from)
                .with("surcharge", dice.oneOf("by-law", "1.86 per GB in 1 kB steps", "0.00132 per MB in 1 byte steps"));
        if (row.get("surcharge").equals("by-law") && dice.chance(30)) {
            return row.with("limit", "by-law");
        }
        return dice.chance(50)
                ? row.with("limit", dice.oneOf("200 MB", "2 GB", "unlimited"))
                : row.with("limit-mb", dice.oneOf("0", "500", "5000"));
    }

    private Keys surcharges() {
        return new Keys()
                .maybe(80, "call", dice.oneOf("by-law", callPrice()))
                .maybe(80, "call-in", dice.oneOf("by-law", callPrice()))
                .maybe(80, "sms", dice.oneOf("by-law", messagePrice()));
    }

    private Keys limits() {
        return new Keys()
                .with("home", dice.oneOf("60", "5", "0"))
                .with("home-warning", "3")
                .with("abroad", dice.oneOf("60", "10"))
                .with("abroad-second-stop", "100")
                .maybe(50, "personal-then-kbit", "64 kbit/s");
    }

    private Keys refills() {
        var packs = KINDS.stream()
                .filter(this::isLimited)
                .map(kind -> {
                    var pack = new Keys().with("id", "refill-" + kind).with("price", fee());
                    units(pack, kind, 0);
                    return pack;
                })
                .toList();
        return new Keys()
                .with("offered-from-percent", dice.oneOf("0", "80 %", "100"))
                .with("packs", packs);
    }

    private Keys scoped(Keys row, int percent) {
        var kind = dice.oneOf("minutes", "sms", "minutes-or-sms", "data", "data");
        units(row, kind, 25);
        if (!dice.chance(percent)) {
            return row.maybe(50, "name", name());
        }
        if (!kind.equals("data") && dice.chance(65)) {
            row.with("to", dice.oneOf("eu", "[DE, US]", "AT"));
        }
        return row.maybe(row.get("to").isEmpty() ? 100 : 40, "in", dice.oneOf("CH", "eu", "[US, CH]", "AT"))
                .with("name", name());
    }

    private Keys pass(Keys row) {
        scoped(row, 60).with("price", fee());
        return dice.chance(50)
                ? row.with("hours", dice.oneOf("1", "168", "1000"))
                : row.with("days", dice.oneOf("1", "30", "366"));
    }

    private Keys discount(Keys row) {
        return row.with("name", name())
                .with("monthly", dice.chance(50) ? fee() : dice.oneOf("15 %", "33,333 %", "100 %"))
                .maybe(40, "months", dice.oneOf("2", "24"))
                .maybe(40, "registered-from", "2024-02-01")
                .maybe(40, "registered-until", "2030-01-31");
    }

    private Keys contract() {
        return new Keys()
                .maybe(70, "minimum-months", "24")
                .maybe(70, "max-contracts", "4")
                .maybe(70, "change-fee", "fee-1")
                .maybe(70, "change-fee-to-lower", "fee-2")
                .maybe(70, "yearly-fee-on-change", dice.chance(80))
                .maybe(70, "early-downgrade", "{from-months-left: 4, to-months-left: 12, fee: fee-1}")
                .maybe(70, "index-band-percent", "1 %");
    }

    private List<Keys> rows(String id, UnaryOperator<Keys> row) {
        return IntStream.rangeClosed(1, dice.between(2, 4))
                .mapToObj(i -> row.apply(new Keys().with("id", id + "-" + i)))
                .toList();
    }

    private String name() {
        return dice.oneOf("Extra", "{de: Zusatz, en: Extra}");
    }

    private String fee() {
        return dice.oneOf("0", "0.99", "4.90", "9.99", "8.25 net", "22.90", "100");
    }

    private String callPrice() {
        var timed = dice.oneOf("0", "0.039", "0.19 net", "1.99") + " per minute "
                + dice.oneOf("60/60", "30/1", "1/1", "90/30");
        return dice.chance(60)
                ? timed
                : dice.oneOf(
                        "none",
                        "none",
                        "none",
                        "free",
                        "free everywhere",
                        "0.50 per call",
                        "max 3.64 per minute 30/30 or 10.00 per call",
                        "max 10 per call");
    }

    private String messagePrice() {
        return dice.oneOf("0.039", "0.06 net", "0.35", "max 10", "free", "none");
    }

    private String dataPrice() {
        return dice.chance(15)
                ? "none"
                : dice.oneOf("0 per MB", "0.009 per MB", "0.004 per MB", "4 per GB", "1.50 per 100 kB") + " in "
                        + steps();
    }

    private String steps() {
        return dice.oneOf("1 kB", "102.4 kB", "64 kB", "1 MB", "1 byte") + " steps";
    }
}
