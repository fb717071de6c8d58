package at.tarifblick.control;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.Months;
import at.tarifblick.metering.Use;
import at.tarifblick.numbering.SubscriberNumber;
import org.springframework.stereotype.Service;

/** Answers the network's question whether a use may start now. */
@Service
public class Authorisations {
    private final Subscriptions subscriptions;
    private final Months months;

    Authorisations(Subscriptions subscriptions, Months months) {
        this.subscriptions = subscriptions;
        this.months = months;
    }

    /** An emergency call is allowed before anything is looked up, so also while the database is away. */
    public Verdict check(Actor actor, SubscriberNumber number, Use use) {
        if (Gate.isEmergency(use)) {
            return Verdict.ALLOWED;
        }
        return months.find(subscriptions.get(actor, number), months.running())
                .map(status -> Gate.check(status, use))
                .orElse(Verdict.CONTRACT_INACTIVE);
    }
}
