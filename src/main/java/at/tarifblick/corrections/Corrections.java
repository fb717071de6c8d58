package at.tarifblick.corrections;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.billing.Dues;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Progress;
import at.tarifblick.storage.Transactions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;

/** Previews and makes corrections. A preview is the correction itself, rolled back, so the two cannot disagree. */
@Service
public class Corrections {
    private static final String TRIAL = "preview";

    private final LineSteps lineSteps;
    private final WideSteps wideSteps;
    private final Requests requests;
    private final Subscriptions subscriptions;
    private final Dues dues;
    private final GoodwillCap cap;
    private final Transactions transactions;

    Corrections(
            LineSteps lineSteps,
            WideSteps wideSteps,
            Requests requests,
            Subscriptions subscriptions,
            Dues dues,
            GoodwillCap cap,
            Transactions transactions) {
        this.lineSteps = lineSteps;
        this.wideSteps = wideSteps;
        this.requests = requests;
        this.subscriptions = subscriptions;
        this.dues = dues;
        this.cap = cap;
        this.transactions = transactions;
    }

    public Effect preview(Actor actor, long subscriptionId, Correction.OfLine correction) {
        actor.requireStaff();
        return transactions.tryOut(() -> {
            var effect = make(actor.because(TRIAL), subscriptionId, correction);
            return new Effect(effect.count(), effect.change(), cap.isExceeded());
        });
    }

    /** What is beyond an agent's cap is put before an administrator instead. */
    public Effect apply(Actor actor, long subscriptionId, Correction.OfLine correction) {
        requireReason(actor);
        try {
            return transactions.join(() -> make(actor, subscriptionId, correction));
        } catch (GoodwillCap.Beyond beyond) {
            var effect = preview(actor, subscriptionId, correction);
            transactions.run(() -> {
                var held = subscriptions.hold(Actor.SYSTEM, subscriptionId);
                requests.add(actor, held, correction, lineSteps.describe(held, correction));
            });
            return new Effect(effect.count(), effect.change(), true);
        }
    }

    public Effect preview(Actor actor, Correction.Wide correction, Progress progress) {
        actor.requireStaff();
        return each(wideSteps.of(actor.because(TRIAL), correction).steps(), progress, transactions::tryOut);
    }

    public Effect apply(Actor actor, Correction.Wide correction, Progress progress) {
        requireReason(actor);
        var plan = wideSteps.of(actor, correction);
        var effect = each(plan.steps(), progress, transactions::get);
        plan.afterwards().run();
        return effect;
    }

    /** Within a transaction. */
    Effect make(Actor actor, long subscriptionId, Correction.OfLine correction) {
        return make(lineSteps.of(actor, subscriptions.get(actor, subscriptionId), correction), Set.of(subscriptionId));
    }

    private Effect each(List<Step> steps, Progress progress, Function<Supplier<Effect>, Effect> transaction) {
        progress.expect(steps.size());
        var effect = Effect.NONE;
        for (var step : steps) {
            effect = effect.plus(transaction.apply(() -> make(step, Set.of())));
            progress.advance(1);
        }
        return effect;
    }

    /** Compares what everyone concerned owes before and after, and tells each customer for whom that differs. */
    private Effect make(Step step, Set<Long> further) {
        var ids = new TreeSet<>(further);
        var before = duesOfAll(step, ids);
        var effect = step.work().get();
        var after = duesOfAll(step, ids);
        var byCustomer = ids.stream()
                .map(id -> subscriptions.get(Actor.SYSTEM, id))
                .collect(Collectors.groupingBy(Subscription::customerId));
        for (var lines : byCustomer.values()) {
            var change = lines.stream()
                    .map(line ->
                            after.getOrDefault(line.id(), Money.ZERO).minus(before.getOrDefault(line.id(), Money.ZERO)))
                    .reduce(Money.ZERO, Money::plus);
            if (step.told() != null) {
                dues.tell(lines.getLast(), step.told(), change);
            }
            effect = effect.plus(new Effect(0, change, false));
        }
        return effect;
    }

    /** Holds the step's numbers, and adds their holders to the ids. */
    private Map<Long, Money> duesOfAll(Step step, Set<Long> ids) {
        if (!step.numbers().isEmpty()) {
            subscriptions.holdAll(Set.copyOf(step.numbers())).all().forEach(holder -> ids.add(holder.id()));
        }
        return ids.stream().collect(Collectors.toMap(id -> id, id -> dues.of(subscriptions.get(Actor.SYSTEM, id))));
    }

    private static void requireReason(Actor actor) {
        actor.requireStaff();
        if (actor.reason().isBlank()) {
            throw new Refused("reason-missing");
        }
        Audit.requireReasonToFit(actor);
    }
}
