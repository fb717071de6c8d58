package at.tarifblick.metering;

import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;

/**
 * Where a phone was used in a month, for the fair-use watch. It is a monthly sum, so it outlasts the records' erasure.
 * Use outside the EU counts for neither side.
 *
 * @param homeDays one bit for each day of the month
 */
public record Presence(int homeDays, int euDays, Consumption atHome, Consumption inEu) {
    public static final Presence NONE = new Presence(0, 0, Consumption.NONE, Consumption.NONE);

    public record Consumption(long seconds, long sms, long bytes) {
        public static final Consumption NONE = new Consumption(0, 0, 0);

        public Consumption plus(Consumption other) {
            return new Consumption(seconds + other.seconds, sms + other.sms, bytes + other.bytes);
        }

        static Consumption of(Usage usage) {
            return new Consumption(
                    usage.service().measure() == Measure.TIME ? usage.seconds() : 0,
                    usage.service() == Service.SMS && !usage.isIncoming() ? 1 : 0,
                    usage.bytesUp() + usage.bytesDown());
        }
    }

    public Presence plus(Usage usage, Tariff tariff) {
        int day = 1 << (BillingTime.day(usage.start()).getDayOfMonth() - 1);
        if (usage.country().isHome()) {
            return new Presence(homeDays | day, euDays, atHome.plus(Consumption.of(usage)), inEu);
        }
        return tariff.roaming().isEu(usage.country())
                ? new Presence(homeDays, euDays | day, atHome, inEu.plus(Consumption.of(usage)))
                : this;
    }

    public int daysAtHome() {
        return Integer.bitCount(homeDays);
    }

    /** A day with any use at home is a home day. */
    public int daysInEu() {
        return Integer.bitCount(euDays & ~homeDays);
    }
}
