package at.tarifblick.payments;

import at.tarifblick.access.Actor;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import fr.marcwrobel.jbanking.calendar.FinancialCalendars;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Works out each customer's {@link PaymentPlan} from their invoices, payments, debits and objections. */
@Service
@Transactional
public class PaymentPlans {
    /** The bank needs a file one bank day before the collection, and may not get it before tomorrow. */
    private static final int BANK_DAYS_AHEAD = 2;

    private final AccountStore store;
    private final DebitPosition.Source positions;
    private final Dispute.Source disputes;
    private final Creditor creditor;
    private final Clock clock;

    PaymentPlans(
            AccountStore store,
            DebitPosition.Source positions,
            Dispute.Source disputes,
            Creditor creditor,
            Clock clock) {
        this.store = store;
        this.positions = positions;
        this.disputes = disputes;
        this.creditor = creditor;
        this.clock = clock;
    }

    public PaymentPlan of(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        return planAt(customerId, positions.of(customerId));
    }

    /**
     * The debits of a customer's plan, for a file of many customers. Without a debit under way, the stored open amounts
     * say all, and the customer's history is not read.
     */
    public List<PaymentPlan.Item> toDraw(List<Claim> open, DebitPosition position) {
        var items = position.underWay().isEmpty()
                ? items(open, Claim::open, position, Map.of())
                : planAt(open.getFirst().customerId(), position).items();
        return items.stream()
                .filter(item -> item.way() == PaymentPlan.Way.DEBIT)
                .toList();
    }

    /**
     * What an invoice that is issued today says about paying it: its item in the plan that the customer then has.
     *
     * @param invoice 0 for a draft, which has no number and so no reference
     */
    public PaymentTerms termsFor(long customerId, long invoice, YearMonth month, Money total) {
        var dueOn = creditor.dueAfter(today());
        var claim = new Claim(Long.MAX_VALUE, customerId, month, today(), dueOn, total, Money.ZERO, total, 0, null, 0);
        var claims = Stream.concat(store.claimsOf(customerId).stream(), Stream.of(claim))
                .toList();
        var entries = store.entriesOf(customerId);
        var position = positions.of(customerId);
        var plan = plan(claims, entries, position, Map.of());
        var item = plan.itemOf(claim.invoice());
        var toPay =
                total.cents() < 0 ? total : item.map(PaymentPlan.Item::amount).orElse(Money.ZERO);
        var underWay = position.underWay().stream()
                .filter(debit -> claims.stream()
                        .anyMatch(other -> other.invoice() == debit.invoice()
                                && other.month().equals(month)))
                .toList();
        var drawn = underWay.stream().map(DebitPosition.UnderWay::amount).reduce(Money.ZERO, Money::plus);
        var debit = position.mandate()
                .map(mandate -> new PaymentTerms.Debit(
                        mandate.reference(),
                        mandate.maskedIban(),
                        creditor.id(),
                        item.map(PaymentPlan.Item::day).orElse(dueOn)));
        return new PaymentTerms(
                dueOn,
                Collections.max(List.of(Money.ZERO, total.minus(toPay).minus(drawn))),
                toPay,
                debit.orElse(null),
                invoice == 0 ? null : CreditorReference.of(invoice),
                creditor.name(),
                underWay.isEmpty() ? null : new PaymentTerms.AlreadyDrawn(underWay, plan.creditAfterwards()));
    }

    /** The whole plan in words, for a notice to a customer who is held. From then on its debits, and no others, count as announced. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Phrase announce(long customerId) {
        var plan = of(Actor.SYSTEM, customerId);
        store.forgetAnnouncements(store.claimsOf(customerId).stream()
                .filter(claim -> claim.announced() != null)
                .map(Claim::invoice)
                .toList());
        store.announce(plan.by(PaymentPlan.Way.DEBIT).stream()
                .collect(Collectors.toMap(
                        item -> item.claim().invoice(), item -> new Claim.Announcement(item.amount(), item.day()))));
        return sentences(plan).all();
    }

    /** For an invoice that has opened again. It is due as if it were issued today. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void giveTimeToPay(Claim claim) {
        store.defer(claim, creditor.dueAfter(today()));
    }

    /** Gives time to pay for each invoice that asks for more than it did in an earlier plan, and returns those. */
    @Transactional(propagation = Propagation.MANDATORY)
    public List<Claim> giveTimeForReopened(PaymentPlan before, long customerId, long exceptInvoice) {
        var reopened = of(Actor.SYSTEM, customerId).items().stream()
                .filter(item -> item.claim().invoice() != exceptInvoice)
                .filter(item -> item.whole().cents()
                        > before.itemOf(item.claim().invoice())
                                .map(was -> was.whole().cents())
                                .orElse(0L))
                .map(PaymentPlan.Item::claim)
                .toList();
        reopened.forEach(this::giveTimeToPay);
        return reopened;
    }

    public PlanSentences sentences(PaymentPlan plan) {
        return new PlanSentences(plan, creditor, today());
    }

    private PaymentPlan planAt(long customerId, DebitPosition position) {
        var claims = store.claimsOf(customerId);
        return plan(claims, store.entriesOf(customerId), position, disputes.of(customerId, claims));
    }

    private PaymentPlan plan(
            List<Claim> claims, List<MoneyEntry> entries, DebitPosition position, Map<Long, Dispute> disputed) {
        var items = items(
                claims, Settlement.afterCollecting(position.underWay(), claims, entries)::openOf, position, disputed);
        var debited = new HashMap<Long, Money>();
        position.underWay().forEach(debit -> debited.merge(debit.invoice(), debit.amount(), Money::plus));
        items.stream()
                .filter(item -> item.way() == PaymentPlan.Way.DEBIT)
                .forEach(item -> debited.merge(item.claim().invoice(), item.amount(), Money::plus));
        return new PaymentPlan(
                Settlement.of(claims, entries).balance(),
                position,
                items,
                debited.entrySet().stream()
                        .map(each -> disputed.getOrDefault(each.getKey(), Dispute.NONE)
                                .within(each.getValue())
                                .unanswered())
                        .reduce(Money.ZERO, Money::plus));
    }

    private List<PaymentPlan.Item> items(
            List<Claim> claims, Function<Claim, Money> left, DebitPosition position, Map<Long, Dispute> disputed) {
        return claims.stream()
                .filter(claim -> !left.apply(claim).isZero())
                .map(claim ->
                        item(claim, left.apply(claim), position, disputed.getOrDefault(claim.invoice(), Dispute.NONE)))
                .toList();
    }

    /** An objection defers nothing by law, so a debit is made in full. A transfer is not asked for what is in question. */
    private PaymentPlan.Item item(Claim claim, Money left, DebitPosition position, Dispute dispute) {
        if (position.filesInReview().contains(claim.failedFile())) {
            return new PaymentPlan.Item(claim, PaymentPlan.Way.IN_REVIEW, left, claim.dueOn(), Dispute.NONE);
        }
        if (position.mandate().isPresent() && claim.failedFile() == 0) {
            return new PaymentPlan.Item(claim, PaymentPlan.Way.DEBIT, left, dayOfDebit(claim, left), Dispute.NONE);
        }
        var spared = dispute.within(left);
        return new PaymentPlan.Item(claim, PaymentPlan.Way.TRANSFER, left.minus(spared.total()), claim.dueOn(), spared);
    }

    /** More than was announced needs an announcement of its own, with all its days of notice. */
    private LocalDate dayOfDebit(Claim claim, Money amount) {
        var told = claim.announced();
        var afterNotice =
                told != null && amount.compareTo(told.amount()) <= 0 ? told.day() : creditor.dueAfter(today());
        return FinancialCalendars.TARGET.nextOrSame(Collections.max(
                List.of(afterNotice, claim.dueOn(), FinancialCalendars.TARGET.shift(today(), BANK_DAYS_AHEAD))));
    }

    private LocalDate today() {
        return BillingTime.day(clock.instant());
    }
}
