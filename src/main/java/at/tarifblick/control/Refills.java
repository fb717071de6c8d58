package at.tarifblick.control;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.Months;
import at.tarifblick.notice.Message;
import at.tarifblick.outbox.Order;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.wording.Phrase;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Books refills. */
@Service
@Transactional
public class Refills {
    private final Months months;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Outbox outbox;
    private final Audit audit;

    Refills(Months months, Subscriptions subscriptions, Customers customers, Outbox outbox, Audit audit) {
        this.months = months;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.outbox = outbox;
        this.audit = audit;
    }

    /** Refuses an offer that was taken meanwhile, or whose price or month is no longer the one shown. */
    public void book(Actor actor, RefillOffer offer) {
        var status = months.holdActive(actor, offer.subscriptionId());
        var refill = offer.refill();
        if (!RefillOffer.of(status, refill.allowance()).contains(offer)) {
            throw new Refused(
                    RefillOffer.booked(status, refill.allowance()) > offer.bookedBefore()
                            ? "already-booked"
                            : "offer-outdated");
        }
        var name = Phrase.under(status.tariff(), words -> words.refill(refill));
        var subscription = status.subscription();
        audit.change(actor, subscription.subject(), Phrase.of("audit.refill", name, refill.price()));
        outbox.order(List.of(new Order(
                subscription.number(),
                "refill",
                Map.of(
                        "refill",
                        refill.id(),
                        "allowance",
                        Keywords.of(refill.allowance()),
                        "units",
                        refill.units(),
                        "until",
                        offer.validUntil().toString()))));
        var occasion = status.month() + ":booked:" + refill.allowance() + ":" + offer.bookedBefore();
        customers.tell(
                subscription,
                List.of(Message.of(
                        occasion,
                        Message.Topic.REFILLS,
                        Message.Urgency.INFORMATION,
                        "booked",
                        name,
                        refill.price(),
                        offer.validUntil())));
        subscriptions.record(subscription, new ContractEvent.RefillBooked(status.present(), refill));
    }
}
