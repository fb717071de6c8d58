package at.tarifblick.rating.month;

import at.tarifblick.rating.charge.Area;
import at.tarifblick.rating.charge.MissingPrice;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Increment;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.rating.tariff.Zone;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Volume;
import org.jspecify.annotations.Nullable;

/** Prices a data session. */
final class DataPricing {
    /** Where the tariff gives no price, it gives no blocks either. */
    private static final Price BY_THE_BYTE = new Price(
            Price.Kind.FIXED, new Rate(Amount.ZERO, Measure.VOLUME, Volume.MB), Increment.blocksOf(Volume.BYTE), null);

    private DataPricing() {}

    static Outcome price(Worksheet sheet, @Nullable Zone visited, Area area) {
        var tariff = sheet.tariff();
        boolean homeTerms = visited == null || visited.homeTerms();
        var price = (visited == null || visited.homeTerms() ? tariff.home() : visited.prices()).of(Item.DATA);
        var measured = price == null ? BY_THE_BYTE : price;
        long blocks = sheet.measure(measured);
        long general = sheet.buckets().coverNarrowly(Item.DATA, blocks, null);
        if (!homeTerms) {
            if (price != null) {
                sheet.charge(Part.Basis.ROAMING, general, price.rate());
            }
            return price != null || (general == 0 && blocks > 0)
                    ? sheet.finish(area)
                    : sheet.lacksPrice(MissingPrice.Table.ROAMING, visited, Item.DATA);
        }
        long beyond = sheet.buckets().cover(Item.DATA, general);
        if (beyond > 0 && !chargeBeyondVolume(sheet, beyond, price)) {
            return sheet.lacksPrice(MissingPrice.Table.HOME, null, Item.DATA);
        }
        if (visited != null) {
            applyEuLimit(sheet, measured.increment(), general, sheet.usage().quantity() - (blocks - general));
        }
        var slowedKbit = tariff.limits().slowedKbit();
        if (slowedKbit != null) {
            sheet.slowAtPersonalLimit(slowedKbit);
        }
        return sheet.finish(area);
    }

    /** False where the tariff says nothing about such data. */
    private static boolean chargeBeyondVolume(Worksheet sheet, long rest, @Nullable Price price) {
        var included = sheet.tariff().included();
        if (included.stops()) {
            sheet.note(new Part.Stopped(rest));
            return true;
        }
        var throttledKbit = included.throttledKbit();
        if (throttledKbit != null) {
            sheet.note(new Part.Throttled(rest, throttledKbit));
        }
        if (price == null) {
            return throttledKbit != null;
        }
        var rate = price.rate();
        if (price.kind() == Price.Kind.STARTED) {
            sheet.buckets().start(rest);
            sheet.charge(Part.Basis.STARTED, Math.ceilDiv(rest, rate.per()) * rate.per(), rate);
        } else if (!rate.amount().isZero()) {
            sheet.charge(Part.Basis.TARIFF, rest, rate);
        }
        return true;
    }

    /** The limit is reduced by whole blocks, but the surcharge is on the actual bytes beyond it. */
    private static void applyEuLimit(Worksheet sheet, Increment block, long blocks, long actual) {
        var terms = sheet.terms();
        boolean fromFirstByte = terms.isFairUseSurcharged(sheet.usage().start());
        var surcharge = fromFirstByte ? terms.fairUseDataSurcharge() : terms.euSurcharge();
        if (surcharge == null) {
            return;
        }
        var limit = terms.stock(Allowance.EU_DATA);
        long before = sheet.usage().before();
        long left = fromFirstByte
                ? 0
                : sheet.buckets().left(limit.orElseThrow().buckets().getFirst());
        // The rest of a block that the session has begun is taken from the limit already.
        long exempt = left == 0 ? 0 : left + block.billed(before) - before;
        limit.ifPresent(stock -> sheet.buckets().take(stock, blocks));
        sheet.charge(
                fromFirstByte ? Part.Basis.FAIR_USE_SURCHARGE : Part.Basis.EU_SURCHARGE,
                surcharge.increment().billedAfter(exempt == 0 ? before : 0, Math.max(0, actual - exempt)),
                surcharge.rate());
    }
}
