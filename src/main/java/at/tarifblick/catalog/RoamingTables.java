package at.tarifblick.catalog;

import at.tarifblick.catalog.law.Law;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Fees;
import at.tarifblick.rating.tariff.Increment;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Prices;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.rating.tariff.Roaming;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the terms abroad. Where a file says {@code by-law}, the wholesale caps give the EU limit and the surcharges. */
record RoamingTables(Reading in, PriceRows prices, Fees fees, LocalDate validFrom) {
    static final Roaming NONE = new Roaming(ZoneTables.UNPRICED, ZoneTables.UNPRICED, false, List.of(), null);

    Roaming roaming(YamlValue value) {
        if (value.is("none")) {
            return NONE;
        }
        var roaming = in.section(
                value,
                "calls-take",
                "sms-take",
                "zones",
                "data-zones",
                "eu-data",
                "refills-raise-eu-limit",
                "fair-use");
        var zones = new ZoneTables(in, prices);
        return new Roaming(
                in.required(roaming, "zones", zones::roaming, ZoneTables.UNPRICED),
                in.required(roaming, "data-zones", zones::dataRoaming, ZoneTables.UNPRICED),
                takesDearerZone(roaming, "calls-take"),
                in.find(roaming, "eu-data", rows -> Reading.isByLaw(rows) ? euDataByLaw(rows) : euData(rows))
                        .orElse(List.of()),
                in.optional(
                        roaming,
                        "fair-use",
                        row -> Reading.isByLaw(row)
                                ? fairUseByLaw(row)
                                : prices.prices(in.section(row, "call", "call-in", "sms"))),
                takesDearerZone(roaming, "sms-take"));
    }

    private boolean takesDearerZone(Section roaming, String key) {
        return in.find(roaming, key, rule -> rule.oneOf(Map.of("dearer-zone", true, "visited-zone", false)))
                .orElse(false);
    }

    private List<Roaming.EuData> euData(YamlValue rows) {
        var days = new ArrayList<LocalDate>();
        var first = rows.list(item -> item).stream().findFirst().orElse(null);
        return in.list(rows, item -> {
            var row = in.section(item, "from", "limit", "limit-mb", "surcharge");
            if (row.find("limit").isPresent() && row.find("limit-mb").isPresent()) {
                in.faults().add(row.get("limit").fault("the limit stands twice; remove limit or limit-mb"));
            }
            long limit = row.find("limit").isPresent()
                    ? in.required(row, "limit", given -> given.as(in.notation()::megabytes), 0L)
                    : in.required(row, "limit-mb", given -> given.as(Notation::count), 0L);
            var surcharge = in.required(
                    row, "surcharge", given -> prices.awayFromHome(given, Item.DATA), Price.free(Price.Kind.FREE));
            var from = row.get("from").date();
            if (item.equals(first) && from.isAfter(validFrom)) {
                in.faults()
                        .add(row.fault("a price is missing: the first row must hold from the version's first day, "
                                + validFrom));
            }
            if (!days.isEmpty() && (!from.isAfter(days.getLast()) || from.getDayOfMonth() != 1)) {
                in.faults().add(row.fault("a further row starts on the first of a month, after the row above it"));
            }
            days.add(from);
            return new Roaming.EuData(from, limit, surcharge);
        });
    }

    private List<Roaming.EuData> euDataByLaw(YamlValue at) {
        int perGigabyte = in.notation().megabytesPerGigabyte();
        return caps(at).stream()
                .map(caps -> {
                    var cap = gross(caps.gigabyte());
                    var surcharge = new Price(
                            Price.Kind.FIXED,
                            new Rate(cap, Measure.VOLUME, perGigabyte * Volume.MB),
                            Increment.blocksOf(Volume.KB),
                            null);
                    return new Roaming.EuData(
                            caps.from(), Roaming.EuData.lawful(fees.monthly(), cap, perGigabyte), surcharge, true);
                })
                .toList();
    }

    private Prices fairUseByLaw(YamlValue at) {
        var caps = caps(at).stream()
                .filter(row -> !row.from().isAfter(in.day()))
                .toList()
                .getLast();
        return new Prices(
                Map.of(
                        Item.CALL,
                                new Price(
                                        Price.Kind.FIXED,
                                        Rate.perMinute(gross(caps.minute())),
                                        new Increment(30, 1),
                                        null),
                        Item.CALL_IN,
                                new Price(
                                        Price.Kind.FIXED,
                                        Rate.perMinute(gross(caps.incomingMinute())),
                                        Increment.EXACT,
                                        null),
                        Item.SMS, new Price(Price.Kind.FIXED, Rate.each(gross(caps.sms())), Increment.EXACT, null)),
                Set.of());
    }

    /** The last goes on after the law's own end. */
    private List<Law.Caps> caps(YamlValue at) {
        var caps = in.law().caps();
        if (caps.getFirst().from().isAfter(validFrom)) {
            throw at.fault("the law's figures begin on " + caps.getFirst().from()
                    + "; a version from before that gives its own eu-data and fair-use");
        }
        return caps;
    }

    private Amount gross(BigDecimal net) {
        return in.notation().amount(net.toPlainString() + " net");
    }
}
