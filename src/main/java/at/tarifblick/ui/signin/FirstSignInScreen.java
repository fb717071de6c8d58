package at.tarifblick.ui.signin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.control.Level;
import at.tarifblick.identity.Invitations;
import at.tarifblick.identity.SignUp;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Form;
import at.tarifblick.ui.shell.PublicFrame;
import at.tarifblick.ui.web.Entrance;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import java.util.Optional;

/** A subscriber sets up their own access, by a code to the phone or a link by mail. */
@Route(value = SignUp.PATH, layout = PublicFrame.class)
@AnonymousAllowed
public class FirstSignInScreen extends Div implements HasDynamicTitle {
    private final SignUp signUp;
    private final Entrance entrance;
    private final Div body = Blocks.announced("stack");

    FirstSignInScreen(SignUp signUp, Invitations invitations, Entrance entrance, Outbox outbox) {
        this.signUp = signUp;
        this.entrance = entrance;
        setClassName("card");
        if (outbox.sendsWebhooks()) {
            var number = Fields.text(t("common.number"), 40);
            number.setAutocomplete(Autocomplete.TEL);
            body.add(
                    new Form(t("sign-in.first.by-sms"), () -> sendCode(number), number),
                    Blocks.div("actions", Blocks.button(t("sign-in.first.have-code"), () -> askForCode(number))));
        }
        if (outbox.sendsMail()) {
            var login = Fields.text(t("sign-in.login"), 200);
            var form = new Form(
                    t("sign-in.first.by-mail"),
                    () -> {
                        invitations.requestReset(Fields.required(login), Viewer.address());
                        Blocks.replace(
                                body,
                                Blocks.alert(Level.FINE, t("sign-in.forgot.sent"), t("sign-in.forgot.sent-text")));
                    },
                    Blocks.quiet(t("sign-in.first.mail-text")),
                    login);
            body.add(outbox.sendsWebhooks() ? Blocks.details(t("sign-in.first.or-mail"), form) : form);
        }
        if (body.getComponentCount() == 0) {
            body.add(Blocks.paragraph(t("sign-in.forgot.no-mail")));
        }
        add(new H1(getPageTitle()), body, Blocks.link(t("sign-in.back"), "sign-in"));
    }

    @Override
    public String getPageTitle() {
        return t("sign-in.first");
    }

    private void sendCode(TextField typed) {
        signUp.sendCode(numberIn(typed), Viewer.address());
        askForCode(typed);
    }

    /** A phone may reload the page while its owner reads the SMS, so this is open to someone who has a code already. */
    private void askForCode(TextField typed) {
        var code = Fields.code(t("sign-in.code"));
        var password = Fields.password(t("sign-in.new-password"), true);
        var whole = new RadioButtonGroup<Boolean>(t("sign-in.first.holder"), List.of(true, false));
        whole.setItemLabelGenerator(yes -> t(yes ? "sign-in.first.holder.yes" : "sign-in.first.holder.no"));
        whole.setRequiredIndicatorVisible(true);
        var invoice = new InvoiceFields();
        var lineOnly = Blocks.quiet(t("sign-in.first.line-only"));
        invoice.setVisible(false);
        lineOnly.setVisible(false);
        whole.addValueChangeListener(change -> {
            invoice.setVisible(change.getValue());
            lineOnly.setVisible(!change.getValue());
        });
        var number = Fields.text(t("common.number"), 40);
        number.setValue(typed.getValue());
        var again = Blocks.link(t("sign-in.first.again"), SignUp.PATH);
        again.setRouterIgnore(true);
        Blocks.replace(
                body,
                Blocks.paragraph(t("sign-in.first.sent")),
                new Form(
                        t("sign-in.first.finish"),
                        () -> entrance.enter(signUp.setUp(
                                numberIn(number),
                                Fields.required(code),
                                whole.getOptionalValue().orElseThrow(() -> Fields.refusal(whole, "holder-unanswered"))
                                        ? Optional.of(invoice.details())
                                        : Optional.empty(),
                                password.getValue(),
                                Viewer.address())),
                        number,
                        Fields.answeringFor(code, "wrong-code", "code-expired"),
                        whole,
                        invoice,
                        lineOnly,
                        password),
                again);
        (number.isEmpty() ? number : code).focus();
    }

    private static SubscriberNumber numberIn(TextField field) {
        return SubscriberNumber.tryParse(Fields.required(field))
                .orElseThrow(() -> new Refused("not-a-subscriber", field.getValue()));
    }
}
