package at.tarifblick.catalog;

import static java.util.Objects.requireNonNull;

import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.yaml.Section;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Every version of every tariff. */
public final class Catalog {
    record TariffMonth(String id, YearMonth month) {}

    private final SortedMap<String, List<Tariff>> versionsById;
    private final Map<String, Section> contents;
    private final Map<TariffMonth, String> billedUnder;
    private final List<String> overruled;

    /** Takes the versions of each tariff in the order of their first days, and their contents by name. */
    Catalog(
            List<Tariff> versions,
            Map<String, Section> contents,
            Map<TariffMonth, String> billedUnder,
            List<String> overruled) {
        versionsById = versions.stream()
                .collect(Collectors.groupingBy(Tariff::id, TreeMap::new, Collectors.toUnmodifiableList()));
        this.contents = Map.copyOf(contents);
        this.billedUnder = Map.copyOf(billedUnder);
        this.overruled = overruled;
    }

    public List<String> ids() {
        return List.copyOf(versionsById.keySet());
    }

    public List<Tariff> allVersions() {
        return versionsById.values().stream().flatMap(List::stream).toList();
    }

    public List<Tariff> versionsOf(String id) {
        return versionsById.getOrDefault(id, List.of());
    }

    /** The version that bills a month. There is no falling back to another. */
    public Optional<Tariff> find(String id, YearMonth month) {
        var versions = versionsOf(id).reversed().stream();
        var billed = billedUnder.get(new TariffMonth(id, month));
        if (billed != null) {
            return versions.filter(tariff -> tariff.version().toString().equals(billed))
                    .findFirst();
        }
        return versions.filter(tariff -> !tariff.version().from().isAfter(month.atEndOfMonth()))
                .findFirst()
                .filter(tariff -> {
                    var until = tariff.version().until();
                    return until == null || !until.isBefore(month.atDay(1));
                });
    }

    /** The version of each tariff that is valid on a day. */
    public List<Tariff> allOn(LocalDate day) {
        return ids().stream()
                .flatMap(id -> find(id, YearMonth.from(day)).stream())
                .filter(tariff -> tariff.version().covers(day))
                .toList();
    }

    public Optional<MonthTerms> terms(Contract contract, YearMonth month) {
        return find(contract.tariffIdIn(month), month).map(tariff -> new MonthTerms(tariff, contract, month));
    }

    /** All of a version but its end, as text that {@link TariffFiles.Billed} takes. */
    public String contentOf(Tariff tariff) {
        return requireNonNull(contents.get(tariff.version().toString()))
                .without("valid-until")
                .canonical();
    }

    /** The files whose changes are not used, because their version is on invoices. */
    public List<String> overruled() {
        return overruled;
    }
}
