package at.tarifblick.rating.month;

import at.tarifblick.rating.charge.Area;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.rating.tariff.Zone;
import org.jspecify.annotations.Nullable;

/** Prices a data session. */
final class DataPricing {
    private DataPricing() {}

    static Outcome price(Worksheet sheet, @Nullable Zone visited, Area area) {
        boolean homeTerms = visited == null || visited.homeTerms();
        var price = (visited == null || visited.homeTerms() ? sheet.tariff().home() : visited.prices()).of(Item.DATA);
        if (price == null) {
            return Held.NO_PRICE;
        }
        if (!homeTerms) {
            sheet.charge(Part.Basis.ROAMING, price);
            return sheet.finish(area);
        }
        long blocks = sheet.measure(price);
        chargeBeyondVolume(sheet, sheet.cover(Allowance.DATA, blocks), price.rate());
        if (visited != null) {
            applyEuLimit(sheet, blocks);
        }
        return sheet.finish(area);
    }

    private static void chargeBeyondVolume(Worksheet sheet, long rest, Rate rate) {
        var throttledKbit = sheet.tariff().included().throttledKbit();
        if (throttledKbit != null && rest > 0) {
            sheet.note(new Part.Throttled(rest, throttledKbit));
        }
        if (!rate.amount().isZero()) {
            sheet.charge(Part.Basis.TARIFF, rest, rate);
        }
    }

    /** The limit is reduced by whole blocks, but the surcharge is on the actual bytes beyond it. */
    private static void applyEuLimit(Worksheet sheet, long blocks) {
        var surcharge = sheet.terms().euSurcharge();
        if (surcharge == null) {
            return;
        }
        boolean fromFirstByte = sheet.terms().isFairUseSurcharged(sheet.usage().start());
        long exempt = fromFirstByte ? 0 : sheet.left(Allowance.EU_DATA);
        long surcharged = Math.max(0, sheet.usage().quantity() - exempt);
        sheet.cover(Allowance.EU_DATA, blocks);
        sheet.charge(
                fromFirstByte ? Part.Basis.FAIR_USE_SURCHARGE : Part.Basis.EU_SURCHARGE,
                surcharge.increment().billed(surcharged),
                surcharge.rate());
    }
}
