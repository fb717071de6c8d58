package at.tarifblick.ui.help;

import at.tarifblick.access.Refused;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayList;
import java.util.stream.IntStream;

/** Three steps, each drawn from what is stored, so the flow survives a reload. The step that is due has the filled button. */
@Route(value = "line/:id/help/lost-phone", layout = Shell.class)
@PermitAll
public class LostPhoneScreen extends HelpTopicScreen {
    private final LockStep lock;
    private final SignOutStep signOut;
    private final NewSimStep newSim;

    LostPhoneScreen(Lines lines, LockStep lock, SignOutStep signOut, NewSimStep newSim) {
        super(lines, "help.lost", Page::lostPhone);
        this.lock = lock;
        this.signOut = signOut;
        this.newSim = newSim;
    }

    @Override
    protected void draw() {
        var status = lines.months()
                .find(presentLine(), lines.months().running())
                .filter(MonthStatus::isActive)
                .orElseThrow(() -> new Refused("contract-inactive"));
        var steps = new ArrayList<LostPhoneStep>();
        steps.add(lock.of(this, status));
        // Staff would end their own sessions.
        if (!Viewer.actor().isStaff()) {
            steps.add(signOut.of(this, status.subscription()));
        }
        steps.add(newSim.of(this, status.subscription()));
        steps.stream().flatMap(step -> step.due().stream()).findFirst().ifPresent(due -> due.addThemeName("primary"));
        add(Blocks.div(
                "pair",
                IntStream.range(0, steps.size())
                        .mapToObj(index -> steps.get(index).draw(index + 1, steps.size()))));
    }
}
