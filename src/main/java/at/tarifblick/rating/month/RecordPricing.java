package at.tarifblick.rating.month;

import at.tarifblick.rating.charge.Area;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.charge.MissingPrice;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import org.jspecify.annotations.Nullable;

/** Decides whether a record can be rated at all, and by which rules. */
final class RecordPricing {
    private RecordPricing() {}

    static Outcome price(Worksheet sheet) {
        var usage = sheet.usage();
        var tariff = sheet.tariff();
        var held = causeToHold(sheet.terms(), usage);
        if (held != null && !isEmergencyCall(usage)) {
            return held;
        }

        var visited = usage.country().isHome()
                ? null
                : tariff.roaming().zonesFor(usage.service()).of(usage.country());
        var area = visited == null ? Area.AUSTRIA : Area.roaming(visited);
        if (held != null) {
            return sheet.free(area, Part.Free.EMERGENCY);
        }
        return switch (usage.service()) {
            case DATA -> DataPricing.price(sheet, visited, area);
            case REPORT -> report(sheet, area);
            case CALL, FAX, SMS, MMS ->
                usage.isIncoming()
                        ? IncomingPricing.price(sheet, visited, area)
                        : new OutgoingPricing(sheet, visited, area).price();
        };
    }

    private static @Nullable Held causeToHold(MonthTerms terms, Usage usage) {
        var day = BillingTime.day(usage.start());
        if (!terms.contract().covers(day)) {
            return Held.OUTSIDE_CONTRACT;
        }
        if (!terms.tariff().version().covers(day)) {
            return Held.OUTSIDE_TARIFF;
        }
        return terms.tariff().services().contains(usage.service()) ? null : Held.SERVICE_NOT_OFFERED;
    }

    private static boolean isEmergencyCall(Usage usage) {
        return usage.service() == Service.CALL
                && !usage.isIncoming()
                && usage.destination().kind() == Destination.Kind.EMERGENCY;
    }

    private static Outcome report(Worksheet sheet, Area area) {
        var price = sheet.tariff().home().of(Item.REPORT);
        if (price == null) {
            return sheet.lacksPrice(MissingPrice.Table.HOME, null, Item.REPORT);
        }
        if (price.isFree()) {
            return sheet.free(area, Part.Free.NO_CHARGE);
        }
        sheet.charge(Part.Basis.TARIFF, price);
        return sheet.finish(area);
    }

    /** In the EU, a subscription outside fair use pays a surcharge on top of the home price. */
    static void addFairUseSurcharge(Worksheet sheet, Item item) {
        var surcharges = sheet.tariff().roaming().fairUse();
        var surcharge = surcharges == null ? null : surcharges.of(item);
        if (surcharge != null && sheet.terms().isFairUseSurcharged(sheet.usage().start())) {
            sheet.charge(Part.Basis.FAIR_USE_SURCHARGE, sheet.billed(surcharge), surcharge.rate());
        }
    }
}
