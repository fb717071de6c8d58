package at.tarifblick.cli;

import static java.util.Objects.requireNonNull;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.UsageFormat;
import at.tarifblick.records.UsageFormats;
import at.tarifblick.yaml.YamlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "rate",
        description = "Rates usage files with no database or server, and prints the bills.",
        footer =
                "%nExits 0 when every record was rated, 1 when some were held or rejected, and 2 when it could not run.",
        sortOptions = false)
final class RateCommand implements Callable<Integer> {
    @Option(
            names = "--tariff",
            paramLabel = "ID",
            required = true,
            description = "The tariff; see the tariffs command. Give several to compare them.")
    List<String> tariffIds = new ArrayList<>();

    @Option(names = "--json", description = "Prints JSON for other programs.")
    boolean json;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "The files' layout: standard, asterisk, freeswitch, or a profile's file.")
    String format = UsageFormats.STANDARD;

    @Mixin
    ContractOptions contractOptions = new ContractOptions();

    @Mixin
    TariffFolder tariffs = new TariffFolder();

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Usage files: CSV, plain or gzipped.")
    List<Path> files = new ArrayList<>();

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public Integer call() {
        var console = requireNonNull(spec).commandLine();
        var catalog = tariffs.catalog();
        var contracts = tariffIds.stream()
                .distinct()
                .map(id -> contractOptions.contract(catalog, id))
                .toList();
        var layout = layout();
        var usage = new UsageInFiles();
        files.forEach(file -> usage.read(file, layout, console.getErr()));

        RateReport report = json ? new JsonRateReport(console.getOut()) : new PlainRateReport(console.getOut());
        var held = new ArrayList<RateReport.HeldRecord>();
        var totals = new TariffTotals();
        for (var subscriber : usage.subscribers()) {
            usage.monthsOf(subscriber).forEach((month, records) -> {
                for (var contract : contracts) {
                    var rated = catalog.terms(contract, month).map(terms -> RatedMonth.of(terms, records));
                    var unrated = heldOf(subscriber, contract, rated, records);
                    held.addAll(unrated);
                    rated.filter(any -> unrated.size() < records.size())
                            .ifPresent(billed -> report.bill(subscriber, billed));
                    totals.add(new TariffTotals.Total(
                            subscriber,
                            contract.firstTariffId(),
                            rated.map(any -> any.balance().bill().total()).orElse(Money.ZERO),
                            unrated.size()));
                }
            });
        }
        report.finish(held, usage, totals.ranked());
        return held.isEmpty() && usage.rejected().isEmpty() ? 0 : 1;
    }

    /** All of them, in a month for which the tariff has no version. */
    private static List<RateReport.HeldRecord> heldOf(
            SubscriberNumber subscriber, Contract contract, Optional<RatedMonth> rated, List<Usage> records) {
        var entries = rated.map(RatedMonth::entries)
                .orElseGet(() -> records.stream()
                        .sorted(Usage.RATING_ORDER)
                        .map(record -> new RatedMonth.Entry(record, Held.OUTSIDE_TARIFF))
                        .toList());
        var held = new ArrayList<RateReport.HeldRecord>();
        for (var entry : entries) {
            if (entry.outcome() instanceof Held cause) {
                held.add(new RateReport.HeldRecord(
                        subscriber, contract.firstTariffId(), entry.usage().id(), cause));
            }
        }
        return held;
    }

    private UsageFormat layout() {
        if (format.matches("(?i).*\\.ya?ml")) {
            return UsageFormats.read(YamlFile.read(Path.of(format)));
        }
        try {
            return new UsageFormats(Path.of(System.getenv().getOrDefault("TARIFBLICK_FORMATS", "formats")))
                    .named(format);
        } catch (IllegalArgumentException e) {
            throw new CannotRun(String.valueOf(e.getMessage()), e);
        }
    }
}
