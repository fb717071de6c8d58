package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Prices for a phone that is abroad.
 *
 * @param zones for calls and messages
 * @param dearerZoneWins whether a call takes the dearer of the visited zone and the destination's
 * @param euData by first day, in order; empty when the tariff has no EU limit
 * @param fairUse surcharges on calls and SMS; absent when the tariff has no fair-use policy
 * @param dearerZoneWinsForSms the same as for a call
 */
public record Roaming(
        Zones zones,
        Zones dataZones,
        boolean dearerZoneWins,
        List<EuData> euData,
        @Nullable Prices fairUse,
        boolean dearerZoneWinsForSms) {
    public Roaming {
        euData = List.copyOf(euData);
    }

    public Roaming(
            Zones zones, Zones dataZones, boolean dearerZoneWins, List<EuData> euData, @Nullable Prices fairUse) {
        this(zones, dataZones, dearerZoneWins, euData, fairUse, false);
    }

    /**
     * From a day on: how much data the EU allows without a surcharge, and that surcharge.
     *
     * @param limitMegabytes {@link Quota#UNLIMITED} where there is no limit, and the surcharge is only for use outside fair use
     * @param followsFee whether the limit is the law's for each month's fee, and the surcharge its cap per GB
     */
    public record EuData(LocalDate from, long limitMegabytes, Price surcharge, boolean followsFee) {
        public EuData(LocalDate from, long limitMegabytes, Price surcharge) {
            this(from, limitMegabytes, surcharge, false);
        }

        /** The law's formula: 2 × the fee ÷ the cap per GB, both with or both without VAT, in MB and rounded up. */
        public static long lawful(Money fee, Amount capPerGigabyte, long megabytesPerGigabyte) {
            return Math.ceilDiv(2 * fee.precise().micros() * megabytesPerGigabyte, capPerGigabyte.micros());
        }

        public boolean hasLimit() {
            return limitMegabytes != Quota.UNLIMITED;
        }

        /** A month without a fee has the limit of the tariff's regular one. */
        public long megabytesAt(Money fee) {
            return followsFee && !fee.isZero()
                    ? lawful(fee, surcharge.rate().amount(), surcharge.rate().per() / Volume.MB)
                    : limitMegabytes;
        }
    }

    /** Whether anything can be used abroad. */
    public boolean isOffered() {
        return zones.pricesAnything() || dataZones.pricesAnything();
    }

    /** Absent in a month without an EU limit. */
    public Optional<EuData> euDataIn(YearMonth month) {
        return euRowIn(month).filter(EuData::hasLimit);
    }

    /** With or without a limit. */
    public Optional<EuData> euRowIn(YearMonth month) {
        return euData.reversed().stream()
                .filter(row -> !row.from().isAfter(month.atEndOfMonth()))
                .findFirst();
    }

    public Zones zonesFor(Service service) {
        return service == Service.DATA ? dataZones : zones;
    }

    public boolean isEu(Country country) {
        return dataZones.of(country).eu() && !country.equals(Country.ON_BOARD);
    }
}
