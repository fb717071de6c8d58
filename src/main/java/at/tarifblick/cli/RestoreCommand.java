package at.tarifblick.cli;

import static java.util.Objects.requireNonNull;

import at.tarifblick.storage.Backups;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Unpacks a backup of the embedded database into a new data folder.")
final class RestoreCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A backup from POST /api/v1/backups.")
    Path archive = Path.of("");

    @Option(names = "--data", paramLabel = "DIR", description = "The new data folder. Default: ./data.")
    Path data = Path.of("data");

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public void run() {
        if (!Files.isRegularFile(archive)) {
            throw new CannotRun(archive + " does not exist");
        }
        Backups.restore(archive, data);
        requireNonNull(spec)
                .commandLine()
                .getOut()
                .println("Restored. Start it with: tarifblick serve --data "
                        + data.toAbsolutePath().normalize());
    }
}
