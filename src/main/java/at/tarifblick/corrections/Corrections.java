package at.tarifblick.corrections;

import at.tarifblick.access.Actor;
import at.tarifblick.access.ConfirmedSteps;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Totals;
import at.tarifblick.audit.Audit;
import at.tarifblick.billing.Dues;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Progress;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Previews and makes corrections. A preview is the correction itself, rolled back, so the two cannot disagree. */
@Service
public class Corrections {
    private static final String TRIAL = "preview";

    /** The remarks say what the effect's sum does not: records that would be held, and the rest of a minimum term. */
    public record Preview(Effect effect, List<Phrase> remarks) {}

    private final LineSteps lineSteps;
    private final WideSteps wideSteps;
    private final Requests requests;
    private final Subscriptions subscriptions;
    private final Dues dues;
    private final GoodwillCap cap;
    private final SideEffects sideEffects;
    private final Transactions transactions;

    Corrections(
            LineSteps lineSteps,
            WideSteps wideSteps,
            Requests requests,
            Subscriptions subscriptions,
            Dues dues,
            GoodwillCap cap,
            SideEffects sideEffects,
            Transactions transactions) {
        this.lineSteps = lineSteps;
        this.wideSteps = wideSteps;
        this.requests = requests;
        this.subscriptions = subscriptions;
        this.dues = dues;
        this.cap = cap;
        this.sideEffects = sideEffects;
        this.transactions = transactions;
    }

    public Effect preview(Actor actor, long subscriptionId, Correction.OfLine correction) {
        actor.requireStaff();
        return transactions.tryOut(() -> makeOnTrial(actor, subscriptionId, correction));
    }

    public Preview previewWithRemarks(Actor actor, long subscriptionId, Correction.OfLine correction) {
        actor.requireStaff();
        return transactions.tryOut(
                () -> sideEffects.of(subscriptionId, correction, () -> makeOnTrial(actor, subscriptionId, correction)));
    }

    private Effect makeOnTrial(Actor actor, long subscriptionId, Correction.OfLine correction) {
        var effect = make(actor.because(TRIAL), subscriptionId, correction, null);
        return new Effect(effect.count(), effect.change(), cap.isExceeded());
    }

    /** What is beyond an agent's cap is put before an administrator instead. */
    public Effect apply(Actor actor, long subscriptionId, Correction.OfLine correction) {
        return apply(actor, subscriptionId, correction, null);
    }

    /** Refuses if its effect is not the one that was shown. */
    public Effect apply(Actor actor, long subscriptionId, Correction.OfLine correction, @Nullable Totals shown) {
        requireReason(actor);
        try {
            return transactions.join(() -> make(actor, subscriptionId, correction, shown));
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
        var steps = wideSteps.of(actor.because(TRIAL), correction).steps();
        return tryOut(steps, progress).stream().reduce(Effect.NONE, Effect::plus);
    }

    /** What a correction takes from elsewhere, so that its own fields do not show it: the edits to a mended tariff's file. */
    public List<Phrase> edits(Actor actor, Correction correction) {
        actor.requireStaff();
        return correction instanceof Correction.MendTariff version ? wideSteps.edits(actor, version) : List.of();
    }

    public Effect apply(Actor actor, Correction.Wide correction, Progress progress) {
        return apply(actor, correction, null, progress);
    }

    /**
     * Refuses if its effect is not the one that was shown. If a step's effect changes while the work runs, it stops there, and returns the
     * effect of the steps before. Asking for it again makes the rest.
     */
    public Effect apply(Actor actor, Correction.Wide correction, @Nullable Totals shown, Progress progress) {
        requireReason(actor);
        var plan = wideSteps.of(actor, correction);
        var steps = plan.steps();
        var confirmed = ConfirmedSteps.check(shown, () -> totalsByPosition(steps), now -> said(correction, now));
        progress.expect(steps.size());
        var effect = Effect.NONE;
        for (int i = 0; i < steps.size(); i++) {
            int position = i;
            try {
                effect = effect.plus(transactions.get(() -> {
                    var made = make(steps.get(position), Set.of());
                    confirmed.require(position, made.totals());
                    return made;
                }));
            } catch (Totals.Changed meanwhile) {
                return effect;
            }
            progress.advance(1);
        }
        plan.afterwards().run();
        return effect;
    }

    /** Within a transaction, which a refusal rolls back. */
    Effect make(Actor actor, long subscriptionId, Correction.OfLine correction, @Nullable Totals shown) {
        var step = lineSteps.of(actor, subscriptions.get(actor, subscriptionId), correction);
        subscriptions.holdCustomerOf(actor, subscriptionId, step.numbers());
        var effect = make(step, Set.of(subscriptionId));
        effect.totals().requireAsShown(shown, now -> said(correction, now));
        return effect;
    }

    private static Phrase said(Correction correction, Totals totals) {
        var change = Phrase.of("correction.sentence", Effect.said(totals.sum()));
        return correction instanceof Correction.Wide
                ? change.then(Phrase.of("correction.count." + Correction.kindOf(correction.getClass()), totals.count()))
                : change;
    }

    private Map<Integer, Totals> totalsByPosition(List<Step> steps) {
        var totals = new HashMap<Integer, Totals>();
        tryOut(steps, new Progress()).forEach(effect -> totals.put(totals.size(), effect.totals()));
        return totals;
    }

    private List<Effect> tryOut(List<Step> steps, Progress progress) {
        progress.expect(steps.size());
        var effects = new ArrayList<Effect>();
        for (var step : steps) {
            effects.add(transactions.tryOut(() -> make(step, Set.of())));
            progress.advance(1);
        }
        return effects;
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
