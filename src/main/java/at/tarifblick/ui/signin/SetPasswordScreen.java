package at.tarifblick.ui.signin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.identity.Invitations;
import at.tarifblick.identity.SignIn;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Form;
import at.tarifblick.ui.shell.PublicFrame;
import at.tarifblick.ui.web.Entrance;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;

/** Where invitation, reset and set-up links lead. Opening one does not use it up, as mail scanners open links too. */
@Route(value = "password/:token", layout = PublicFrame.class)
@AnonymousAllowed
public class SetPasswordScreen extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final Invitations invitations;
    private final SignIn signIn;
    private final Entrance entrance;
    private String title = "";

    SetPasswordScreen(Invitations invitations, SignIn signIn, Entrance entrance) {
        this.signIn = signIn;
        this.entrance = entrance;
        this.invitations = invitations;
        setClassName("card");
    }

    @Override
    public String getPageTitle() {
        return title;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        var token = event.getRouteParameters().get("token").orElse("");
        var purpose = invitations.purposeOf(token);
        title = purpose.map(known -> t("sign-in.link", known)).orElse(t("sign-in.link.expired"));
        Blocks.replace(this, new H1(title));
        purpose.ifPresentOrElse(
                known -> add(form(token, known)),
                () -> add(
                        Blocks.paragraph(t("refused.link-expired")),
                        Blocks.link(t("sign-in.link.again"), "forgot-password")));
    }

    private Form form(String token, Invitations.Purpose purpose) {
        var name = Fields.text(t("common.name"), 200);
        var email = Fields.text(t("common.email"), 200);
        var password = Fields.password(t("sign-in.new-password"), true);
        boolean first = purpose == Invitations.Purpose.FIRST_ADMINISTRATOR;
        (first ? name : password).setAutofocus(true);
        return new Form(
                t("sign-in.link.save"),
                () -> entrance.goOn(
                        first
                                ? signIn.asFirstAdministrator(
                                        token, name.getValue(), email.getValue(), password.getValue())
                                : signIn.withNewPassword(token, password.getValue(), Viewer.address())),
                first ? new Component[] {name, email, password} : new Component[] {password});
    }
}
