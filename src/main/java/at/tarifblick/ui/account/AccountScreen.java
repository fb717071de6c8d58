package at.tarifblick.ui.account;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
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
import at.tarifblick.ui.components.Form;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.shell.LanguageChoice;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.ui.signin.WholeAccountScreen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Optional;

@Route(value = "account", layout = Shell.class)
@PermitAll
public class AccountScreen extends Screen {
    private final SessionsCard sessions;
    private final FactorCards factors;
    private final EmailChanges emails;
    private final OwnAccount account;
    private final Customers customers;
    private final Audit audit;
    private final LanguageChoice languages;

    AccountScreen(
            OwnAccount account,
            Customers customers,
            Audit audit,
            LanguageChoice languages,
            EmailChanges emails,
            FactorCards factors,
            SessionsCard sessions) {
        super(Page.ACCOUNT);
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
        var cards = Blocks.div("pair");
        var customer = Optional.of(actor.customerId()).filter(id -> id != 0).map(id -> customers.get(actor, id));
        customer.ifPresent(own -> {
            Subject.mark(this, Subject.of(own));
            cards.add(contact(own));
        });
        if (account.hasPassword(actor)) {
            cards.add(password());
        }
        factors.draw(this).forEach(cards::add);
        cards.add(sessions.draw(this), language());
        customer.ifPresent(own -> cards.add(numbers(own), accesses(own)));
        add(cards);
    }

    private Component language() {
        var shown = Viewer.texts().language();
        boolean ofBrowser = shown != account.languageOf(Viewer.actor());
        var actions = Blocks.div("actions", languages.toggle());
        if (ofBrowser) {
            actions.add(languages.button(t("account.language-adopt"), shown));
        }
        return Blocks.card(
                t("account.language"),
                Blocks.paragraph(t(ofBrowser ? "account.language-of-browser" : "account.language-text")),
                actions);
    }

    private Component contact(Customer customer) {
        var contact = customer.contact();
        return Blocks.card(
                t("account.contact"),
                Blocks.div(
                        "facts",
                        Blocks.fact(t("common.name"), contact.name()),
                        Blocks.fact(t("invoice.customer"), customer.number()),
                        Blocks.fact(t("common.email"), contact.email()),
                        Blocks.fact(t("common.address"), String.join(", ", contact.addressLines()))),
                Blocks.div(
                        "actions",
                        Blocks.button(t("account.move"), () -> move(customer)),
                        Blocks.button(t("account.new-email"), this::changeEmail)),
                Blocks.quiet(t("account.contact-text")));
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
        var email = Fields.text(t("account.email"), 200);
        var password = Fields.password(t("account.current-password"), false);
        new Confirmation(t("account.new-email"), email, password, Blocks.quiet(t("account.new-email-text")))
                .ask(
                        t("account.send-link"),
                        actor -> emails.ask(actor, email.getValue(), password.getValue()),
                        done(t("account.link-sent")));
    }

    private Component password() {
        var current = Fields.password(t("account.current-password"), false);
        var wanted = Fields.password(t("sign-in.new-password"), true);
        return Blocks.card(
                t("sign-in.password"),
                new Form(
                        t("account.change-password"),
                        () -> {
                            account.changePassword(
                                    Viewer.session().orElseThrow(), current.getValue(), wanted.getValue());
                            done(t("account.password-changed")).run();
                        },
                        current,
                        wanted));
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
                                    throw new Refused("declaration-missing");
                                }
                                customers.declareFullNumbers(actor, customer.id(), true);
                            },
                            done(t("common.saved")));
        };
        return Blocks.card(
                t("account.numbers"),
                Blocks.paragraph(from == null ? t("account.numbers.masked") : t("account.numbers.full", from)),
                Blocks.div(
                        "actions",
                        Blocks.button(t(from == null ? "account.numbers.show" : "account.numbers.hide"), change)));
    }

    private Component accesses(Customer customer) {
        var times = audit.accesses(Viewer.actor(), customer.id());
        var card = Blocks.card(
                t("account.accesses"),
                Blocks.paragraph(t(times.isEmpty() ? "account.accesses-none" : "account.accesses-text")));
        if (!times.isEmpty()) {
            card.add(new UnorderedList(times.stream()
                    .map(Viewer.formats()::dateTime)
                    .distinct()
                    .map(ListItem::new)
                    .toArray(ListItem[]::new)));
        }
        return card;
    }
}
