package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.bank.DirectDebits;
import at.tarifblick.bank.Unmatched;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Payments that wait to be assigned, and invoices that wait to be drawn. Neither is mentioned while there is none. */
@Component
class PaymentChecks implements Checks {

    private final Unmatched unmatched;
    private final DirectDebits debits;

    PaymentChecks(Unmatched unmatched, DirectDebits debits) {
        this.unmatched = unmatched;
        this.debits = debits;
    }

    @Override
    public Stream<Check> run(Actor administrator) {
        return Stream.of(
                        Check.counting(Check.Topic.UNMATCHED, unmatched.count(), "home.unmatched"),
                        Check.counting(
                                Check.Topic.DEBITS,
                                debits.preview(administrator).count(),
                                "home.undrawn"))
                .filter(check -> !check.isWell());
    }
}
