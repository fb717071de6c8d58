package at.tarifblick.cli;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.tariff.RefillTerms;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.Times;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options of {@code rate} that book something on top of the tariff. */
final class BookingOptions {
    @Option(
            names = "--refill",
            paramLabel = "ID@TIME",
            description = "A refill or a pass, taken as booked at that time. Repeatable.")
    List<String> refills = new ArrayList<>();

    @Option(names = "--add-on", paramLabel = "ID@TIME", description = "An add-on, from that time on. Repeatable.")
    List<String> addOns = new ArrayList<>();

    @Option(
            names = "--auto-refill",
            paramLabel = "ID:MOST",
            description =
                    "A refill that books itself when its kind runs out, at most so often a month. One for each kind.")
    List<String> autoRefills = new ArrayList<>();

    private record Sale(String id, Instant at, RefillTerms terms) {}

    List<ContractEvent> events(Catalog catalog, String tariffId) {
        var events = new ArrayList<ContractEvent>();
        for (var option : refills) {
            var sale = sale(catalog, tariffId, "--refill", option);
            events.add(sale.terms
                    .pack(sale.id)
                    .<ContractEvent>map(refill -> new ContractEvent.RefillBooked(sale.at, refill))
                    .orElseGet(() -> extra(tariffId, sale, true)));
        }
        var booked = new HashSet<String>();
        for (var option : addOns) {
            var sale = sale(catalog, tariffId, "--add-on", option);
            if (!booked.add(sale.id)) {
                throw new CannotRun("--add-on " + sale.id + " stands twice; it goes on each month by itself");
            }
            events.add(extra(tariffId, sale, false));
        }
        var kinds = new HashSet<Allowance>();
        for (var option : autoRefills) {
            var settings = settings(catalog, tariffId, option);
            if (!kinds.add(settings.getFirst().refill().allowance())) {
                throw new CannotRun("--auto-refill " + option + ": only one refill of a kind can book itself");
            }
            events.addAll(settings);
        }
        return events;
    }

    private static ContractEvent extra(String tariffId, Sale sale, boolean pass) {
        var offered = sale.terms.extras().stream()
                .filter(pack -> pack.isPass() == pass)
                .toList();
        var ids = Stream.concat(
                        pass ? sale.terms.packs().stream().map(Refill::id) : Stream.empty(),
                        offered.stream().map(Pack::id))
                .toList();
        return new ContractEvent.PackBooked(
                sale.at,
                offered.stream()
                        .filter(pack -> pack.id().equals(sale.id))
                        .findFirst()
                        .orElseThrow(() -> CannotRun.lacking(tariffId, pass ? "refill" : "add-on", sale.id, ids)));
    }

    private static Sale sale(Catalog catalog, String tariffId, String name, String option) {
        var parts = option.split("@", 2);
        if (parts.length < 2) {
            throw new CannotRun(name + " " + option + " needs its time, as in " + option + "@2025-03-25T10:00");
        }
        Instant at;
        try {
            at = Times.instant(parts[1], BillingTime.ZONE);
        } catch (IllegalArgumentException e) {
            throw new CannotRun(name + ": " + e.getMessage(), e);
        }
        return new Sale(
                parts[0],
                at,
                catalog.find(tariffId, BillingTime.month(at))
                        .orElseThrow(() ->
                                new CannotRun(name + " " + option + ": no version of " + tariffId + " is valid then"))
                        .refills());
    }

    /** One for each version that sells the pack, at its price. */
    private static List<ContractEvent.AutoRefillSet> settings(Catalog catalog, String tariffId, String option) {
        var parts = option.split(":", 2);
        if (parts.length < 2 || !parts[1].matches("[1-9]\\d{0,2}")) {
            throw new CannotRun("--auto-refill " + option
                    + " needs how often it may book in a month, from 1 to 999, as in " + parts[0] + ":2");
        }
        var versions = catalog.versionsOf(tariffId);
        var settings = versions.stream()
                .flatMap(version -> version.refills().pack(parts[0]).stream()
                        .map(refill -> new ContractEvent.AutoRefillSet(
                                BillingTime.startOf(version.version().from()), refill, Integer.parseInt(parts[1]))))
                .toList();
        if (settings.isEmpty()) {
            throw CannotRun.lacking(
                    tariffId,
                    "refill",
                    parts[0],
                    versions.stream()
                            .flatMap(version -> version.refills().packs().stream())
                            .map(Refill::id)
                            .distinct()
                            .toList());
        }
        return settings;
    }
}
