package at.tarifblick.rating.charge;

import at.tarifblick.rating.tariff.Zone;

/** The price table, and the zone in it, by which a record was priced. */
public record Area(Table table, String zoneId) {
    public static final Area AUSTRIA = new Area(Table.NATIONAL, "");

    public enum Table {
        NATIONAL,
        INTERNATIONAL,
        ROAMING
    }

    public static Area international(Zone zone) {
        return new Area(Table.INTERNATIONAL, zone.id());
    }

    public static Area roaming(Zone zone) {
        return new Area(Table.ROAMING, zone.id());
    }
}
