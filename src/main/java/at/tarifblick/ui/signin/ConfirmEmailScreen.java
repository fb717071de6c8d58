package at.tarifblick.ui.signin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.identity.EmailChanges;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Form;
import at.tarifblick.ui.shell.PublicFrame;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;

/** It takes a press, as mail programs open links by themselves. */
@Route(value = "email/:token", layout = PublicFrame.class)
@AnonymousAllowed
public class ConfirmEmailScreen extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final EmailChanges changes;

    ConfirmEmailScreen(EmailChanges changes) {
        this.changes = changes;
        setClassName("card");
    }

    @Override
    public String getPageTitle() {
        return t("mail.confirm.subject");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        var token = event.getRouteParameters().get("token").orElse("");
        changes.addressOf(token)
                .ifPresentOrElse(
                        address -> Blocks.replace(
                                this,
                                new H1(getPageTitle()),
                                new Form(
                                        t("account.confirm"),
                                        () -> {
                                            changes.confirm(token);
                                            Blocks.replace(
                                                    this,
                                                    new H1(t("mail.changed.subject")),
                                                    Blocks.paragraph(address),
                                                    Blocks.link(t("error.home"), "./"));
                                        },
                                        Blocks.paragraph(address))),
                        () -> Blocks.replace(
                                this,
                                new H1(t("sign-in.link.expired")),
                                Blocks.paragraph(t("account.link-expired")),
                                Blocks.link(t("error.home"), "./")));
    }
}
