package at.tarifblick.corrections;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Totals;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** An administrator decides on what an agent may not do alone. */
@Service
public class Approvals {
    public record Request(
            long id,
            long subscriptionId,
            Correction.OfLine correction,
            String askedBy,
            Instant askedAt,
            String reason) {}

    private final Requests requests;
    private final Corrections corrections;
    private final LineSteps steps;
    private final Subscriptions subscriptions;
    private final Transactions transactions;
    private final Audit audit;

    Approvals(
            Requests requests,
            Corrections corrections,
            LineSteps steps,
            Subscriptions subscriptions,
            Transactions transactions,
            Audit audit) {
        this.requests = requests;
        this.corrections = corrections;
        this.steps = steps;
        this.subscriptions = subscriptions;
        this.transactions = transactions;
        this.audit = audit;
    }

    /** Oldest first. */
    public List<Request> waiting(Actor actor) {
        actor.requireStaff();
        return requests.all();
    }

    public Phrase describe(Actor actor, Request request) {
        return steps.describe(subscriptions.get(actor, request.subscriptionId()), request.correction());
    }

    /** It is made now, with the agent's reason. If it no longer can be, it goes on waiting until it is declined. */
    public Effect approve(Actor actor, long id) {
        return approve(actor, id, null);
    }

    /** Refuses if its effect is not the one that was shown, and it then goes on waiting. */
    public Effect approve(Actor actor, long id, @Nullable Totals shown) {
        actor.requireAdministrator();
        return transactions.get(() -> {
            var request = requests.take(id);
            var approving = actor.because(request.reason());
            record(approving, request, "audit.approved");
            return corrections.make(approving, request.subscriptionId(), request.correction(), shown);
        });
    }

    public void decline(Actor actor, long id) {
        actor.requireAdministrator();
        transactions.run(() -> record(actor, requests.take(id), "audit.declined"));
    }

    private void record(Actor actor, Request request, String key) {
        audit.change(
                actor,
                subscriptions.get(actor, request.subscriptionId()).subject(),
                Phrase.of(key, request.askedBy(), describe(actor, request)));
    }
}
