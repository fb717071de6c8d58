package at.tarifblick.payments;

import at.tarifblick.access.Refused;
import at.tarifblick.operator.Operator;
import at.tarifblick.wording.Phrase;
import fr.marcwrobel.jbanking.creditor.CreditorIdentifier;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The operator as the one who is paid. */
@Component
public class Creditor {
    private final Operator operator;
    private final String id;
    private final int dueDays;

    Creditor(
            Operator operator,
            @Value("${tarifblick.operator.creditor-id:}") String id,
            @Value("${tarifblick.payments.due-days:14}") int dueDays) {
        this.operator = operator;
        this.id = id.replace(" ", "").toUpperCase(Locale.ROOT);
        this.dueDays = dueDays;
        if (!this.id.isEmpty()
                && (!CreditorIdentifier.isValid(this.id) || operator.iban().isEmpty())) {
            throw new IllegalArgumentException(
                    "tarifblick.operator.creditor-id must be a SEPA creditor identifier with its check digits, and needs tarifblick.operator.iban");
        }
        if (dueDays < 1 || dueDays > 90) {
            throw new IllegalArgumentException("tarifblick.payments.due-days must be from 1 to 90");
        }
    }

    public boolean drawsDebits() {
        return !id.isEmpty();
    }

    public void requireToDrawDebits() {
        if (!drawsDebits()) {
            throw new Refused("no-creditor-id");
        }
    }

    public String id() {
        return id;
    }

    /** The holder of the account, whom a payer's bank checks against the IBAN. */
    public String name() {
        return operator.accountHolder().isEmpty() ? operator.name() : operator.accountHolder();
    }

    public Operator operator() {
        return operator;
    }

    /** Of what a customer is told on a day. */
    public LocalDate dueAfter(LocalDate told) {
        return told.plusDays(dueDays);
    }

    /** A transfer has room for one reference. What it pays beyond that invoice goes to the others that are asked for. */
    public Phrase transferDetails(List<Claim> claims) {
        return PaymentTerms.details(
                operator.iban(),
                claims.stream()
                        .findFirst()
                        .map(claim -> CreditorReference.of(claim.invoice()))
                        .orElse(""),
                name());
    }
}
