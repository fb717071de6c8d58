package at.tarifblick.ui.account;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.identity.OpenSessions;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;

/** Where someone is signed in. */
@SpringComponent
class SessionRows {

    private final OpenSessions sessions;

    SessionRows(OpenSessions sessions) {
        this.sessions = sessions;
    }

    Component draw(Screen screen) {
        var own = Viewer.session().orElseThrow();
        var all = sessions.of(own);
        var rows = all.stream()
                .map(open -> Row.of(open.device().isEmpty() ? t("account.unknown-device") : open.device())
                        .note(t("account.session", open.address(), open.began(), open.seen()))
                        .plain(
                                open.isThisOne()
                                        ? Blocks.badge(Level.FINE, t("account.this-session"))
                                        : ending(screen, "account.end-session", () -> sessions.end(own, open.id()))));
        var group = Row.group(t("account.sessions"), rows);
        if (all.size() > 2) {
            group.add(Blocks.div("actions", ending(screen, "account.end-others", () -> sessions.endOthers(own))));
        }
        return group;
    }

    private static Component ending(Screen screen, String key, Runnable action) {
        return Blocks.button(t(key), () -> {
            action.run();
            screen.finish(t("account.session-ended"));
        });
    }
}
