package at.tarifblick.rating.month;

import at.tarifblick.rating.charge.Area;
import at.tarifblick.rating.charge.MissingPrice;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Zone;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import org.jspecify.annotations.Nullable;

/** Prices a call, fax or message that the subscriber received. */
final class IncomingPricing {
    private IncomingPricing() {}

    static Outcome price(Worksheet sheet, @Nullable Zone visited, Area area) {
        var usage = sheet.usage();
        if (usage.service() == Service.SMS) {
            return isPremium(usage)
                    ? new OutgoingPricing(sheet, null, area).price()
                    : sheet.free(area, Part.Free.INCOMING);
        }
        var item = usage.service() == Service.MMS ? Item.MMS_IN : Item.CALL_IN;
        if (visited == null || visited.homeTerms()) {
            sheet.note(Part.Free.INCOMING);
            if (visited != null) {
                RecordPricing.addFairUseSurcharge(sheet, item);
            }
            return sheet.finish(area);
        }
        var price = visited.prices().of(item);
        if (price == null) {
            return sheet.lacksPrice(MissingPrice.Table.ROAMING, visited, item);
        }
        if (price.isFree()) {
            return sheet.free(area, Part.Free.INCOMING);
        }
        sheet.charge(Part.Basis.ROAMING, price);
        return sheet.finish(area);
    }

    /** Such an SMS costs what sending it from home would. From a sender without a price, that holds it. */
    private static boolean isPremium(Usage sms) {
        var sender = sms.destination();
        var price = sms.providerPrice().amount();
        boolean unknownSender = sender.kind() == Destination.Kind.SHORT_CODE || sender.kind() == Destination.Kind.NONE;
        return price != null && (sender.isService() || (unknownSender && !price.isZero()));
    }
}
