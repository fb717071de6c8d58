package at.tarifblick.ui.invoices;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Mandate;
import at.tarifblick.contract.Mandates;
import at.tarifblick.control.Level;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.payments.Creditor;
import at.tarifblick.payments.OwnMandates;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Columns;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Clock;
import java.util.Optional;

/** Gives, changes and revokes a direct debit mandate. */
@SpringComponent
class MandateRow {

    private final Mandates mandates;
    private final OwnMandates own;
    private final Creditor creditor;
    private final Customers customers;
    private final Clock clock;

    MandateRow(Mandates mandates, OwnMandates own, Creditor creditor, Customers customers, Clock clock) {
        this.mandates = mandates;
        this.own = own;
        this.creditor = creditor;
        this.customers = customers;
        this.clock = clock;
    }

    /** Absent where the operator draws no debits. */
    Optional<Component> draw(LineScreen screen) {
        long customerId = screen.subscription().customerId();
        var mandate = mandates.of(Viewer.actor(), customerId);
        if (mandate.isEmpty() && !creditor.drawsDebits()) {
            return Optional.empty();
        }
        var row = Row.of(t(mandate.isEmpty() ? "payments.give" : "payments.mandate"))
                .icon("bank");
        if (mandate.isEmpty()) {
            return Optional.of(row.note(t("payments.no-mandate")).opening(() -> askToGive(screen, customerId)));
        }
        var given = mandate.get();
        boolean complete =
                given.isCompleteWith(customers.get(Viewer.actor(), customerId).contact());
        if (!complete) {
            row.badge(Level.NEAR, t("invoices.incomplete"));
        }
        return Optional.of(row.note(given.maskedIban()).opening(() -> show(screen, customerId, given, complete)));
    }

    private void show(Screen screen, long customerId, Mandate mandate, boolean complete) {
        var content = Blocks.div("stack", facts(mandate));
        if (!complete) {
            content.add(Blocks.alert(
                    Level.NEAR,
                    t("mandate.incomplete"),
                    t(mandate.bic().isEmpty() ? "refused.bic-needed" : "refused.debtor-address-needed")));
        }
        content.add(Row.list(
                Row.of(t("payments.change")).opening(() -> askToGive(screen, customerId)),
                Row.of(t("payments.revoke")).opening(() -> askToRevoke(screen, customerId))));
        Sheet.showing(t("payments.mandate"), content);
    }

    private static Component facts(Mandate mandate) {
        var facts = Blocks.div(
                "facts",
                Blocks.fact("IBAN", mandate.maskedIban()),
                Blocks.fact(t("payments.holder"), mandate.holder()),
                Blocks.fact(t("common.column.mandate"), mandate.reference()),
                Blocks.fact(t("common.column.mandate-signed"), Viewer.formats().date(mandate.signedOn())));
        if (!mandate.bic().isEmpty()) {
            facts.addComponentAtIndex(1, Blocks.fact("BIC", mandate.bic()));
        }
        return facts;
    }

    private void askToGive(Screen screen, long customerId) {
        var holder = Fields.text(t("payments.holder"), 70);
        holder.setValue(Columns.fitted(
                customers.get(Viewer.actor(), customerId).contact().name(), 70));
        var iban = Fields.answeringFor(Fields.text("IBAN", 50), "bad-iban");
        var bic = Fields.answeringFor(Fields.text("BIC", 20), "bad-bic", "bic-needed");
        bic.setVisible(false);
        iban.addValueChangeListener(typed -> bic.setVisible(Ibans.parse(typed.getValue())
                .filter(sound -> !Ibans.isInEea(sound))
                .isPresent()));
        boolean onPaper = Viewer.actor().isStaff();
        var reference = Fields.text(t("common.column.mandate"), 35);
        var signedOn = Fields.date(t("mandate.signed-on"), BillingTime.day(clock.instant()));
        // Today would be taken over unread, and is seldom the paper's day.
        signedOn.clear();
        reference.setVisible(onPaper);
        signedOn.setVisible(onPaper);
        var password = password();
        var agreed = new Checkbox(t(onPaper ? "payments.signed" : "payments.agreed"));
        new Confirmation(
                        t("payments.mandate"),
                        holder,
                        iban,
                        bic,
                        reference,
                        signedOn,
                        Blocks.quiet(t("payments.mandate-text", creditor.name(), creditor.id())),
                        agreed,
                        password)
                .forCustomer()
                .ask(
                        t("payments.give-now"),
                        actor -> {
                            if (!agreed.getValue()) {
                                throw Fields.refusal(agreed, "declaration-missing");
                            }
                            var account = new OwnMandates.BankAccount(
                                    holder.getValue(), iban.getValue(), bic.isVisible() ? bic.getValue() : "");
                            if (onPaper) {
                                own.enterSigned(
                                        actor, customerId, account, reference.getValue(), Fields.required(signedOn));
                            } else {
                                own.give(actor, customerId, account, password.getValue());
                            }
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
