package at.tarifblick.catalog;

import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Contract;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Every version of every tariff. */
public final class Catalog {
    private final SortedMap<String, List<Tariff>> versionsById;

    /** Takes the versions of each tariff in the order of their first days. */
    Catalog(List<Tariff> versions) {
        versionsById = versions.stream()
                .collect(Collectors.groupingBy(Tariff::id, TreeMap::new, Collectors.toUnmodifiableList()));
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
        return versionsOf(id).reversed().stream()
                .filter(tariff -> !tariff.version().from().isAfter(month.atEndOfMonth()))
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
}
