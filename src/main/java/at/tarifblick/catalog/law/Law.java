package at.tarifblick.catalog.law;

import at.tarifblick.rating.usage.Country;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlFile;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The figures of {@code law/eu.yaml}. Amounts are net. */
public record Law(Map<Country, LocalDate> roamingAreaSince, IntraEu intraEu, List<Caps> caps, LocalDate capsUntil) {
    public record IntraEu(LocalDate from, BigDecimal minute, BigDecimal sms, List<Country> countries) {}

    public record Caps(
            LocalDate from, BigDecimal gigabyte, BigDecimal minute, BigDecimal sms, BigDecimal incomingMinute) {}

    public static Law shipped() {
        return read(YamlFile.resource("law/eu.yaml"));
    }

    public static Law read(Section file) {
        var law = file.section("roaming-area", "intra-eu", "wholesale-caps", "caps-until");
        var area = new HashMap<Country, LocalDate>();
        for (var step : law.get("roaming-area").list(item -> item.section("from", "countries"))) {
            countries(step)
                    .forEach(country -> area.put(country, step.get("from").date()));
        }
        var intraEu = law.get("intra-eu").section("from", "minute", "sms", "countries");
        return new Law(
                Map.copyOf(area),
                new IntraEu(
                        intraEu.get("from").date(),
                        intraEu.get("minute").decimal(),
                        intraEu.get("sms").decimal(),
                        countries(intraEu)),
                law.get("wholesale-caps").list(item -> {
                    var row = item.section("from", "gb", "minute", "sms", "incoming-minute");
                    return new Caps(
                            row.get("from").date(),
                            row.get("gb").decimal(),
                            row.get("minute").decimal(),
                            row.get("sms").decimal(),
                            row.get("incoming-minute").decimal());
                }),
                law.get("caps-until").date());
    }

    private static List<Country> countries(Section section) {
        return section.get("countries").list(code -> code.as(Country::new));
    }

    /** The days on which the roaming area or the caps change. */
    public List<LocalDate> changes() {
        return Stream.concat(roamingAreaSince.values().stream(), caps.stream().map(Caps::from))
                .distinct()
                .sorted()
                .toList();
    }

    public List<Country> roamingAreaOn(LocalDate day) {
        return Country.all().stream()
                .filter(country ->
                        !roamingAreaSince.getOrDefault(country, LocalDate.MAX).isAfter(day))
                .toList();
    }

    /** Absent outside the dates that the file covers. */
    public Optional<Caps> capsOn(LocalDate day) {
        return caps.reversed().stream()
                .filter(row -> !row.from().isAfter(day) && !day.isAfter(capsUntil))
                .findFirst();
    }
}
