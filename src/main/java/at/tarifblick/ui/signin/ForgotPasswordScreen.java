package at.tarifblick.ui.signin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.identity.Invitations;
import at.tarifblick.identity.SignUp;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Form;
import at.tarifblick.ui.shell.PublicFrame;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;

@Route(value = "forgot-password", layout = PublicFrame.class)
@AnonymousAllowed
public class ForgotPasswordScreen extends Div implements HasDynamicTitle {
    ForgotPasswordScreen(Invitations invitations, Outbox outbox) {
        setClassName("card");
        var login = Fields.text(t("sign-in.login"), 200);
        login.setAutofocus(true);
        var body = Blocks.announced("stack");
        if (outbox.sendsMail()) {
            body.add(
                    Blocks.quiet(t("sign-in.forgot.lead")),
                    new Form(
                            t("sign-in.forgot.send"),
                            () -> {
                                invitations.requestReset(Fields.required(login), Viewer.address());
                                Blocks.replace(
                                        body,
                                        Blocks.alert(
                                                Level.FINE, t("sign-in.forgot.sent"), t("sign-in.forgot.sent-text")));
                            },
                            login));
        } else {
            body.add(Blocks.paragraph(t("sign-in.forgot.no-mail")));
        }
        if (outbox.sendsWebhooks()) {
            body.add(Blocks.link(t("sign-in.forgot.by-sms"), SignUp.PATH));
        }
        add(new H1(getPageTitle()), body, Blocks.link(t("sign-in.back"), "sign-in"));
    }

    @Override
    public String getPageTitle() {
        return t("sign-in.forgot");
    }
}
