package at.tarifblick.ui.shell;

import at.tarifblick.access.Role;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;

/** Leads subscribers to their first running line, agents to the search, and administrators to their home. */
@Route("")
@PermitAll
public class Home extends Div implements BeforeEnterObserver {
    private final Lines lines;

    Home(Lines lines) {
        this.lines = lines;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        var actor = Viewer.actor();
        if (actor.isStaff()) {
            event.forwardTo((actor.role() == Role.ADMINISTRATOR ? Page.HOME : Page.SEARCH).path());
            return;
        }
        event.forwardTo(lines.overviewOf(actor, lines.firstOf(actor)));
    }
}
