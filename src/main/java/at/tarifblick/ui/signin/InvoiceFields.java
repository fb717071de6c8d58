package at.tarifblick.ui.signin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.identity.SignUp;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Fields;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;

/** The two numbers from an invoice by which a holder shows that the contract is theirs. */
final class InvoiceFields extends Div {
    private final TextField customer = Fields.text(t("invoice.customer"), 40);
    private final TextField invoice = Fields.answeringFor(Fields.text(t("invoice.number"), 20), "wrong-invoice");

    InvoiceFields() {
        setClassName("stack");
        add(Blocks.quiet(t("sign-in.first.whole-text")), customer, invoice);
    }

    SignUp.InvoiceDetails details() {
        return new SignUp.InvoiceDetails(Fields.required(customer), Fields.required(invoice));
    }
}
