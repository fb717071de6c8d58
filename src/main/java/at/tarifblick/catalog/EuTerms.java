package at.tarifblick.catalog;

import at.tarifblick.catalog.law.Law;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Fees;
import at.tarifblick.rating.tariff.Increment;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Prices;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.rating.tariff.Roaming;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Set;

/**
 * Reads the EU limit and the surcharges. Where a file says {@code by-law}, for a whole table or for one cell, the wholesale caps give them.
 *
 * @param bundle whether the tariff has a data bundle
 */
record EuTerms(Reading in, PriceRows prices, Fees fees, boolean bundle, LocalDate validFrom) {
    private static final List<Item> SURCHARGED = List.of(Item.CALL, Item.CALL_IN, Item.SMS);

    List<Roaming.EuData> data(YamlValue rows) {
        if (Reading.isByLaw(rows)) {
            requireCaps(validFrom, rows, dataAdvice());
            return in.law().caps().stream()
                    .map(caps -> dataByLaw(caps.from(), caps))
                    .toList();
        }
        var days = new ArrayList<LocalDate>();
        var first = rows.list(item -> item).stream().findFirst().orElse(null);
        return in.list(rows, item -> {
            var row = in.section(item, "from", "limit", "limit-mb", "surcharge");
            var read = dataRow(row);
            var from = read.from();
            if (item.equals(first) && from.isAfter(validFrom)) {
                in.faults()
                        .add(row.fault("a price is missing: the first row must hold from the version's first day, "
                                + validFrom));
            }
            if (!days.isEmpty() && (!from.isAfter(days.getLast()) || from.getDayOfMonth() != 1)) {
                in.faults().add(row.fault("a further row starts on the first of a month, after the row above it"));
            }
            days.add(from);
            return read;
        });
    }

    private Roaming.EuData dataRow(Section row) {
        if (row.find("limit").isPresent() && row.find("limit-mb").isPresent()) {
            in.faults().add(row.get("limit").fault("the limit stands twice; remove limit or limit-mb"));
        }
        var limitKey = row.find("limit").isPresent() ? "limit" : "limit-mb";
        boolean limitByLaw = row.find(limitKey).filter(Reading::isByLaw).isPresent();
        long limit = limitByLaw ? 0 : in.required(row, limitKey, given -> megabytes(limitKey, given), 0L);
        var byLaw = row.find("surcharge").filter(Reading::isByLaw);
        if (byLaw.isPresent()) {
            var from = row.get("from").date();
            requireCaps(
                    Collections.max(List.of(from, validFrom)),
                    byLaw.get(),
                    "write the surcharge, such as \"3.60 per GB in 1 kB steps\"");
            var lawful = dataByLaw(from, capsOn(Collections.max(List.of(from, in.day()))));
            return limitByLaw ? lawful : new Roaming.EuData(from, limit, lawful.surcharge());
        }
        if (limitByLaw) {
            in.faults()
                    .add(
                            row.get(limitKey)
                                    .fault(
                                            "the law's limit goes with its surcharge; write \"surcharge: by-law\" too, or a limit such as 20 GB"));
        }
        var surcharge = in.required(
                row, "surcharge", given -> prices.awayFromHome(given, Item.DATA), Price.free(Price.Kind.FREE));
        return new Roaming.EuData(row.get("from").date(), limit, surcharge);
    }

    private long megabytes(String key, YamlValue limit) {
        if (Notation.isUnlimited(limit.text())) {
            return Quota.UNLIMITED;
        }
        return key.equals("limit") ? limit.as(in.notation()::megabytes) : limit.as(Notation::count);
    }

    /** The limit keeps a bundle from costing the operator more abroad than its fee. Without a bundle or a fee, there is none. */
    private Roaming.EuData dataByLaw(LocalDate from, Law.Caps caps) {
        int perGigabyte = in.notation().megabytesPerGigabyte();
        var cap = gross(caps.gigabyte());
        var surcharge = fixed(new Rate(cap, Measure.VOLUME, perGigabyte * Volume.MB), Increment.blocksOf(Volume.KB));
        return bundle && !fees.monthly().isZero()
                ? new Roaming.EuData(from, Roaming.EuData.lawful(fees.monthly(), cap, perGigabyte), surcharge, true)
                : new Roaming.EuData(from, Quota.UNLIMITED, surcharge);
    }

    private String dataAdvice() {
        return "under \"roaming\", write the limit of then, such as \"eu-data: [{from: " + validFrom
                + ", limit: 10 GB, surcharge: 3.60 per GB in 1 kB steps}]\", or \"eu-data: none\"";
    }

    Prices fairUse(YamlValue value) {
        var byItem = new EnumMap<Item, Price>(Item.class);
        if (Reading.isByLaw(value)) {
            SURCHARGED.forEach(item -> byItem.put(item, surchargeByLaw(item, value)));
            return new Prices(byItem, Set.of());
        }
        var row = in.section(value, "call", "call-in", "sms");
        for (var item : SURCHARGED) {
            var byLaw = row.find(Keywords.of(item)).filter(Reading::isByLaw);
            if (byLaw.isPresent()) {
                byItem.put(item, surchargeByLaw(item, byLaw.get()));
                row = row.without(Keywords.of(item));
            }
        }
        byItem.putAll(prices.prices(row).byItem());
        return new Prices(byItem, Set.of());
    }

    private Price surchargeByLaw(Item item, YamlValue at) {
        requireCaps(
                validFrom,
                at,
                "under \"roaming\", write the surcharges of then, such as \"fair-use: {call: 0.0384 per minute 30/1, sms: 0.012}\", or \"fair-use: none\"");
        var caps = capsOn(in.day());
        return switch (item) {
            case CALL -> fixed(Rate.perMinute(gross(caps.minute())), new Increment(30, 1));
            case CALL_IN -> fixed(Rate.perMinute(gross(caps.incomingMinute())), Increment.EXACT);
            default -> fixed(Rate.each(gross(caps.sms())), Increment.EXACT);
        };
    }

    private void requireCaps(LocalDate neededFrom, YamlValue at, String advice) {
        var first = in.law().caps().getFirst().from();
        if (first.isAfter(neededFrom)) {
            throw at.fault("the law's figures begin on " + first
                    + ", so \"by-law\", which the base austria says too, cannot hold from " + neededFrom + "; "
                    + advice);
        }
    }

    /** The last go on after the law's own end. */
    private Law.Caps capsOn(LocalDate day) {
        return in.law().caps().stream()
                .filter(row -> !row.from().isAfter(day))
                .toList()
                .getLast();
    }

    private static Price fixed(Rate rate, Increment increment) {
        return new Price(Price.Kind.FIXED, rate, increment, null);
    }

    private Amount gross(BigDecimal net) {
        return in.notation().amount(net.toPlainString() + " net");
    }
}
