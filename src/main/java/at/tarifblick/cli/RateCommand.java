package at.tarifblick.cli;

import static java.util.Objects.requireNonNull;

import at.tarifblick.records.Times;
import at.tarifblick.records.UsageFormat;
import at.tarifblick.records.UsageFormats;
import at.tarifblick.records.profile.Known;
import at.tarifblick.yaml.YamlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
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
            description =
                    "The files' layout: standard, asterisk, asterisk-custom, freeswitch, freeradius, or a profile's file.")
    String format = UsageFormats.STANDARD;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "Of the files' times, such as UTC, where it is not the format's.")
    @Nullable
    String zone;

    @Option(
            names = "--customers",
            paramLabel = "FILE",
            description = "A customer file, for the subscribers behind IMSIs. Its contracts do not count.")
    @Nullable
    Path customers;

    @Mixin
    ContractOptions contractOptions = new ContractOptions();

    @Mixin
    TariffFolder tariffs = new TariffFolder();

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Usage files: CSV or .xlsx, plain, zipped or gzipped.")
    List<Path> files = new ArrayList<>();

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public Integer call() {
        var console = requireNonNull(spec).commandLine();
        // A large file is read while the tariffs are.
        var reading = CompletableFuture.supplyAsync(this::readFiles);
        var catalog = tariffs.catalog();
        var contracts = tariffIds.stream()
                .distinct()
                .map(id -> contractOptions.contract(catalog, id))
                .toList();
        var usage = resultOf(reading);
        usage.forEach(file -> file.ignoredColumns()
                .forEach(name -> console.getErr()
                        .println("tarifblick: " + file.path() + ": the column \"" + name + "\" is not read")));
        usage.stream()
                .filter(file -> file.shares().isEmpty() && file.rejections().isEmpty())
                .forEach(file -> console.getErr()
                        .println("tarifblick: " + file.path() + ": nothing was read, as "
                                + (file.skipped() == 0
                                        ? "the file has no rows"
                                        : "the format skips all its rows (" + file.skipped() + ")")));
        RateReport report = json ? new JsonRateReport(console.getOut()) : new PlainRateReport(console.getOut());
        return new RateRun(catalog, contracts, usage, report).run() ? 0 : 1;
    }

    private static <T> T resultOf(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private List<UsageInFile> readFiles() {
        UsageFormat layout;
        try {
            layout = zone == null ? layout() : layout().in(Times.zone(zone));
        } catch (IllegalArgumentException e) {
            throw new CannotRun(String.valueOf(e.getMessage()), e);
        }
        var known = customers == null ? Known.NOTHING : CustomersInFile.read(customers);
        return files.stream().map(file -> UsageInFile.read(file, layout, known)).toList();
    }

    private UsageFormat layout() {
        if (format.matches("(?i).*\\.ya?ml")) {
            return UsageFormats.read(YamlFile.read(Path.of(format)));
        }
        return new UsageFormats(Path.of(System.getenv().getOrDefault("TARIFBLICK_FORMATS", "formats"))).named(format);
    }
}
