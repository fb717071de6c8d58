package at.tarifblick.cli;

import static java.util.Objects.requireNonNull;

import at.tarifblick.Portal;
import at.tarifblick.access.Refused;
import at.tarifblick.identity.Accounts;
import at.tarifblick.operator.Operator;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "recover",
        description = "Lets a locked-out administrator back in. With the embedded database, stop the portal first.")
final class RecoverCommand implements Runnable {
    @Parameters(
            paramLabel = "EMAIL",
            description =
                    "Of a member of staff. They become an administrator, and lose their password and second factors.")
    String email = "";

    @Option(names = "--data", paramLabel = "DIR", description = "The data folder. Default: ./data.")
    @Nullable
    Path data;

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public void run() {
        var settings =
                new HashMap<>(Map.of("server.port", "0", "server.address", "127.0.0.1", "tarifblick.jobs", "false"));
        Optional.ofNullable(data).ifPresent(folder -> settings.put("tarifblick.data", folder.toString()));
        try (var portal = Portal.start(Portal.systemClock(), settings)) {
            var link = portal.getBean(Accounts.class).recover(email);
            requireNonNull(spec)
                    .commandLine()
                    .getOut()
                    .printf(
                            "Start the portal, and choose a new password at this address of it. It works once, for seven days:%n  %s%n",
                            portal.getBean(Operator.class).url().isEmpty()
                                    ? link.substring(link.indexOf("/password/"))
                                    : link);
        } catch (RuntimeException e) {
            throw e instanceof Refused ? new CannotRun(String.valueOf(e.getMessage()), e) : PortalCommand.explained(e);
        }
    }
}
