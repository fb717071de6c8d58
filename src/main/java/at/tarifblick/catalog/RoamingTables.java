package at.tarifblick.catalog;

import at.tarifblick.rating.tariff.Roaming;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads the terms abroad. */
record RoamingTables(Reading in, PriceRows prices, EuTerms eu) {
    static final Roaming NONE = new Roaming(ZoneTables.UNPRICED, ZoneTables.UNPRICED, false, List.of(), null);

    Roaming roaming(YamlValue value) {
        if (value.is("none")) {
            return NONE;
        }
        var roaming = in.section(
                value,
                "calls-take",
                "sms-take",
                "zones",
                "data-zones",
                "eu-data",
                "refills-raise-eu-limit",
                "fair-use");
        var zones = new ZoneTables(in, prices);
        return new Roaming(
                in.required(roaming, "zones", zones::roaming, ZoneTables.UNPRICED),
                in.required(roaming, "data-zones", zones::dataRoaming, ZoneTables.UNPRICED),
                takesDearerZone(roaming, "calls-take"),
                unlessNone(roaming, "eu-data", eu::data).orElse(List.of()),
                unlessNone(roaming, "fair-use", eu::fairUse).orElse(null),
                takesDearerZone(roaming, "sms-take"));
    }

    private <T> Optional<T> unlessNone(Section roaming, String key, Function<YamlValue, T> read) {
        return roaming.find(key).filter(value -> !value.is("none")).flatMap(value -> in.find(roaming, key, read));
    }

    private boolean takesDearerZone(Section roaming, String key) {
        return in.find(roaming, key, rule -> rule.oneOf(Map.of("dearer-zone", true, "visited-zone", false)))
                .orElse(false);
    }
}
