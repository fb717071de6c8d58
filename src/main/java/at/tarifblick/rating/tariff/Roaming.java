package at.tarifblick.rating.tariff;

import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Service;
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
 */
public record Roaming(
        Zones zones,
        Zones dataZones,
        boolean dearerZoneWins,
        List<EuData> euData,
        @Nullable Prices fairUse) {
    public Roaming {
        euData = List.copyOf(euData);
    }

    /** From a day on: how much data the EU allows without a surcharge, and that surcharge. */
    public record EuData(LocalDate from, long limitMegabytes, Price surcharge) {}

    public Optional<EuData> euDataIn(YearMonth month) {
        return euData.reversed().stream()
                .filter(row -> !row.from().isAfter(month.atEndOfMonth()))
                .findFirst();
    }

    public Zones zonesFor(Service service) {
        return service == Service.DATA ? dataZones : zones;
    }

    public boolean isEu(Country country) {
        return dataZones.of(country).eu();
    }
}
