package at.tarifblick.metering;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.Arrival;
import at.tarifblick.wording.Phrase;
import java.util.List;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Takes stored records back, or changes them. Each call belongs to a correction's transaction, and says whether it changed anything. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class RecordCorrections {
    private final Subscriptions subscriptions;
    private final Metering metering;
    private final Rerating rerating;
    private final UsageStore usage;
    private final SumsStore sums;
    private final Provenance provenance;
    private final Sessions sessions;
    private final Audit audit;

    RecordCorrections(
            Subscriptions subscriptions,
            Metering metering,
            Rerating rerating,
            UsageStore usage,
            SumsStore sums,
            Provenance provenance,
            Sessions sessions,
            Audit audit) {
        this.sessions = sessions;
        this.subscriptions = subscriptions;
        this.metering = metering;
        this.rerating = rerating;
        this.usage = usage;
        this.sums = sums;
        this.provenance = provenance;
        this.audit = audit;
    }

    /** Those of whom the import has stored anything that was not taken back yet. */
    @Transactional(propagation = Propagation.SUPPORTS)
    public List<SubscriberNumber> subscribersOf(Actor actor, Imports imports) {
        actor.requireAdministrator();
        return provenance.subscribersOf(imports);
    }

    /** Returns how many records it removed. Those of an erased month are gone already, and stay billed. */
    public long takeBack(Actor actor, Imports imports, SubscriberNumber number) {
        actor.requireAdministrator();
        subscriptions.holdAll(List.of(number));
        sums.hold(number);
        var removed = provenance.remove(imports, number);
        removed.pieces().forEach(piece -> removed.months().addAll(sessions.mend(number, piece)));
        removed.months().forEach(month -> rerating.rateAgainAfter(number, month, () -> {}));
        return removed.records();
    }

    /** A voided record stays stored, so that sending it again does not bring it back. One that counts again is no longer held as a repeat either. A session goes as a whole, as far as it has come. */
    public boolean setVoid(Actor actor, Subscription line, String id, boolean isVoid) {
        var number = line.number();
        var changed = sessions.around(number, hold(actor, line, id).usage()).stream()
                .filter(piece -> line.holdsNumberIn(piece.month()))
                .flatMap(piece -> usage.withId(number, piece.id()).stream())
                .filter(stored -> isVoid
                        != (stored.outcome() == Held.DISCARDED || (!isVoid && stored.outcome() == Held.LIKELY_REPEAT)))
                // Any other cause has the replay rate it afresh.
                .map(stored -> new UsageTable.Row(
                        number, new RatedMonth.Entry(stored.usage(), isVoid ? Held.DISCARDED : Held.NO_PRICE)))
                .toList();
        Usage.byMonth(changed, row -> row.entry().usage())
                .forEach((month, rows) -> rerating.rateAgainAfter(number, month, () -> usage.updateOutcomes(rows)));
        if (!changed.isEmpty()) {
            audit.change(
                    actor,
                    line.subject(),
                    Phrase.of(isVoid ? "audit.record-voided" : "audit.record-restored", id, number));
        }
        return !changed.isEmpty();
    }

    public boolean replace(Actor actor, Subscription line, String id, UnaryOperator<Usage> change) {
        var number = line.number();
        var stored = hold(actor, line, id).usage();
        if (stored.piece() != null) {
            throw new Refused("replace-session");
        }
        var result = metering.replace(new Arrival(0, number, change.apply(stored)));
        if (result.changed > 0) {
            audit.change(actor, line.subject(), Phrase.of("audit.record-replaced", id, number));
        } else if (!result.rejected.isEmpty()) {
            throw new Refused("month-erased", change.apply(stored).month());
        }
        return result.changed > 0;
    }

    private RatedMonth.Entry hold(Actor actor, Subscription line, String id) {
        actor.requireStaff();
        var held = subscriptions.hold(actor, line.id());
        return usage.withId(line.number(), id)
                .filter(stored -> held.number().equals(line.number())
                        && held.holdsNumberIn(stored.usage().month()))
                .orElseThrow(() -> new Refused("no-such-record", id));
    }
}
