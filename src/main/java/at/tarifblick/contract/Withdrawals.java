package at.tarifblick.contract;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.notice.Message;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Takes back what was booked, charged or credited by mistake. The event stays stored, and no longer counts. */
@Service
@Transactional
public class Withdrawals {
    private final Subscriptions subscriptions;
    private final Tariffs tariffs;
    private final Customers customers;
    private final Clock clock;
    private final Audit audit;
    private final AddOnValidity addOns;

    Withdrawals(
            Subscriptions subscriptions,
            Tariffs tariffs,
            Customers customers,
            Clock clock,
            Audit audit,
            AddOnValidity addOns) {
        this.customers = customers;
        this.clock = clock;
        this.subscriptions = subscriptions;
        this.tariffs = tariffs;
        this.audit = audit;
        this.addOns = addOns;
    }

    /** Absent for an event that is not withdrawn but followed by another, such as a bar. */
    public static Optional<Phrase> nameOf(ContractEvent event) {
        var day = BillingTime.day(event.at());
        return Optional.ofNullable(
                switch (event) {
                    case ContractEvent.TariffChanged changed ->
                        Phrase.of("audit.event.tariff", day, changed.tariffId());
                    case ContractEvent.RefillBooked booked ->
                        Phrase.of(
                                "audit.event.refill",
                                day,
                                booked.refill().id(),
                                booked.refill().price());
                    case ContractEvent.FeeCharged fee -> Phrase.of("audit.event.fee", day, fee.feeId(), fee.amount());
                    case ContractEvent.CreditGranted credit -> Phrase.of("audit.event.credit", day, credit.amount());
                    case ContractEvent.MonthlyFeeSet set -> Phrase.of("audit.event.monthly-fee", day, set.monthly());
                    case ContractEvent.DiscountSet set ->
                        Phrase.of("audit.event.discount", day, requireNonNullElse(set.discountId(), "–"));
                    default -> null;
                });
    }

    /** A change of tariff takes its fee with it. */
    public void withdraw(Actor actor, long id, long eventId) {
        actor.requireStaff();
        var held = subscriptions.hold(actor, id);
        var history = subscriptions.history(actor, id);
        var found = history.stream()
                .filter(recorded ->
                        recorded.id() == eventId && nameOf(recorded.event()).isPresent())
                .findFirst()
                .orElseThrow(() -> new Refused("already-withdrawn"));
        var after = replace(actor, held, found, List.of());
        // No bill changes yet, but the customer was told that one would.
        if (found.event().at().isAfter(clock.instant())) {
            customers.tell(
                    after,
                    List.of(Message.of(
                            "withdrawn:" + eventId,
                            Message.Topic.TARIFF,
                            Message.Urgency.INFORMATION,
                            "withdrawn",
                            after.number(),
                            nameOf(found.event()).orElseThrow())));
        }
    }

    /** Takes an event back, and puts others in its place. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Subscription replace(
            Actor actor, Subscription held, Subscriptions.Recorded found, List<ContractEvent> instead) {
        long id = held.id();
        long eventId = found.id();
        var month = BillingTime.month(found.event().at());
        var withdrawn = new ArrayList<>(List.of(found));
        if (found.event() instanceof ContractEvent.TariffChanged) {
            subscriptions.correcting(held, month, Correcting.FOR_EVER);
            subscriptions.history(actor, id).stream()
                    .filter(earlier -> earlier.id() < eventId)
                    .reduce((one, later) -> later)
                    .filter(earlier -> isFeeForChange(held, earlier.event(), month))
                    .ifPresent(withdrawn::add);
        } else if (found.event() instanceof ContractEvent.RefillBooked) {
            subscriptions.correcting(held, month, month);
        }
        addOns.across(held, () -> withdrawn.forEach(subscriptions::withdraw));
        for (var recorded : withdrawn) {
            audit.change(
                    actor,
                    held.subject(),
                    Phrase.of(
                            "audit.withdrawn",
                            nameOf(recorded.event())
                                    .orElseGet(() -> Phrase.of(
                                            "audit.event.add-on",
                                            BillingTime.day(recorded.event().at())))));
        }
        subscriptions.add(held, instead);
        return subscriptions.reread(id, month.minusMonths(1));
    }

    private boolean isFeeForChange(Subscription held, ContractEvent event, YearMonth changedIn) {
        var ordered = changedIn.minusMonths(1);
        return event instanceof ContractEvent.FeeCharged fee
                && BillingTime.month(fee.at()).equals(ordered)
                && tariffs.catalog()
                        .find(held.contract().tariffIdIn(ordered), ordered)
                        .map(Tariff::contract)
                        .filter(terms -> Stream.of(
                                        terms.changeFee(),
                                        terms.lowerFeeChangeFee(),
                                        terms.earlyDowngrade() == null
                                                ? null
                                                : terms.earlyDowngrade().fee())
                                .anyMatch(fee.feeId()::equals))
                        .isPresent();
    }
}
