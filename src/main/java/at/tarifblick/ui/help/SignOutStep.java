package at.tarifblick.ui.help;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Subscription;
import at.tarifblick.identity.LineUsers;
import at.tarifblick.identity.OpenSessions;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.ArrayList;

/** Ends the sessions that may be open on a lost phone: the viewer's others, and those of the line's own user. */
@SpringComponent
class SignOutStep {
    private final OpenSessions sessions;
    private final LineUsers users;

    SignOutStep(OpenSessions sessions, LineUsers users) {
        this.sessions = sessions;
        this.users = users;
    }

    LostPhoneStep of(Screen screen, Subscription line) {
        var own = Viewer.session().orElseThrow();
        var rows = new ArrayList<Component>();
        sessions.of(own).stream()
                .filter(open -> !open.isThisOne())
                .forEach(open -> rows.add(Row.of(open.device().isEmpty() ? t("help.lost.some-device") : open.device())
                        .note(t("help.lost.last-active", open.seen()))
                        .plain()));
        if (Viewer.decides() && users.isSignedIn(own.actor(), line)) {
            users.of(own.actor(), line)
                    .ifPresent(user -> rows.add(
                            Row.of(user.name()).note(t("help.lost.user")).plain()));
        }
        if (rows.isEmpty()) {
            return LostPhoneStep.finished(t("help.lost.signed-out"), Blocks.quiet(t("help.lost.password")));
        }
        return LostPhoneStep.toDo(
                t("help.lost.sign-out"),
                Blocks.button(t("help.lost.sign-out"), () -> {
                    sessions.endOthers(own);
                    if (Viewer.decides()) {
                        users.signOut(own.actor(), line.id());
                    }
                    screen.finish(t("help.lost.signed-out"));
                }),
                Row.list(rows.stream()));
    }
}
