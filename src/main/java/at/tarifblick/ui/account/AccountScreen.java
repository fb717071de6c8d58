package at.tarifblick.ui.account;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Customers;
import at.tarifblick.identity.EmailChanges;
import at.tarifblick.identity.OwnAccount;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.ContactFields;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.shell.LanguageChoice;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.ui.signin.WholeAccountScreen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.spring.security.AuthenticationContext;
import jakarta.annotation.security.PermitAll;
import java.util.Collections;
import java.util.stream.Stream;

/** Whoever is signed in: their contact data, their ways in, their privacy and their language. */
@Route(value = "account", layout = Shell.class)
@PermitAll
public class AccountScreen extends Screen {
    private final SessionRows sessions;
    private final FactorRows factors;
    private final EmailChanges emails;
    private final OwnAccount account;
    private final Customers customers;
    private final Audit audit;
    private final LanguageChoice languages;
    private final AuthenticationContext authentication;

    AccountScreen(
            OwnAccount account,
            Customers customers,
            Audit audit,
            LanguageChoice languages,
            EmailChanges emails,
            FactorRows factors,
            SessionRows sessions,
            AuthenticationContext authentication) {
        super(Page.ACCOUNT);
        this.authentication = authentication;
        this.sessions = sessions;
        this.factors = factors;
        this.emails = emails;
        this.account = account;
        this.customers = customers;
        this.audit = audit;
        this.languages = languages;
    }

    @Override
    protected void draw() {
        var actor = Viewer.actor();
        WholeAccountScreen.row().map(Row::list).ifPresent(this::add);
        var left = Blocks.div("stack");
        var right = Blocks.div("stack");
        if (actor.customerId() != 0) {
            var customer = customers.get(actor, actor.customerId());
            Subject.mark(this, Subject.of(customer));
            left.add(
                    contact(customer),
                    Row.group(t("account.privacy"), Stream.of(numbers(customer), accesses(customer))));
        }
        var password = Stream.of(password()).filter(row -> account.hasPassword(actor));
        left.add(Row.group(t("account.language"), language()));
        right.add(Row.group(t("account.signing-in"), Stream.concat(password, factors.draw(this))), sessions.draw(this));
        var signOut = Blocks.button(t("nav.sign-out"), authentication::logout);
        signOut.addClassNames("sign-out", "phone-only");
        add(Blocks.div("pair", left, right), signOut);
    }

    private Stream<Component> language() {
        var shown = Viewer.texts().language();
        boolean ofBrowser = shown != account.languageOf(Viewer.actor());
        var actions = Blocks.div("actions", languages.toggle());
        var row = Row.of(t("common.language", shown))
                .note(t(ofBrowser ? "account.language-of-browser" : "account.language-text"))
                .plain(actions);
        if (ofBrowser) {
            actions.add(languages.button(t("account.language-adopt"), shown));
            row.addClassName("wraps");
        }
        return Stream.of(row);
    }

    private Component contact(Customer customer) {
        var contact = customer.contact();
        return Row.group(
                t("account.contact"),
                Stream.of(
                        Row.of(contact.name())
                                .note(t("account.customer", customer.number()))
                                .plain(),
                        Row.of(t("account.move"))
                                .note(String.join(", ", contact.addressLines()))
                                .opening(() -> move(customer)),
                        Row.of(t("account.new-email")).note(contact.email()).opening(this::changeEmail)));
    }

    private void move(Customer customer) {
        var fields = new ContactFields(customer.contact());
        new Confirmation(t("account.move"), fields.addressFields())
                .ask(
                        t("common.save"),
                        actor -> {
                            var moved = fields.withWholeAddress();
                            customers.moveHouse(
                                    actor,
                                    customer.id(),
                                    moved.street(),
                                    moved.postcode(),
                                    moved.city(),
                                    moved.country());
                        },
                        done(t("common.saved")));
    }

    private void changeEmail() {
        var email = Fields.answeringFor(Fields.text(t("account.email"), 200), "bad-email");
        var password = Fields.password(t("account.current-password"), false);
        new Confirmation(t("account.new-email"), email, password, Blocks.quiet(t("account.new-email-text")))
                .ask(
                        t("account.send-link"),
                        actor -> emails.ask(actor, email.getValue(), password.getValue()),
                        done(t("account.link-sent")));
    }

    private Component password() {
        return Row.of(t("account.change-password")).opening(() -> {
            var current = Fields.password(t("account.current-password"), false);
            var wanted = Fields.password(t("sign-in.new-password"), true);
            new Confirmation(t("account.change-password"), current, wanted)
                    .ask(
                            t("account.change-password"),
                            actor -> account.changePassword(
                                    Viewer.session().orElseThrow(), current.getValue(), wanted.getValue()),
                            done(t("account.password-changed")));
        });
    }

    private Component numbers(Customer customer) {
        var from = customer.fullNumbersFrom();
        Runnable change = () -> {
            if (from != null) {
                customers.declareFullNumbers(Viewer.actor(), customer.id(), false);
                done(t("common.saved")).run();
                return;
            }
            var declaration = new Checkbox(t("account.numbers.declaration"));
            new Confirmation(t("account.numbers.show"), Blocks.paragraph(t("account.numbers.future")), declaration)
                    .ask(
                            t("account.numbers.declare"),
                            actor -> {
                                if (!declaration.getValue()) {
                                    throw Fields.refusal(declaration, "declaration-missing");
                                }
                                customers.declareFullNumbers(actor, customer.id(), true);
                            },
                            done(t("common.saved")));
        };
        return Row.of(t("account.numbers.show"))
                .note(from == null ? t("account.numbers.masked") : t("account.numbers.full", from))
                .switching(from != null, change);
    }

    private Component accesses(Customer customer) {
        var times = audit.accesses(Viewer.actor(), customer.id());
        var row = Row.of(t("account.accesses"));
        if (times.isEmpty()) {
            return row.note(t("account.accesses-none")).plain();
        }
        return row.note(t("account.accesses-last", Collections.max(times)))
                .opening(() -> Sheet.showing(
                        t("account.accesses"),
                        Blocks.paragraph(t("account.accesses-text")),
                        Row.list(times.stream()
                                .map(Viewer.formats()::dateTime)
                                .distinct()
                                .map(time -> Row.of(time).plain()))));
    }
}
