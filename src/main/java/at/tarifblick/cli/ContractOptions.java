package at.tarifblick.cli;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.rating.tariff.Discount;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.Times;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code rate} that describe the contract of every subscriber in the files. */
final class ContractOptions {
    @Option(
            names = "--start",
            paramLabel = "DATE",
            description = "The contract's first day. Without it there is no activation or yearly fee.")
    @Nullable
    LocalDate start;

    @Option(names = "--end", paramLabel = "DATE", description = "The contract's last day.")
    @Nullable
    LocalDate end;

    @Option(names = "--discount", paramLabel = "ID", description = "A discount of the tariff.")
    @Nullable
    String discount;

    @Option(
            names = "--refill",
            paramLabel = "ID@TIME",
            description = "A refill, taken as booked at that time. Repeatable.")
    List<String> refills = new ArrayList<>();

    @Option(
            names = "--fair-use-from",
            paramLabel = "DATE",
            description = "Applies the fair-use surcharges from this day.")
    @Nullable
    LocalDate fairUseFrom;

    @Option(names = "--no-limits", description = "Lifts both statutory data limits.")
    boolean noLimits;

    Contract contract(Catalog catalog, String tariffId) {
        var versions = catalog.versionsOf(tariffId);
        if (versions.isEmpty()) {
            throw new CannotRun(
                    "there is no tariff \"" + tariffId + "\"; there are " + String.join(", ", catalog.ids()));
        }
        if (start != null && end != null && end.isBefore(start)) {
            throw new CannotRun("--end " + end + " lies before --start " + start);
        }
        var events = new ArrayList<ContractEvent>();
        if (discount != null) {
            var offered = versions.stream()
                    .flatMap(tariff -> tariff.discounts().stream())
                    .map(Discount::id)
                    .distinct()
                    .toList();
            if (!offered.contains(discount)) {
                throw lacking(tariffId, "discount", discount, offered);
            }
            events.add(new ContractEvent.DiscountSet(Instant.EPOCH, discount));
        }
        if (fairUseFrom != null) {
            if (versions.stream().allMatch(tariff -> tariff.roaming().fairUse() == null)) {
                throw new CannotRun(tariffId + " has no fair-use surcharges");
            }
            events.add(new ContractEvent.FairUseSet(BillingTime.startOf(fairUseFrom), true));
        }
        if (noLimits) {
            events.add(new ContractEvent.LimitSet(Instant.EPOCH, Limit.DATA_HOME, null, false));
            events.add(new ContractEvent.LimitSet(Instant.EPOCH, Limit.DATA_ABROAD, null, false));
        }
        refills.forEach(refill -> events.add(booking(catalog, tariffId, refill)));
        return new Contract(tariffId, start, end, events);
    }

    private static ContractEvent booking(Catalog catalog, String tariffId, String option) {
        var parts = option.split("@", 2);
        if (parts.length < 2) {
            throw new CannotRun("--refill " + option + " needs its time, as in " + option + "@2025-03-25T10:00");
        }
        Instant at;
        try {
            at = Times.instant(parts[1], BillingTime.ZONE);
        } catch (IllegalArgumentException e) {
            throw new CannotRun("--refill: " + e.getMessage(), e);
        }
        var terms = catalog.find(tariffId, BillingTime.month(at))
                .orElseThrow(
                        () -> new CannotRun("--refill " + option + ": no version of " + tariffId + " is valid then"))
                .refills();
        return new ContractEvent.RefillBooked(
                at,
                terms.pack(parts[0])
                        .orElseThrow(() -> lacking(
                                tariffId,
                                "refill",
                                parts[0],
                                terms.packs().stream().map(Refill::id).toList())));
    }

    private static CannotRun lacking(String tariffId, String kind, String id, List<String> offered) {
        return new CannotRun(tariffId + " has no " + kind + " \"" + id + "\"; it has "
                + (offered.isEmpty() ? "none" : String.join(", ", offered)));
    }
}
