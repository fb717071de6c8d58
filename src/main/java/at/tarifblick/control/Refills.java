package at.tarifblick.control;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.notice.Message;
import at.tarifblick.rating.month.AutoRefill;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.wording.Phrase;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Books refills, and lets them book themselves. */
@Service
@Transactional
public class Refills {
    public static final int MOST_AUTOMATIC = 10;

    private final Months months;
    private final Subscriptions subscriptions;
    private final Customers customers;

    private final Audit audit;

    Refills(Months months, Subscriptions subscriptions, Customers customers, Audit audit) {
        this.months = months;
        this.subscriptions = subscriptions;
        this.customers = customers;

        this.audit = audit;
    }

    /** Refuses an offer that was taken meanwhile, or whose price or month is no longer the one shown. */
    public void book(Actor actor, RefillOffer offer) {
        var status = months.holdActive(actor, offer.subscriptionId());
        var refill = offer.refill();
        UnusableOffers.refuse(status, refill.id());
        if (!RefillOffer.of(status, refill.allowance()).contains(offer)) {
            throw new Refused(
                    RefillOffer.booked(status, refill.allowance()) > offer.bookedBefore()
                            ? "already-booked"
                            : "offer-outdated");
        }
        var name = Phrase.under(status.tariff(), words -> words.refill(refill));
        var subscription = status.subscription();
        audit.change(actor, subscription.subject(), Phrase.of("audit.refill", name, refill.price()));
        var occasion = status.month() + ":booked:" + refill.allowance() + ":" + subscription.revision();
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

    /** The setting that holds now, unless the tariff no longer sells its pack as it was confirmed. */
    public static Optional<AutoRefill> automatic(MonthStatus status, Allowance allowance) {
        return status.terms().autoRefills().stream()
                .filter(setting -> setting.refill().allowance() == allowance && setting.holdsAt(status.present()))
                .findFirst();
    }

    /** Whether it was switched on, and ended with the pack's price or the tariff. */
    public static boolean hasLapsed(MonthStatus status, Allowance allowance) {
        var last = status.subscription().contract().all(ContractEvent.AutoRefillSet.class).reversed().stream()
                .filter(set -> set.refill().allowance() == allowance)
                .findFirst();
        return last.filter(set -> set.most() > 0).isPresent()
                && automatic(status, allowance).isEmpty();
    }

    /** From now on, the pack as it was shown books itself up to so many times a month. It replaces another of its kind. */
    public void automate(Actor actor, long id, Refill shown, int most) {
        var status = months.holdActive(actor, id);
        if (!status.tariff().refills().packs().contains(shown)) {
            throw new Refused("offer-outdated");
        }
        if (most < 1 || most > MOST_AUTOMATIC) {
            throw new Refused("automatic-range", MOST_AUTOMATIC);
        }
        if (automatic(status, shown.allowance())
                .filter(setting -> setting.refill().equals(shown) && setting.most() == most)
                .isEmpty()) {
            set(actor, status, shown, most, "automatic-on");
        }
    }

    /** What has booked itself stays. */
    public void stopAutomatic(Actor actor, long id, Allowance allowance) {
        var status = months.holdActive(actor, id);
        automatic(status, allowance).ifPresent(setting -> set(actor, status, setting.refill(), 0, "automatic-off"));
    }

    private void set(Actor actor, MonthStatus status, Refill refill, int most, String key) {
        var subscription = status.subscription();
        var name = Phrase.under(status.tariff(), words -> words.refill(refill));
        audit.change(actor, subscription.subject(), Phrase.of("audit." + key, name, refill.price(), most));
        customers.tell(
                subscription,
                List.of(Message.of(
                        key + ":" + subscription.revision(),
                        Message.Topic.REFILLS,
                        Message.Urgency.INFORMATION,
                        key,
                        name,
                        refill.price(),
                        most)));
        subscriptions.record(subscription, new ContractEvent.AutoRefillSet(status.present(), refill, most));
    }
}
