package at.tarifblick.cli;

import static java.util.Objects.requireNonNull;

import at.tarifblick.storage.DataFolder;
import at.tarifblick.storage.EmbeddedDatabase;
import at.tarifblick.storage.PostgresMove;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "move-to-postgres",
        description = "Copies a stopped portal's embedded database into an empty PostgreSQL database.",
        footer = "%nThe password comes from SPRING_DATASOURCE_PASSWORD.",
        sortOptions = false)
final class MoveCommand implements Runnable {
    @Option(names = "--data", paramLabel = "DIR", description = "The data folder. Default: ./data.")
    Path data = Path.of("data");

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The target, as jdbc:postgresql://HOST/NAME. Default: SPRING_DATASOURCE_URL.")
    String url = System.getenv().getOrDefault("SPRING_DATASOURCE_URL", "");

    @Option(names = "--user", paramLabel = "NAME", description = "Default: SPRING_DATASOURCE_USERNAME.")
    String user = System.getenv().getOrDefault("SPRING_DATASOURCE_USERNAME", "");

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public void run() {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new CannotRun("name the target with --url jdbc:postgresql://HOST/NAME");
        }
        var password = System.getenv().getOrDefault("SPRING_DATASOURCE_PASSWORD", "");
        var out = requireNonNull(spec).commandLine().getOut();
        try (var folder = DataFolder.open(data)) {
            if (!folder.hasDatabase()) {
                throw new CannotRun(folder.path() + " holds no database");
            }
            folder.checkUse(false);
            try (var source = EmbeddedDatabase.open(folder)) {
                PostgresMove.copy(source, new PostgresMove.Target(url, user, password))
                        .forEach((table, rows) -> out.printf(Locale.ROOT, "%,12d %s%n", rows, table));
            }
            out.println("Copied. Set SPRING_DATASOURCE_URL, and start the portal. The data folder is unchanged.");
        } catch (SQLException e) {
            throw new CannotRun("nothing was copied: " + e.getMessage(), e);
        }
    }
}
