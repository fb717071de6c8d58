package at.tarifblick.rating.tariff;

import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A division of the world into zones, one of which takes every country that the others leave out. */
public final class Zones {
    private final List<Zone> all;
    private final Map<Country, Zone> byCountry = new HashMap<>();
    private final Map<String, Country> examples = new HashMap<>();
    private final Zone others;

    public Zones(List<Zone> zones) {
        all = List.copyOf(zones);
        others = zones.stream()
                .filter(Zone::takesOthers)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no zone takes all other countries"));
        zones.forEach(zone -> zone.countries().forEach(country -> byCountry.put(country, zone)));
        for (var territory : Country.all()) {
            territory.goesWith().map(byCountry::get).ifPresent(zone -> byCountry.putIfAbsent(territory, zone));
            if (!territory.isHome()) {
                examples.putIfAbsent(byCountry.getOrDefault(territory, others).id(), territory);
            }
        }
    }

    public List<Zone> all() {
        return all;
    }

    public Optional<Zone> withId(String id) {
        return all.stream().filter(zone -> zone.id().equals(id)).findFirst();
    }

    /** Absent for a zone that no country lies in. */
    public Optional<Country> anyCountryOf(Zone zone) {
        return Optional.ofNullable(examples.get(zone.id()));
    }

    public Zone of(Country country) {
        return byCountry.getOrDefault(country, others);
    }

    public Zone of(Destination foreign) {
        var country = foreign.country();
        if (country != null) {
            return of(country);
        }
        return all.stream()
                .filter(zone -> zone.networks().stream().anyMatch(foreign.reached()::startsWith))
                .findFirst()
                .orElse(others);
    }

    public boolean pricesAnything() {
        return all.stream()
                .anyMatch(zone -> zone.homeTerms() || !zone.prices().byItem().isEmpty());
    }
}
