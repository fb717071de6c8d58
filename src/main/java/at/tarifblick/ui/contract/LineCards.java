package at.tarifblick.ui.contract;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Errands;
import at.tarifblick.contract.Preferences;
import at.tarifblick.contract.Wishes;
import at.tarifblick.control.Level;
import at.tarifblick.identity.LineUsers;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.ContactFields;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.shell.LineScreen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.function.Function;

/** A line's name and user, what comes by post, and the customer's data. */
@SpringComponent
class LineCards {
    private final Preferences preferences;
    private final LineUsers users;
    private final Errands errands;

    LineCards(Preferences preferences, LineUsers users, Errands errands) {
        this.preferences = preferences;
        this.users = users;
        this.errands = errands;
    }

    Component number(LineScreen screen) {
        var line = screen.subscription();
        var user = users.of(Viewer.actor(), line);
        var saved = screen.done(t("common.saved"));
        return Blocks.card(
                line.name(),
                Blocks.paragraph(user.map(known -> t(
                                known.email().isEmpty()
                                        ? "contract.user-by-code"
                                        : known.hasPassword() ? "contract.user" : "contract.user-invited",
                                known.name(),
                                known.email()))
                        .orElse(t("contract.no-user"))),
                Blocks.div(
                        "actions",
                        Blocks.button(t("contract.name"), () -> {
                            var name = Fields.text(t("common.name"), Wishes.LONGEST_NAME);
                            name.setValue(line.wishes().name());
                            new Confirmation(t("contract.name"), name)
                                    .forCustomer()
                                    .ask(
                                            t("common.save"),
                                            actor -> preferences.name(actor, line.id(), name.getValue()),
                                            saved);
                        }),
                        user.isPresent()
                                ? Blocks.button(
                                        t("contract.user-remove"),
                                        () -> new Confirmation(
                                                        t("contract.user-remove"),
                                                        Blocks.paragraph(t("contract.user-remove-text")))
                                                .forCustomer()
                                                .ask(
                                                        t("contract.user-remove"),
                                                        actor -> users.remove(actor, line.id()),
                                                        saved))
                                : screen.isInService()
                                        ? Blocks.button(t("contract.user-invite"), () -> invite(screen))
                                        : new Span()));
    }

    private void invite(LineScreen screen) {
        var name = Fields.text(t("common.name"), 200);
        var email = Fields.text(t("common.email"), 200);
        new Confirmation(t("contract.user-invite"), name, email, Blocks.quiet(t("contract.user-text")))
                .forCustomer()
                .ask(
                        t("contract.user-send"),
                        actor -> users.invite(
                                actor,
                                screen.subscription().id(),
                                ContactFields.parsed(name, Function.identity(), "field-missing"),
                                email.getValue()),
                        screen.done(t("contract.user-sent")));
    }

    Component post(LineScreen screen, Customer customer) {
        var line = screen.subscription();
        boolean paper = errands.wantsPaper(Viewer.actor(), customer.id());
        var address = String.join(", ", customer.contact().addressLines());
        var choice = t(paper ? "contract.paper-off" : "contract.paper-on");
        var actions = Blocks.div(
                "actions",
                Blocks.button(
                        choice,
                        () -> new Confirmation(choice, Blocks.paragraph(t("contract.paper-text")))
                                .forCustomer()
                                .ask(
                                        choice,
                                        actor -> errands.choosePaper(actor, customer.id(), !paper),
                                        screen.done(t("common.saved")))));
        var card = Blocks.card(
                t("contract.post"),
                Blocks.div(
                        "facts",
                        Blocks.fact(t("common.address"), address.isEmpty() ? "–" : address),
                        Blocks.fact(
                                t("nav.invoices"),
                                t(
                                        customer.contact().email().isEmpty() && !address.isEmpty()
                                                ? "contract.by-post"
                                                : paper ? "contract.on-paper" : "contract.online"))));
        if (errands.isSimOrdered(line)) {
            card.add(Blocks.alert(Level.FINE, t("refused.sim-ordered"), ""));
            actions.add(Blocks.button(
                    t("contract.sim-cancel"),
                    () -> new Confirmation(t("contract.sim-cancel"))
                            .forCustomer()
                            .ask(
                                    t("contract.sim-cancel"),
                                    actor -> errands.cancelSim(actor, line.id()),
                                    screen.done(t("common.saved")))));
        } else if (screen.isInService()) {
            actions.add(Blocks.button(t("contract.sim"), () -> {
                var price = errands.priceOfSim(line);
                new Confirmation(
                                t("contract.sim"),
                                Blocks.div(
                                        "facts",
                                        Blocks.fact(
                                                t("refills.price"),
                                                Viewer.formats().money(price)),
                                        Blocks.fact(t("common.address"), address)),
                                Blocks.quiet(t("contract.sim-text")))
                        .forCustomer()
                        .ask(
                                t(price.isZero() ? "contract.sim" : "common.order"),
                                actor -> errands.orderSim(actor, line.id(), price),
                                screen.done(t("notice.sim-ordered.title")));
            }));
        }
        card.add(actions);
        if (!Viewer.actor().isStaff()) {
            card.add(Blocks.link(t("account.move"), Page.ACCOUNT.path()));
        }
        return card;
    }

    Component data(LineScreen screen) {
        return Blocks.card(
                t("contract.data"),
                Blocks.paragraph(t("contract.data-text")),
                Blocks.div(
                        "actions",
                        Blocks.download(
                                t("contract.data-download"),
                                "line/" + screen.subscription().id() + "/data")));
    }
}
