package at.tarifblick.catalog;

import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every version of every tariff. */
public final class Catalog {
    record TariffMonth(String id, YearMonth month) {}

    private final SortedMap<String, List<Editions>> versionsById;
    private final Map<TariffMonth, Editions> billedUnder;
    private final List<String> overruled;

    /** Takes the versions of each tariff in the order of their first days. */
    Catalog(List<Editions> versions, Map<TariffMonth, Editions> billedUnder, List<String> overruled) {
        versionsById = versions.stream()
                .collect(Collectors.groupingBy(
                        version -> version.first().id(), TreeMap::new, Collectors.toUnmodifiableList()));
        this.billedUnder = Map.copyOf(billedUnder);
        this.overruled = overruled;
    }

    public List<String> ids() {
        return List.copyOf(versionsById.keySet());
    }

    /** Each as it stands on its first day. */
    public List<Tariff> allVersions() {
        return ids().stream().flatMap(id -> versionsOf(id).stream()).toList();
    }

    /** Each as it stands on its first day. */
    public List<Tariff> versionsOf(String id) {
        return versionsById.getOrDefault(id, List.of()).stream()
                .map(Editions::first)
                .toList();
    }

    /** The version that bills a month, under that month's law. There is no falling back to another. */
    public Optional<Tariff> find(String id, YearMonth month) {
        var billed = billedUnder.get(new TariffMonth(id, month));
        if (billed != null) {
            return Optional.of(billed.in(month));
        }
        return versionsById.getOrDefault(id, List.of()).reversed().stream()
                .map(version -> version.in(month))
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

    /** Whether any of a contract's months can leave something to the next. Where none can, each stands alone. */
    public boolean linksMonths(Contract contract) {
        return carriesOver(contract.firstTariffId())
                || contract.events().stream().anyMatch(event -> switch (event) {
                    case ContractEvent.PackBooked booked -> booked.pack().isPass();
                    case ContractEvent.TariffChanged changed -> carriesOver(changed.tariffId());
                    default -> false;
                });
    }

    private boolean carriesOver(String id) {
        return versionsById.getOrDefault(id, List.of()).stream()
                .anyMatch(version -> version.first().included().carryOverMegabytes() > 0);
    }

    /** All of a version but its end, as text that {@link TariffFiles.Billed} takes. */
    public String contentOf(Tariff tariff) {
        return Stream.concat(versionsById.getOrDefault(tariff.id(), List.of()).stream(), billedUnder.values().stream())
                .filter(version -> version.first()
                        .version()
                        .fingerprint()
                        .equals(tariff.version().fingerprint()))
                .findFirst()
                .orElseThrow()
                .content();
    }

    /** The files whose changes are not used, because their version is on invoices. */
    public List<String> overruled() {
        return overruled;
    }
}
