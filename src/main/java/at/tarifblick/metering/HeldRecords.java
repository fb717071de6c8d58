package at.tarifblick.metering;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.storage.Slice;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** The records that wait for their cause to be mended, for administrators. */
@Service
public class HeldRecords {
    private static final int PAGE = 25;

    /** The held records of one number and month that share their cause. */
    public record Group(SubscriberNumber subscriber, YearMonth month, Held cause, List<Usage> records) {}

    private final UsageStore usage;
    private final SumsStore sums;
    private final Rerating rerating;
    private final Transactions transactions;
    private final Audit audit;

    HeldRecords(UsageStore usage, SumsStore sums, Rerating rerating, Transactions transactions, Audit audit) {
        this.usage = usage;
        this.sums = sums;
        this.rerating = rerating;
        this.transactions = transactions;
        this.audit = audit;
    }

    public long count() {
        return countUpTo(YearMonth.of(9999, 12));
    }

    public long countUpTo(YearMonth last) {
        return sums.heldRecords(YearMonth.of(1, 1), last);
    }

    /** The other party's number is masked as on a statement. */
    public Slice<Group> page(Actor actor, int page) {
        actor.requireAdministrator();
        var months = Slice.of(sums.withHeld((long) page * PAGE, PAGE + 1), PAGE);
        return new Slice<>(months.items().stream().flatMap(this::groups).toList(), months.hasMore());
    }

    private Stream<Group> groups(MonthSums month) {
        var byCause = usage.heldIn(month.subscriber(), month.month()).stream()
                .collect(Collectors.groupingBy(
                        entry -> (Held) entry.outcome(),
                        TreeMap::new,
                        Collectors.mapping(entry -> StatementRules.masked(entry.usage()), Collectors.toList())));
        return byCause.entrySet().stream()
                .map(group -> new Group(month.subscriber(), month.month(), group.getKey(), group.getValue()));
    }

    /** Returns how many records of that number and month are still held. */
    public long retry(Actor actor, SubscriberNumber number, YearMonth month) {
        actor.requireAdministrator();
        rerating.rateAgain(number, month);
        return sums.find(number, month).map(MonthSums::held).orElse(0L);
    }

    /** They stay stored, so that sending them again does not bring them back. Those rated meanwhile are left alone. */
    public void discard(Actor actor, SubscriberNumber number, YearMonth month, Set<String> ids) {
        actor.requireAdministrator();
        if (actor.reason().isBlank()) {
            throw new Refused("reason-missing");
        }
        transactions.run(() -> rerating.rateAgainAfter(number, month, () -> {
            var discarded = usage.heldIn(number, month).stream()
                    .filter(entry -> ids.contains(entry.usage().id()))
                    .map(entry -> new UsageTable.Row(number, new RatedMonth.Entry(entry.usage(), Held.DISCARDED)))
                    .toList();
            usage.updateOutcomes(discarded);
            audit.change(actor, Phrase.of("audit.discarded", discarded.size(), number, month));
        }));
    }
}
