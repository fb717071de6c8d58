package at.tarifblick.ui.signin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.identity.OwnFactors;
import at.tarifblick.identity.SignIn;
import at.tarifblick.identity.Vouched;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.FactorDialogs;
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

/** Between a member of staff's password and their session. Someone who must have a factor, and has none, sets it up here. */
@Route(value = Entrance.SECOND_FACTOR, layout = PublicFrame.class)
@AnonymousAllowed
public class SecondFactorScreen extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final SignIn signIn;
    private final OwnFactors factors;
    private final Entrance entrance;

    SecondFactorScreen(SignIn signIn, OwnFactors factors, Entrance entrance) {
        this.signIn = signIn;
        this.factors = factors;
        this.entrance = entrance;
        setClassName("card");
    }

    @Override
    public String getPageTitle() {
        return t("sign-in.factor");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Blocks.replace(this, new H1(getPageTitle()));
        Entrance.halfway()
                .flatMap(vouched -> signIn.factorsOf(vouched)
                        .map(own -> own.app() || !own.passkeys().isEmpty() ? ask(vouched, own) : setUp(vouched)))
                .ifPresentOrElse(this::add, () -> add(Blocks.paragraph(t("refused.too-slow"))));
        add(Blocks.link(t("sign-in.back"), "sign-in"));
    }

    private Component ask(Vouched vouched, OwnFactors.Factors own) {
        var code = Fields.code(t(own.app() ? "sign-in.factor.code" : "sign-in.factor.recovery"));
        code.setAutofocus(own.app());
        var ways = Blocks.div(
                "stack",
                new Form(t("sign-in.title"), () -> entrance.enter(signIn.withCode(vouched, code.getValue())), code),
                Blocks.quiet(t("sign-in.factor.lost")));
        if (!own.passkeys().isEmpty()) {
            ways.addComponentAsFirst(PasskeyButton.of(signIn, entrance));
        }
        return ways;
    }

    private Component setUp(Vouched vouched) {
        var dialogs = new FactorDialogs(factors, vouched, added -> entrance.enter(added.session()));
        return Blocks.div(
                "stack",
                Blocks.paragraph(t("sign-in.factor.set-up")),
                Blocks.div(
                        "actions",
                        Blocks.primary(t("account.passkey-add"), () -> dialogs.passkey(t("account.passkey"))),
                        Blocks.button(t("account.app-add"), dialogs::app)));
    }
}
