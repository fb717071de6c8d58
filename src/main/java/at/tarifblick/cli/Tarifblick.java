package at.tarifblick.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.records.Times;
import at.tarifblick.storage.DataFolder;
import at.tarifblick.yaml.FileFault;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.LocalDate;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
        name = "tarifblick",
        description = "A self-service portal for mobile subscribers, with its own rating core.",
        footer = "%nFrom a checkout, ./tarifblick also has the commands test, simulate, bench, mutate and fuzz.",
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            RateCommand.class,
            TariffsCommand.class,
            RestoreCommand.class,
            RecoverCommand.class,
            MoveCommand.class
        })
public final class Tarifblick {
    /** The command could not run. */
    static final int FAILED = 2;

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    private Tarifblick() {}

    public static void main(String[] args) {
        // Looking for Groovy and JDBC would open every library in the jar.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.sql\\..*");
        var out = new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16));
        System.exit(run(out, new PrintWriter(System.err, true, UTF_8), args));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        int status = new CommandLine(new Tarifblick())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(110)
                .registerConverter(LocalDate.class, Tarifblick::date)
                .setParameterExceptionHandler((problem, given) -> {
                    err.println(problem.getMessage());
                    err.println(
                            "Try: " + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help");
                    return FAILED;
                })
                .setExecutionExceptionHandler((problem, command, parsed) -> {
                    if (problem instanceof CannotRun
                            || problem instanceof FileFault
                            || problem instanceof DataFolder.Unusable) {
                        String.valueOf(problem.getMessage())
                                .lines()
                                .forEach(line -> err.println("tarifblick: " + line));
                    } else {
                        problem.printStackTrace(err);
                    }
                    return FAILED;
                })
                .execute(args);
        out.flush();
        err.flush();
        return status;
    }

    private static LocalDate date(String text) {
        try {
            return Times.date(text);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }
}
