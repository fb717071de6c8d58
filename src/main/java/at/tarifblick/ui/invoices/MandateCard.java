package at.tarifblick.ui.invoices;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Mandate;
import at.tarifblick.contract.Mandates;
import at.tarifblick.payments.Creditor;
import at.tarifblick.payments.OwnMandates;
import at.tarifblick.storage.Columns;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;

/** Gives, changes and revokes a direct debit mandate. */
@SpringComponent
class MandateCard {

    private final Mandates mandates;
    private final OwnMandates own;
    private final Creditor creditor;
    private final Customers customers;

    MandateCard(Mandates mandates, OwnMandates own, Creditor creditor, Customers customers) {
        this.mandates = mandates;
        this.own = own;
        this.creditor = creditor;
        this.customers = customers;
    }

    /** Absent where the operator draws no debits. */
    Optional<Component> draw(LineScreen screen) {
        long customerId = screen.subscription().customerId();
        var mandate = mandates.of(Viewer.actor(), customerId);
        if (mandate.isEmpty() && !creditor.drawsDebits()) {
            return Optional.empty();
        }
        var actions = Blocks.div(
                "actions",
                Blocks.button(
                        t(mandate.isEmpty() ? "payments.give" : "payments.change"),
                        () -> askToGive(screen, customerId)));
        mandate.ifPresent(
                given -> actions.add(Blocks.button(t("payments.revoke"), () -> askToRevoke(screen, customerId))));
        return Optional.of(Blocks.card(
                t("payments.mandate"),
                mandate.map(MandateCard::facts).orElseGet(() -> Blocks.paragraph(t("payments.no-mandate"))),
                actions));
    }

    private static Component facts(Mandate mandate) {
        return Blocks.div(
                "facts",
                Blocks.fact("IBAN", mandate.maskedIban()),
                Blocks.fact(t("payments.holder"), mandate.holder()),
                Blocks.fact(t("common.column.mandate"), mandate.reference()),
                Blocks.fact(t("common.column.mandate-signed"), Viewer.formats().date(mandate.signedOn())));
    }

    private void askToGive(Screen screen, long customerId) {
        var holder = Fields.text(t("payments.holder"), 70);
        holder.setValue(Columns.fitted(
                customers.get(Viewer.actor(), customerId).contact().name(), 70));
        var iban = Fields.text("IBAN", 50);
        var password = password();
        var operator = creditor.operator();
        var agreed = new Checkbox(t(Viewer.actor().isStaff() ? "payments.signed" : "payments.agreed"));
        new Confirmation(
                        t("payments.mandate"),
                        holder,
                        iban,
                        Blocks.quiet(t("payments.mandate-text", operator.name(), creditor.id())),
                        agreed,
                        password)
                .forCustomer()
                .ask(
                        t("payments.give-now"),
                        actor -> {
                            if (!agreed.getValue()) {
                                throw new Refused("declaration-missing");
                            }
                            own.give(actor, customerId, holder.getValue(), iban.getValue(), password.getValue());
                        },
                        screen.done(t("notice.mandate.title")));
    }

    private void askToRevoke(Screen screen, long customerId) {
        var password = password();
        new Confirmation(t("payments.revoke"), Blocks.paragraph(t("payments.revoke-text")), password)
                .forCustomer()
                .ask(
                        t("payments.revoke"),
                        actor -> own.revoke(actor, customerId, password.getValue()),
                        screen.done(t("notice.mandate-ended.title")));
    }

    private static PasswordField password() {
        var field = Fields.password(t("account.current-password"), false);
        field.setVisible(!Viewer.actor().isStaff());
        return field;
    }
}
