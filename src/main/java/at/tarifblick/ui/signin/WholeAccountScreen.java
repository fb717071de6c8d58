package at.tarifblick.ui.signin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.identity.Invitations;
import at.tarifblick.identity.SignUp;
import at.tarifblick.identity.SignedIn;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Form;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.ui.web.Entrance;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Optional;
import java.util.regex.Pattern;

/** Lets a holder who signed in by a code alone open the whole account. It asks for the same proofs as a first sign-in. */
@Route(value = Entrance.WHOLE_ACCOUNT, layout = Shell.class)
@PermitAll
public class WholeAccountScreen extends Screen {
    private static final String BACK_TO = "then";
    private static final Pattern OF_A_LINE = Pattern.compile("line/\\d{1,18}(/[a-z0-9-]{1,30}){0,3}");

    private final SignUp signUp;
    private final Invitations invitations;
    private final Entrance entrance;
    private final Lines lines;
    private final Outbox outbox;

    WholeAccountScreen(SignUp signUp, Invitations invitations, Entrance entrance, Lines lines, Outbox outbox) {
        super(Page.ACCOUNT);
        this.signUp = signUp;
        this.invitations = invitations;
        this.entrance = entrance;
        this.lines = lines;
        this.outbox = outbox;
    }

    /** The way here, for a login that was made by code. */
    public static Optional<Component> row() {
        return Viewer.session()
                .filter(SignedIn::isByCode)
                .map(session -> Row.of(t("sign-in.whole.row"))
                        .icon("account")
                        .note(t("sign-in.whole.row-note"))
                        .leadingTo(Entrance.WHOLE_ACCOUNT));
    }

    /** Its address, for going on to a line's page afterwards. */
    public static String leadingBackTo(String path) {
        return Entrance.WHOLE_ACCOUNT + (OF_A_LINE.matcher(path).matches() ? "?" + BACK_TO + "=" + path : "");
    }

    @Override
    public String getPageTitle() {
        return t("sign-in.whole");
    }

    @Override
    protected Optional<String> parentAddress() {
        return Optional.of(Page.ACCOUNT.path());
    }

    @Override
    protected void draw() {
        var session = Viewer.session().orElseThrow();
        if (!session.isByCode()) {
            add(Blocks.empty(
                    t(Viewer.decides() ? "sign-in.whole.open" : "sign-in.whole.invited"),
                    t(Viewer.decides() ? "sign-in.whole.open-text" : "sign-in.whole.invited-text"),
                    Blocks.linkButton(t("error.home"), "./")));
            return;
        }
        var number = lines.firstOf(session.actor()).number();
        var ways = Blocks.div("pair");
        if (outbox.sendsWebhooks()) {
            ways.add(byCode(session, number));
        }
        if (outbox.sendsMail()) {
            ways.add(byMail(number));
        }
        add(Blocks.paragraph(t("sign-in.whole.lead", number)), ways, Blocks.quiet(t("sign-in.whole.hotline")));
    }

    /** All fields show at once, as a phone may reload the page while its owner reads the SMS. */
    private Component byCode(SignedIn session, SubscriberNumber number) {
        var code = Fields.answeringFor(Fields.code(t("sign-in.code")), "wrong-code", "code-expired");
        var invoice = new InvoiceFields();
        var password = Fields.password(t("sign-in.whole.password"), true);
        var send = Blocks.button(t("sign-in.first.by-sms"), () -> {
            signUp.sendCode(number, Viewer.address());
            Blocks.toast(t("sign-in.whole.code-sent", number));
            code.focus();
        });
        return Blocks.card(
                t("sign-in.whole.by-code"),
                Blocks.div("actions", send),
                new Form(
                        t("sign-in.whole"),
                        () -> entrance.enter(
                                signUp.openWholeAccount(
                                        session,
                                        Fields.required(code),
                                        invoice.details(),
                                        password.getValue(),
                                        Viewer.address()),
                                parameter(BACK_TO)
                                        .filter(OF_A_LINE.asMatchPredicate())
                                        .orElse("./")),
                        code,
                        invoice,
                        password));
    }

    private Component byMail(SubscriberNumber number) {
        var action = Blocks.announced("stack");
        action.add(Blocks.div("actions", Blocks.button(t("sign-in.first.by-mail"), () -> {
            invitations.requestReset(number.toString(), Viewer.address());
            Blocks.replace(action, Blocks.alert(Level.FINE, t("sign-in.forgot.sent"), t("sign-in.whole.mail-sent")));
        })));
        return Blocks.card(t("sign-in.whole.by-mail"), Blocks.paragraph(t("sign-in.first.mail-text")), action);
    }
}
