package at.tarifblick.cli;

import static java.util.Objects.requireNonNull;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.UsageFormat;
import at.tarifblick.records.UsageFormats;
import at.tarifblick.yaml.YamlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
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
            description = "The tariff; see the tariffs command.")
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
        for (var subscriber : usage.subscribers()) {
            usage.monthsOf(subscriber).forEach((month, records) -> {
                for (var contract : contracts) {
                    BiConsumer<Usage, Held> hold = (record, cause) -> held.add(
                            new RateReport.HeldRecord(subscriber, contract.firstTariffId(), record.id(), cause));
                    rate(catalog.terms(contract, month), records, hold)
                            .ifPresent(rated -> report.bill(subscriber, rated));
                }
            });
        }
        report.finish(held, usage);
        return held.isEmpty() && usage.rejected().isEmpty() ? 0 : 1;
    }

    /** Gives nothing for a month without a rated record. */
    private static Optional<RatedMonth> rate(
            Optional<MonthTerms> terms, List<Usage> records, BiConsumer<Usage, Held> hold) {
        if (terms.isEmpty()) {
            records.stream().sorted(Usage.RATING_ORDER).forEach(record -> hold.accept(record, Held.OUTSIDE_TARIFF));
            return Optional.empty();
        }
        var rated = RatedMonth.of(terms.get(), records);
        boolean anyCharge = false;
        for (var entry : rated.entries()) {
            switch (entry.outcome()) {
                case Held cause -> hold.accept(entry.usage(), cause);
                case Charge charge -> anyCharge = true;
            }
        }
        return anyCharge ? Optional.of(rated) : Optional.empty();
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
