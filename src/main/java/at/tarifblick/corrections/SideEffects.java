package at.tarifblick.corrections;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.MonthSums;
import at.tarifblick.metering.Months;
import at.tarifblick.wording.Phrase;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** What a correction does beyond its effect on the bills so far, and that whoever confirms it should know. */
@Component
class SideEffects {
    private final Subscriptions subscriptions;
    private final Months months;
    private final Concessions concessions;

    SideEffects(Subscriptions subscriptions, Months months, Concessions concessions) {
        this.subscriptions = subscriptions;
        this.months = months;
        this.concessions = concessions;
    }

    /** Makes the correction, so call it within a transaction that is rolled back. */
    Corrections.Preview of(long subscriptionId, Correction.OfLine correction, Supplier<Effect> making) {
        var was = subscriptions.get(Actor.SYSTEM, subscriptionId);
        long rated = ratedRecordsOf(was.customerId());
        var effect = making.get();
        long unrated = correction instanceof Correction.VoidRecord ? 0 : rated - ratedRecordsOf(was.customerId());
        var term = concessions.termLetOff(was, subscriptions.get(Actor.SYSTEM, was.lineId()));

        var remarks = new ArrayList<Phrase>();
        if (unrated > 0) {
            remarks.add(Phrase.of("correction.remark.unrated", unrated));
        }
        if (!term.isZero()) {
            remarks.add(Phrase.of("correction.remark.term", term));
        }
        return new Corrections.Preview(effect, remarks);
    }

    private long ratedRecordsOf(long customerId) {
        return subscriptions.ofCustomer(Actor.SYSTEM, customerId).stream()
                .flatMap(line -> months.sums(line, YearMonth.from(LocalDate.EPOCH)).stream())
                .mapToLong(MonthSums::rated)
                .sum();
    }
}
