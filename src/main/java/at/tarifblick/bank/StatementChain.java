package at.tarifblick.bank;

import at.tarifblick.rating.tariff.Label;
import at.tarifblick.wording.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks that each statement adds up, and opens with the balance on which the one before it closed. */
final class StatementChain {
    private final Map<Long, ListedStatement> byId;

    StatementChain(List<ListedStatement> all) {
        byId = all.stream().collect(Collectors.toMap(ListedStatement::id, statement -> statement));
    }

    /** Newest first. */
    List<BankStatements.Checked> checked() {
        return byId.values().stream()
                .collect(Collectors.groupingBy(ListedStatement::account, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(ofAccount -> checked(ofAccount).stream())
                .sorted(Comparator.comparing(checked -> checked.statement().lastDay()))
                .toList()
                .reversed();
    }

    /** Whether they cover different stretches of one account, even if of the same day. An id of 0 is no statement. */
    boolean areApart(long oneId, long otherId) {
        var one = byId.get(oneId);
        var other = byId.get(otherId);
        return one != null
                && other != null
                && !one.opening().equals(other.opening())
                && !one.closing().equals(other.closing())
                && (one.opening().equals(other.closing())
                        || other.opening().equals(one.closing())
                        || (one.firstDay().equals(other.firstDay())
                                && one.lastDay().equals(other.lastDay())));
    }

    /** Goes through an account's statements in the order of their days, and within a day from balance to balance. */
    private static List<BankStatements.Checked> checked(List<ListedStatement> ofAccount) {
        var checked = new ArrayList<BankStatements.Checked>();
        ListedStatement furthest = null;
        var byDay = ofAccount.stream()
                .sorted(Comparator.comparingLong(ListedStatement::id))
                .collect(Collectors.groupingBy(
                        ListedStatement::firstDay, TreeMap::new, Collectors.toCollection(ArrayList::new)));
        for (var left : byDay.values()) {
            while (!left.isEmpty()) {
                var next = nextAfter(furthest, left);
                left.remove(next);
                checked.add(new BankStatements.Checked(next, faultOf(next, furthest, checked)));
                if (furthest == null || !next.lastDay().isBefore(furthest.lastDay())) {
                    furthest = next;
                }
            }
        }
        return checked;
    }

    private static ListedStatement nextAfter(@Nullable ListedStatement last, List<ListedStatement> ofOneDay) {
        return ofOneDay.stream()
                .filter(next -> last != null && next.opening().equals(last.closing()))
                .findFirst()
                .or(() -> ofOneDay.stream()
                        .filter(next -> ofOneDay.stream()
                                .noneMatch(other -> other.id() != next.id()
                                        && other.closing().equals(next.opening())))
                        .findFirst())
                .orElseGet(ofOneDay::getFirst);
    }

    /** A statement for a longer period overlaps the daily ones. That leaves no gap. */
    private static Optional<Label> faultOf(
            ListedStatement next, @Nullable ListedStatement furthest, List<BankStatements.Checked> earlier) {
        if (!next.addsUp()) {
            return Optional.of(Phrase.of(
                            "payments.wrong-balance",
                            next.lastDay(),
                            next.opening().plus(next.entries()),
                            next.closing())
                    .label());
        }
        if (furthest == null
                || next.opening().equals(furthest.closing())
                || (!furthest.addsUp()
                        && next.opening().equals(furthest.opening().plus(furthest.entries())))
                || earlier.stream().map(BankStatements.Checked::statement).anyMatch(other -> overlap(other, next))) {
            return Optional.empty();
        }
        return Optional.of(
                Phrase.of("payments.gap", furthest.lastDay(), furthest.closing(), next.lastDay(), next.opening())
                        .label());
    }

    private static boolean overlap(ListedStatement earlier, ListedStatement next) {
        return next.firstDay().isBefore(earlier.lastDay())
                || (next.firstDay().equals(earlier.lastDay())
                        && (next.opening().equals(earlier.opening())
                                || next.closing().equals(earlier.closing())));
    }
}
