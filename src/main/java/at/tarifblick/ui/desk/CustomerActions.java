package at.tarifblick.ui.desk;

import static at.tarifblick.ui.Viewer.t;
import static at.tarifblick.ui.desk.ContractActions.action;

import at.tarifblick.access.Role;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Customers;
import at.tarifblick.identity.Account;
import at.tarifblick.identity.Accounts;
import at.tarifblick.identity.Invitations;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.ContactFields;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.router.QueryParameters;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** What staff can do for a customer, whichever of their numbers is open. */
@Component
class CustomerActions {
    private final Customers customers;
    private final Accounts accounts;
    private final Invitations invitations;
    private final Outbox outbox;

    CustomerActions(Customers customers, Accounts accounts, Invitations invitations, Outbox outbox) {
        this.customers = customers;
        this.accounts = accounts;
        this.invitations = invitations;
        this.outbox = outbox;
    }

    List<Button> buttons(Screen screen, Customer customer) {
        var saved = screen.done(t("common.saved"));
        var account = accounts.ofCustomer(Viewer.actor(), customer.id());
        var buttons = new ArrayList<Button>();
        buttons.add(action("desk.edit-contact", title -> {
            var fields = new ContactFields(customer.contact());
            new Confirmation(title, fields.contactFields())
                    .forCustomer()
                    .ask(
                            t("common.save"),
                            actor -> customers.changeContact(actor, customer.id(), fields.contact()),
                            saved);
        }));
        buttons.add(action(
                account.filter(Account::hasPassword).isPresent() ? "desk.send-reset" : "desk.invite",
                title -> invite(title, screen, customer)));
        account.ifPresent(existing -> buttons.add(action(
                existing.isEnabled() ? "desk.disable" : "desk.enable",
                title -> new Confirmation(
                                title,
                                Blocks.paragraph(t(existing.isEnabled() ? "desk.disable-text" : "desk.enable-text")))
                        .forCustomer()
                        .ask(title, actor -> accounts.enable(actor, existing.id(), !existing.isEnabled()), saved))));
        buttons.add(action(
                "desk.add-number",
                title -> UI.getCurrent()
                        .navigate(
                                Page.NEW_CUSTOMER.path(),
                                QueryParameters.of("customer", Long.toString(customer.id())))));
        return buttons;
    }

    private void invite(String title, Screen screen, Customer customer) {
        if (outbox.sendsMail() || Viewer.actor().role() != Role.ADMINISTRATOR) {
            new Confirmation(
                            title,
                            Blocks.paragraph(
                                    t("desk.invite-text", customer.contact().email())))
                    .forCustomer()
                    .ask(
                            title,
                            actor -> invitations.inviteCustomer(actor, customer.id()),
                            screen.done(t("desk.invited")));
        } else {
            new Confirmation(title, Blocks.paragraph(t("desk.invite-by-hand")))
                    .forCustomer()
                    .ask(
                            t("desk.make-link"),
                            actor -> Confirmation.showOnce(
                                    title,
                                    t("admin.staff.link-text"),
                                    invitations.linkForCustomer(actor, customer.id())),
                            screen::refresh);
        }
    }
}
