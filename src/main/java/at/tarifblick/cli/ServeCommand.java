package at.tarifblick.cli;

import at.tarifblick.Portal;
import at.tarifblick.identity.Invitations;
import at.tarifblick.operator.PortalAddress;
import java.io.PrintWriter;
import java.util.Map;
import picocli.CommandLine.Command;

@Command(
        name = "serve",
        description = "Runs the portal for real use: no sample data, and no default password.",
        sortOptions = false)
final class ServeCommand extends PortalCommand {
    @Override
    void start(Map<String, String> settings, PrintWriter out) {
        var portal = Portal.start(Portal.systemClock(), settings);
        portal.getBean(Invitations.class)
                .setupLink()
                .ifPresent(link -> out.printf(
                        "This installation has no administrator yet. If you expected one, check --data or SPRING_DATASOURCE_URL.%n"
                                + "Create the first administrator with this link. It works once, for 24 hours:%n  %s%n",
                        link));
        out.println("Tarifblick is running at "
                + portal.getBean(PortalAddress.class).of(""));
    }
}
