package at.tarifblick.cli;

import static java.util.Objects.requireNonNull;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.TariffFiles;
import at.tarifblick.catalog.law.Law;
import at.tarifblick.catalog.law.LawCheck;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Discount;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.FindingWords;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.TariffWords;
import at.tarifblick.wording.Texts;
import java.io.PrintWriter;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "tariffs",
        description = "Lists and validates the tariffs.",
        footer = "%nExits 0, or 1 when --check finds something, or 2 when a tariff file is faulty.",
        sortOptions = false)
final class TariffsCommand implements Callable<Integer> {
    private static final Texts TEXTS = Texts.in(Language.ENGLISH);

    @Option(names = "--check", description = "Reports where a tariff has fallen behind the law.")
    boolean check;

    @Option(
            names = "--own",
            description =
                    "Takes only the files in the tariffs folder, without the shipped sheets. With --check and no --on, a version"
                            + " that has not begun is checked for its first day.")
    boolean own;

    @Option(
            names = "--on",
            paramLabel = "DATE",
            description = "Takes only the versions of this day. With --check, the default is today.")
    @Nullable
    LocalDate on;

    @Option(
            names = "--schema",
            description = "Prints the JSON Schema of a tariff file, for editors, and reads no file.")
    boolean schema;

    @Mixin
    TariffFolder tariffs = new TariffFolder();

    @Spec
    @Nullable
    CommandSpec spec;

    private final Clock clock = Clock.system(BillingTime.ZONE);

    @Override
    public Integer call() {
        var out = requireNonNull(spec).commandLine().getOut();
        if (schema) {
            out.print(TariffFiles.schema());
            return 0;
        }
        var catalog = tariffs.catalog();
        var chosen = (own ? tariffs.ownVersions(catalog) : catalog.allVersions())
                .stream().map(tariff -> tariff.version().toString()).collect(Collectors.toSet());
        Predicate<Tariff> isChosen = tariff -> chosen.contains(tariff.version().toString());
        if (check) {
            return check(catalog, isChosen, out);
        }
        var versions = (on == null ? catalog.allVersions() : catalog.allOn(on))
                .stream().filter(isChosen).toList();
        versions.forEach(tariff -> describe(tariff, out));
        if (versions.isEmpty()) {
            out.println("No tariff is valid on " + on + ".");
        }
        return 0;
    }

    private int check(Catalog catalog, Predicate<Tariff> isChosen, PrintWriter out) {
        var day = on == null ? LocalDate.now(clock) : on;
        var byDay = new TreeMap<LocalDate, List<Tariff>>();
        byDay.put(day, catalog.allOn(day).stream().filter(isChosen).toList());
        if (own && on == null) {
            byDay.putAll(catalog.allVersions().stream()
                    .filter(isChosen.and(tariff -> tariff.version().from().isAfter(day)))
                    .collect(Collectors.groupingBy(tariff -> tariff.version().from())));
        }
        if (own) {
            byDay.values().removeIf(List::isEmpty);
        }
        if (byDay.isEmpty()) {
            throw new CannotRun(
                    "no tariff in " + tariffs.path() + " is valid on " + day + "; name another day with --on");
        }
        boolean behind = false;
        for (var versions : byDay.entrySet()) {
            if (!versions.getKey().equals(byDay.firstKey())) {
                out.println();
            }
            behind |= report(versions.getValue(), versions.getKey(), out);
        }
        return behind ? 1 : 0;
    }

    /** Returns whether any has fallen behind. */
    private static boolean report(List<Tariff> versions, LocalDate day, PrintWriter out) {
        var law = Law.shipped();
        out.printf("The tariffs against the law on %s. Prices include VAT.%n", day);
        if (law.capsOn(day).isEmpty()) {
            out.println(TEXTS.get("law.no-caps"));
        }
        boolean behind = false;
        for (var tariff : versions) {
            var findings = LawCheck.of(law, tariff, day);
            out.printf("%n%s%n", tariff.version());
            findings.forEach(finding -> out.println("  " + new FindingWords(TEXTS).text(finding)));
            if (findings.isEmpty()) {
                out.println("  " + TEXTS.get("law.fine"));
            }
            behind |= !findings.isEmpty();
        }
        return behind;
    }

    private static void describe(Tariff tariff, PrintWriter out) {
        var words = new TariffWords(TEXTS, tariff);
        var version = tariff.version();
        out.printf(
                "%s: %s, from %s%s%n",
                tariff.id(), tariff.name(), version.from(), version.until() == null ? "" : " until " + version.until());
        var included = tariff.included().quotas().stream()
                .map(quota -> quota.name() == null && !quota.isUnlimited() ? words.size(quota) : words.quota(quota));
        out.println("  "
                + Stream.concat(Stream.of(TEXTS.formats().money(tariff.fees().monthly()) + " a month"), included)
                        .collect(Collectors.joining(", ")));
        Optional.ofNullable(tariff.fees().firstMonths())
                .ifPresent(first -> out.println("  in the first " + TEXTS.count("unit.months", first.months()) + ": "
                        + TEXTS.formats().money(first.monthly())));
        if (tariff.included().carryOverMegabytes() > 0) {
            out.println("  carries over up to "
                    + words.size(Quota.general(Allowance.DATA, tariff.included().carryOverMegabytes())));
        }
        list("refills", tariff.refills().packs().stream().map(Refill::id).toList(), out);
        list(
                "add-ons",
                tariff.refills().extras().stream()
                        .filter(pack -> !pack.isPass())
                        .map(Pack::id)
                        .toList(),
                out);
        list(
                "passes",
                tariff.refills().extras().stream()
                        .filter(Pack::isPass)
                        .map(Pack::id)
                        .toList(),
                out);
        list("discounts", tariff.discounts().stream().map(Discount::id).toList(), out);
    }

    private static void list(String name, List<String> ids, PrintWriter out) {
        if (!ids.isEmpty()) {
            out.println("  " + name + ": " + String.join(", ", ids));
        }
    }
}
