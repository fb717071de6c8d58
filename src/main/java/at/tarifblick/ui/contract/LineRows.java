package at.tarifblick.ui.contract;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Errands;
import at.tarifblick.contract.Preferences;
import at.tarifblick.contract.Wishes;
import at.tarifblick.identity.LineUsers;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.ContactFields;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.LineScreen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.function.Function;
import java.util.stream.Stream;

/** A line's name and user, and what comes by post. */
@SpringComponent
class LineRows {
    private final Preferences preferences;
    private final LineUsers users;
    private final Errands errands;

    LineRows(Preferences preferences, LineUsers users, Errands errands) {
        this.preferences = preferences;
        this.users = users;
        this.errands = errands;
    }

    Stream<Component> number(LineScreen screen) {
        var line = screen.subscription();
        var naming = Row.of(t("contract.name")).note(line.wishes().name()).opening(() -> name(screen));
        var user = users.of(Viewer.actor(), line);
        if (user.isPresent()) {
            var known = user.get();
            var state = known.email().isEmpty()
                    ? "contract.user-by-code"
                    : known.hasPassword() ? "contract.user" : "contract.user-invited";
            var remove = t("contract.user-remove");
            return Stream.of(
                    naming,
                    Row.of(remove)
                            .note(t(state, known.name(), known.email()))
                            .opening(() -> new Confirmation(remove, Blocks.paragraph(t("contract.user-remove-text")))
                                    .forCustomer()
                                    .ask(
                                            remove,
                                            actor -> users.remove(actor, line.id()),
                                            screen.done(t("common.saved")))));
        }
        return screen.isInService()
                ? Stream.of(
                        naming,
                        Row.of(t("contract.user-invite"))
                                .note(t("contract.no-user"))
                                .opening(() -> invite(screen)))
                : Stream.of(naming);
    }

    private void name(LineScreen screen) {
        var line = screen.subscription();
        var name = Fields.text(t("common.name"), Wishes.LONGEST_NAME);
        name.setValue(line.wishes().name());
        new Confirmation(t("contract.name"), name)
                .forCustomer()
                .ask(
                        t("common.save"),
                        actor -> preferences.name(actor, line.id(), name.getValue()),
                        screen.done(t("common.saved")));
    }

    private void invite(LineScreen screen) {
        var name = Fields.text(t("common.name"), 200);
        var email = Fields.answeringFor(Fields.text(t("common.email"), 200), "bad-email", "no-email", "email-taken");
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

    Stream<Component> post(LineScreen screen, Customer customer) {
        var address = String.join(", ", customer.contact().addressLines());
        var where = Row.of(t("common.address")).note(address.isEmpty() ? "–" : address);
        var rows = Stream.<Component>builder()
                .add(Viewer.actor().isStaff() ? where.plain() : where.leadingTo(Page.ACCOUNT.path()))
                .add(
                        customer.contact().email().isEmpty() && !address.isEmpty()
                                ? Row.of(t("nav.invoices"))
                                        .state(t("contract.by-post"))
                                        .plain()
                                : paper(screen, customer));
        var line = screen.subscription();
        if (errands.isSimOrdered(line)) {
            var cancel = t("contract.sim-cancel");
            rows.add(Row.of(cancel)
                    .note(t("refused.sim-ordered"))
                    .opening(() -> new Confirmation(cancel)
                            .forCustomer()
                            .ask(
                                    cancel,
                                    actor -> errands.cancelSim(actor, line.id()),
                                    screen.done(t("common.saved")))));
        } else if (screen.isInService()) {
            rows.add(Row.of(t("contract.sim")).opening(() -> orderSim(screen, address)));
        }
        return rows.build();
    }

    private Component paper(LineScreen screen, Customer customer) {
        boolean paper = errands.wantsPaper(Viewer.actor(), customer.id());
        var choice = t(paper ? "contract.paper-off" : "contract.paper-on");
        return Row.of(t("contract.paper"))
                .note(t(paper ? "contract.on-paper" : "contract.online"))
                .switching(
                        paper,
                        () -> new Confirmation(choice, Blocks.paragraph(t("contract.paper-text")))
                                .forCustomer()
                                .ask(
                                        choice,
                                        actor -> errands.choosePaper(actor, customer.id(), !paper),
                                        screen.done(t("common.saved"))));
    }

    private void orderSim(LineScreen screen, String address) {
        var line = screen.subscription();
        var price = errands.priceOfSim(line);
        new Confirmation(
                        t("contract.sim"),
                        Blocks.div(
                                "facts",
                                Blocks.fact(t("refills.price"), Viewer.formats().money(price)),
                                Blocks.fact(t("common.address"), address)),
                        Blocks.quiet(t("contract.sim-text")))
                .forCustomer()
                .ask(
                        t(price.isZero() ? "contract.sim" : "common.order"),
                        actor -> errands.orderSim(actor, line.id(), price),
                        screen.done(t("notice.sim-ordered.title")));
    }
}
