package at.tarifblick.ui.signin;

import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.shell.Lines;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;

/** An address for a lost phone that needs no line's id. Whoever is not signed in comes back here afterwards. */
@Route(LostPhoneEntry.PATH)
@PermitAll
public class LostPhoneEntry extends Div implements BeforeEnterObserver {
    static final String PATH = "lost-phone";

    private final Lines lines;

    LostPhoneEntry(Lines lines) {
        this.lines = lines;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        var actor = Viewer.actor();
        event.forwardTo(
                actor.isStaff()
                        ? Page.SEARCH.path()
                        : Page.lostPhone(lines.firstOf(actor).id()));
    }
}
