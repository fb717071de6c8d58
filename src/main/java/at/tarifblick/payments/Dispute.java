package at.tarifblick.payments;

import at.tarifblick.rating.money.Money;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * The part of an invoice that objections have put in question.
 *
 * @param unanswered what is under an objection that has no answer yet
 * @param granted what an answer has granted, until the later invoice that credits it is due
 */
public record Dispute(Money unanswered, Money granted) {
    public static final Dispute NONE = new Dispute(Money.ZERO, Money.ZERO);

    /** Answered by the package that keeps the objections. */
    public interface Source {
        /** By invoice. The claims are all of one customer's. */
        Map<Long, Dispute> of(long customerId, List<Claim> claims);
    }

    public Dispute plus(Dispute other) {
        return new Dispute(unanswered.plus(other.unanswered), granted.plus(other.granted));
    }

    /** Cut down so that both parts together are at most the amount. */
    Dispute within(Money amount) {
        var first = Collections.min(List.of(unanswered, amount));
        return new Dispute(first, Collections.min(List.of(granted, amount.minus(first))));
    }

    Money total() {
        return unanswered.plus(granted);
    }
}
