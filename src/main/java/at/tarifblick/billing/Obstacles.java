package at.tarifblick.billing;

import at.tarifblick.contract.Customer;
import at.tarifblick.operator.Operator;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.wording.Phrase;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** What keeps an invoice from meeting § 11 of the VAT act, or from being paid. */
@Component
public class Obstacles {
    /** Up to this total, an invoice need not name its recipient. */
    static final Money SMALL_INVOICE = Money.of("400");

    /** Above this total, an invoice to a business must have its VAT id. */
    static final Money LARGE_INVOICE = Money.of("10000");

    private final Operator operator;

    Obstacles(Operator operator) {
        this.operator = operator;
    }

    public List<Label> ofOperator() {
        var found = new ArrayList<Label>();
        if (operator.address().isBlank() || operator.vatId().isBlank()) {
            found.add(Phrase.of("invoice.warning.supplier").label());
        }
        if (!operator.hasSoundBic()) {
            found.add(Phrase.of("invoice.warning.bic", operator.bic()).label());
        }
        return found;
    }

    static boolean hasNoAddress(Customer customer) {
        return customer.contact().street().isBlank()
                || customer.contact().city().isBlank();
    }

    static boolean needsAddress(Customer customer, Money total) {
        return hasNoAddress(customer) && total.compareTo(SMALL_INVOICE) > 0;
    }
}
