package at.tarifblick.ui.signin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.identity.SignIn;
import at.tarifblick.identity.SignUp;
import at.tarifblick.operator.Operator;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.help.Hotline;
import at.tarifblick.ui.shell.PublicFrame;
import at.tarifblick.ui.web.Entrance;
import at.tarifblick.ui.web.SessionEnd;
import at.tarifblick.ui.web.SsoSettings;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.textfield.Autocapitalize;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.ObjectProvider;

@Route(value = "sign-in", layout = PublicFrame.class)
@AnonymousAllowed
public class SignInScreen extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final Operator operator;
    private final SsoSettings sso;
    private final Entrance entrance;
    private final SignIn signIn;
    private final ObjectProvider<SignInHints> hints;

    SignInScreen(
            ObjectProvider<SignInHints> hints, SignIn signIn, Entrance entrance, SsoSettings sso, Operator operator) {
        this.operator = operator;
        this.sso = sso;
        this.entrance = entrance;
        this.signIn = signIn;
        this.hints = hints;
        setClassName("stack");
    }

    @Override
    public String getPageTitle() {
        return t("sign-in.title");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (Viewer.session().isPresent()) {
            event.forwardTo("");
            return;
        }
        var flags = event.getLocation().getQueryParameters().getParameters().keySet();
        boolean phoneLost = Entrance.leadsTo(LostPhoneEntry.PATH);
        var card = Blocks.div(
                "card", new H1(getPageTitle()), Blocks.quiet(t(phoneLost ? "sign-in.lost.lead" : "sign-in.lead")));
        for (var flag : List.of("error", "wait", "password-set", "no-role", "sso-failed")) {
            if (flags.contains(flag)) {
                var message = Blocks.alert(
                        flag.equals("password-set") ? Level.FINE : Level.REACHED, t("sign-in." + flag), "");
                message.getElement().setAttribute("role", "alert");
                card.add(message);
            }
        }
        if (flags.isEmpty() && !phoneLost) {
            card.add(whySignedOut());
        }
        card.add(
                form(),
                PasskeyButton.of(signIn, entrance),
                Blocks.link(t("sign-in.forgot"), "forgot-password"),
                Blocks.link(t("sign-in.first.link"), SignUp.PATH));
        if (!phoneLost) {
            // A request of its own, so that it is remembered as the place to go after signing in.
            var lost = Blocks.link(t("sign-in.lost.link"), LostPhoneEntry.PATH);
            lost.setRouterIgnore(true);
            card.add(lost);
        }
        if (sso.isOn()) {
            var link = Blocks.link(t("sign-in.sso"), SsoSettings.START);
            link.setRouterIgnore(true);
            card.add(link);
        }
        Blocks.replace(this, card);
        if (phoneLost) {
            add(Blocks.card(
                    t("sign-in.lost.no-way"),
                    Blocks.paragraph(t("sign-in.lost.no-way-text")),
                    Row.list(Hotline.row(operator).stream())));
        }
        hints.ifAvailable(more -> add(more.draw()));
    }

    /** Of a session that ran out or lost its cookie only the tab knows, so {@code session.js} lets that message show. */
    private Component whySignedOut() {
        var end = SessionEnd.before(VaadinServletRequest.getCurrent());
        if (end.equals(Optional.of(SessionEnd.SIM_LOCKED))) {
            var locked = Blocks.alert(Level.FINE, t("help.lost.locked"), t("sign-in.ended.sim-locked"));
            locked.add(Blocks.paragraph(t("sign-in.ended.sim-locked-next")), Row.list(Hotline.row(operator).stream()));
            locked.getElement().setAttribute("role", "alert");
            return locked;
        }
        var message = Blocks.alert(
                Level.NEAR,
                t("sign-in.ended"),
                end.map(known -> t("sign-in.ended", known)).orElse(t("sign-in.ended.lost")));
        message.add(Blocks.span("if-typed", t("sign-in.ended.typed")));
        message.setClassName("if-was-signed-in", end.isEmpty());
        message.getElement().setAttribute("role", "alert");
        return message;
    }

    /** A plain form, so that password managers know it and Spring Security takes its post. */
    private static Component form() {
        var login = new TextField(t("sign-in.login"));
        login.setAutocomplete(Autocomplete.USERNAME);
        login.setAutocapitalize(Autocapitalize.NONE);
        login.getElement().setAttribute("name", "username");
        Entrance.takeTypedLogin().ifPresent(login::setValue);
        var password = Fields.password(t("sign-in.password"), false);
        password.setValueChangeMode(null);
        password.getElement().setAttribute("name", "password");
        (login.isEmpty() ? login : password).setAutofocus(true);
        var submit = new NativeButton(t("sign-in.title"));
        submit.setClassName("button primary");
        var form = new HtmlContainer("form", login, password, submit);
        form.setClassName("stack");
        form.getElement().setAttribute("method", "post").setAttribute("action", "sign-in");
        return form;
    }
}
