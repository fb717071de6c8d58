package at.tarifblick.rating.month;

import at.tarifblick.rating.charge.Area;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.charge.MissingPrice;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.NumberRow;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Prices;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.tariff.Zone;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Measure;
import org.jspecify.annotations.Nullable;

/** Prices a call, fax or message that the subscriber sent. */
final class OutgoingPricing {
    private final Worksheet sheet;
    private final Tariff tariff;
    private final Destination to;
    private final Item item;
    private final @Nullable NumberRow row;
    private final @Nullable Price rowPrice;
    private final @Nullable Zone visited;
    private final Area area;

    /** Without a visited zone, the phone is at home. */
    OutgoingPricing(Worksheet sheet, @Nullable Zone visited, Area area) {
        this.sheet = sheet;
        this.visited = visited;
        this.area = area;
        tariff = sheet.tariff();
        to = tariff.numbers().placed(sheet.usage().destination());
        item = switch (sheet.usage().service()) {
            case CALL -> Item.CALL;
            case FAX -> Item.FAX;
            case SMS -> Item.SMS;
            case MMS -> Item.MMS;
            case DATA, REPORT ->
                throw new IllegalArgumentException(
                        "No other party in " + sheet.usage().service());
        };
        row = tariff.numbers().rowFor(to, item);
        rowPrice = row == null ? null : row.prices().of(item);
    }

    Outcome price() {
        if (isFree()) {
            return sheet.free(
                    area, to.kind() == Destination.Kind.EMERGENCY ? Part.Free.EMERGENCY : Part.Free.FREE_NUMBER);
        }
        boolean rowApplies =
                rowPrice != null || (row != null && row.prices().included().contains(item));
        if (!rowApplies && !to.isOrdinary() && !to.isForeign() && !to.isFreeByLaw()) {
            return lacksRow();
        }
        if (visited == null) {
            boolean international = to.isForeign() && row == null;
            var priced =
                    international ? Area.international(tariff.international().of(to)) : area;
            return chargeAt(homePrices()) ? sheet.finish(priced) : lacksHomePrice();
        }
        var zone = pricingZone(visited);
        return zone.homeTerms() ? underHomeTerms() : roaming(zone, visited);
    }

    private boolean isFree() {
        boolean homeTerms = visited == null || visited.homeTerms();
        return to.isEmergencyIn(sheet.usage().country())
                || (rowPrice != null && rowPrice.kind() == Price.Kind.FREE_EVERYWHERE)
                || (homeTerms && (to.isFreeByLaw() || (rowPrice != null && rowPrice.isFree())));
    }

    private Prices homePrices() {
        if (row != null) {
            return row.prices();
        }
        return to.isForeign() ? tariff.international().of(to).prices() : tariff.home();
    }

    /** In the table that {@link #homePrices} chooses. */
    private Held lacksHomePrice() {
        if (row != null) {
            return lacksRow();
        }
        return to.isForeign()
                ? sheet.lacks(new MissingPrice(
                        MissingPrice.Table.INTERNATIONAL,
                        tariff.international().of(to).id(),
                        item,
                        to.country()))
                : sheet.lacksPrice(MissingPrice.Table.HOME, null, item);
    }

    /** No row can name a star code, or a sender without a number. */
    private Held lacksRow() {
        boolean nameable = to.kind() == Destination.Kind.MAILBOX || to.reached().matches("\\+?\\d.*");
        return nameable ? sheet.lacksPrice(MissingPrice.Table.NUMBERS, null, item) : Held.NO_PRICE;
    }

    private Outcome underHomeTerms() {
        boolean withinZone = !to.isForeign() || tariff.roaming().zones().of(to).homeTerms();
        boolean likeAustrianNumber = to.isForeign()
                && ((item == Item.SMS && !tariff.roaming().dearerZoneWinsForSms()) || (item != Item.MMS && withinZone));
        var prices = likeAustrianNumber ? tariff.home() : homePrices();
        if (!chargeAt(prices)) {
            return likeAustrianNumber ? sheet.lacksPrice(MissingPrice.Table.HOME, null, item) : lacksHomePrice();
        }
        if (withinZone && !to.isService()) {
            RecordPricing.addFairUseSurcharge(sheet, item);
        }
        return sheet.finish(area);
    }

    private Outcome roaming(Zone zone, Zone visited) {
        var price = zone.prices().of(item);
        if (price == null) {
            return isCoveredWithoutAPrice(false)
                    ? sheet.finish(Area.roaming(zone))
                    : sheet.lacksPrice(MissingPrice.Table.ROAMING, zone, item);
        }
        // The service's own price comes first, as it may shorten the call.
        if (row != null && to.isService() && rowPrice != null && !rowPrice.isFree()) {
            chargeAt(row.prices());
        }
        sheet.charge(
                zone.id().equals(visited.id()) ? Part.Basis.ROAMING : Part.Basis.DEARER_ZONE,
                measureAndCoverNarrowly(price),
                price.rate());
        return sheet.finish(Area.roaming(zone));
    }

    /** Charges by a row of the home tables; false when the row has no price for the item. */
    private boolean chargeAt(Prices prices) {
        var listed = prices.of(item);
        if (listed == null) {
            return isCoveredWithoutAPrice(prices.included().contains(item));
        }
        var agreed = AgreedPrice.of(listed, sheet.usage().providerPrice());
        var rate = agreed.price().rate();
        var longestCall = row == null ? null : row.longestCall();
        if (longestCall != null && rate.measure() == Measure.TIME) {
            sheet.shortenTo(longestCall.seconds(rate.amount()));
        }
        long billed = measureAndCoverNarrowly(agreed.price());
        // A call that is priced as a whole is no number of seconds, whichever row or provider makes it so.
        if (prices.included().contains(item) && rate.measure() == item.service().measure()) {
            billed = sheet.buckets().cover(item, billed);
        }
        sheet.charge(agreed.basis(), billed, rate);
        return true;
    }

    /** A pass, or the included units, can be the only way to call. The minutes then go as those at home do. */
    private boolean isCoveredWithoutAPrice(boolean included) {
        var atHome = tariff.home().of(item);
        long rest = measureAndCoverNarrowly(
                atHome != null && atHome.rate().measure() == item.service().measure() ? atHome : Price.ofNothing(item));
        return included
                ? sheet.buckets().cover(item, rest) == 0
                : rest == 0 && sheet.usage().quantity() > 0;
    }

    /** Buckets for some countries take ordinary numbers alone, and no call that is priced as a whole. */
    private long measureAndCoverNarrowly(Price price) {
        long billed = sheet.measure(price);
        boolean fits = row == null
                && (to.isOrdinary() || to.isForeign())
                && price.rate().measure() == sheet.usage().service().measure();
        return fits ? sheet.buckets().coverNarrowly(item, billed, to.country()) : billed;
    }

    /** The visited zone or, under such a tariff, the destination's if that is dearer. */
    private Zone pricingZone(Zone visited) {
        var roaming = tariff.roaming();
        if (!to.isForeign()
                || !(isCall() ? roaming.dearerZoneWins() : item == Item.SMS && roaming.dearerZoneWinsForSms())) {
            return visited;
        }
        var called = roaming.zones().of(to);
        return priceIn(called).exceeds(priceIn(visited)) ? called : visited;
    }

    private Amount priceIn(Zone zone) {
        var price = zone.prices().of(isCall() ? Item.CALL : item);
        return price == null ? Amount.ZERO : price.rate().amount();
    }

    private boolean isCall() {
        return item == Item.CALL || item == Item.FAX;
    }
}
