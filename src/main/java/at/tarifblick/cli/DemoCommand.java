package at.tarifblick.cli;

import at.tarifblick.Portal;
import at.tarifblick.demo.Demo;
import at.tarifblick.operator.PortalAddress;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
import java.io.PrintWriter;
import java.util.Map;
import picocli.CommandLine.Command;

@Command(
        name = "demo",
        description = "Runs the portal with sample customers, on this machine only.",
        sortOptions = false)
final class DemoCommand extends PortalCommand {
    @Override
    void start(Map<String, String> settings, PrintWriter out) {
        settings.putIfAbsent("tarifblick.data", "demo-data");
        var portal = Demo.start(Portal.systemClock(), settings);
        out.printf(
                "%nThe demo is running at %s%n%nSample logins, all with the password %s%n",
                portal.getBean(PortalAddress.class).of(""), Demo.PASSWORD);
        Demo.logins(Texts.in(Language.ENGLISH)).forEach((login, story) -> out.printf("  %-21s %s%n", login, story));
        out.printf("%nStop it with Ctrl+C.%n");
    }
}
