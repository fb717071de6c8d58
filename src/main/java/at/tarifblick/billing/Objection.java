package at.tarifblick.billing;

import at.tarifblick.rating.money.Money;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A subscriber's objection to an invoice, or to one charge of it. It is open until it has an answer. */
@Entity
public class Objection {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long invoiceNumber;
    private long customerId;
    private long subscriptionId;
    private @Nullable String recordId;
    private Instant raisedAt;
    private String grounds;
    private @Nullable String answer;
    private long creditCents;

    protected Objection() {}

    Objection(Invoice invoice, long subscriptionId, @Nullable String recordId, String grounds, Instant now) {
        invoiceNumber = invoice.number();
        customerId = invoice.customerId();
        this.subscriptionId = subscriptionId;
        this.recordId = recordId;
        this.grounds = grounds;
        raisedAt = now;
    }

    void answer(String text, Money credit) {
        answer = text;
        creditCents = credit.cents();
    }

    public long id() {
        return id;
    }

    public long invoiceNumber() {
        return invoiceNumber;
    }

    public long customerId() {
        return customerId;
    }

    public long subscriptionId() {
        return subscriptionId;
    }

    public Optional<String> recordId() {
        return Optional.ofNullable(recordId);
    }

    public Instant raisedAt() {
        return raisedAt;
    }

    public String grounds() {
        return grounds;
    }

    public Optional<String> answer() {
        return Optional.ofNullable(answer);
    }

    public Money credit() {
        return new Money(creditCents);
    }
}
