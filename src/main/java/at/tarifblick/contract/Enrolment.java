package at.tarifblick.contract;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.records.CustomerRow;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Creates customers and subscriptions, from a file's rows or the hotline's form. It changes what is stored only if asked to. */
@Service
@Transactional
public class Enrolment {

    /** The subscription; it is not new if just this one was there already. */
    public record Enrolled(long subscriptionId, boolean isNew) {}

    /** Found before anything of the row is written, so that the other rows of a file can go on in the same transaction. */
    public static final class Declined extends Refused {
        private final String column;

        Declined(String column, String key, Object... values) {
            super(key, values);
            this.column = column;
        }

        public String column() {
            return column;
        }
    }

    /** A row's correction was refused half-way, so its transaction must not commit. */
    public static final class BrokenOff extends RuntimeException {
        private final String column;
        private final Label reason;

        BrokenOff(String column, Refused cause) {
            super(cause.getMessage(), cause);
            this.column = column;
            reason = cause.cause();
        }

        public Label reason() {
            return reason;
        }

        public String column() {
            return column;
        }
    }

    private final Rolls rolls;
    private final RowBatch.Services services;
    private final Subscriptions subscriptions;
    private final BillEffects effects;

    Enrolment(Rolls rolls, RowBatch.Services services, Subscriptions subscriptions, BillEffects effects) {
        this.rolls = rolls;
        this.services = services;
        this.subscriptions = subscriptions;
        this.effects = effects;
    }

    public Enrolled enrol(Actor actor, CustomerRow row) {
        return switch (enrolAll(actor, List.of(row), false).getFirst()) {
            case RowOutcome.Same same -> new Enrolled(same.subscriptionId(), false);
            case RowOutcome.Rejected rejected -> throw rejected.cause();
            default ->
                new Enrolled(
                        subscriptions
                                .get(actor, row.number(), YearMonth.from(row.start()))
                                .id(),
                        true);
        };
    }

    /** Takes the rows in their order, each as those before it have left things, and returns an outcome for each. */
    public List<RowOutcome> enrolAll(Actor actor, List<CustomerRow> rows, boolean corrects) {
        actor.requireStaff();
        // Either could lower bills by more than an agent may.
        if (corrects
                || rows.stream()
                        .anyMatch(row ->
                                row.more().billedFrom() != null || row.more().monthlyFee() != null)) {
            actor.requireAdministrator();
        }
        var batch = new RowBatch(actor, rolls.around(rows), corrects, services);
        var outcomes = new ArrayList<RowOutcome>();
        for (var row : rows) {
            try {
                outcomes.add(batch.take(row));
            } catch (Declined declined) {
                outcomes.add(new RowOutcome.Rejected(declined));
            }
        }
        batch.write();
        return corrects
                ? outcomes.stream().map(outcome -> withEffect(actor, outcome)).toList()
                : outcomes;
    }

    /** An old file may bring back a contract that was withdrawn, so a new line is a change to look at too. */
    private RowOutcome withEffect(Actor actor, RowOutcome outcome) {
        return outcome instanceof RowOutcome.Added added
                ? new RowOutcome.Added(
                        added.line(),
                        added.corrected(),
                        effects.of(subscriptions.get(
                                actor,
                                added.line().number(),
                                YearMonth.from(added.line().start()))))
                : outcome;
    }
}
