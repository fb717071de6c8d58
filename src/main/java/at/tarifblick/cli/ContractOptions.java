package at.tarifblick.cli;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.rating.tariff.Discount;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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

    @Mixin
    BookingOptions bookings = new BookingOptions();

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
                throw CannotRun.lacking(tariffId, "discount", discount, offered);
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
        events.addAll(bookings.events(catalog, tariffId));
        var contract = new Contract(tariffId, start, end, events);
        for (var booked : contract.all(ContractEvent.PackBooked.class)) {
            if (booked.pack().isPass() && !contract.covers(BillingTime.day(booked.at()))) {
                throw new CannotRun("--refill " + booked.pack().id() + " is booked on " + BillingTime.day(booked.at())
                        + ", outside the contract");
            }
        }
        return contract;
    }
}
