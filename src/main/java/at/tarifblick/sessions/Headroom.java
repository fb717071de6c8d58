package at.tarifblick.sessions;

import at.tarifblick.control.Gate;
import at.tarifblick.control.Verdict;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Usage;
import java.time.Instant;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds how much a session may use, by rating it beside what the line's other sessions may still use. */
final class Headroom {
    private static final int MOST_DOUBTFUL = 6;

    /** A use, and the seconds or bytes that its session has reported. */
    record Going(Use use, long reported) {
        Usage using(long units, Instant at) {
            return use.of(units)
                    .at(at)
                    .after(
                            use.service().measure() == Measure.COUNT
                                    ? 0
                                    : use.of(reported).at(at).quantity());
        }
    }

    private final MonthStatus status;
    private final Going own;
    private final List<Usage> others;
    private final Balance afterOthers;

    /** Those of the others that fit today. One that no longer does, as under a lowered limit, cannot be protected. */
    private final BitSet fitting = new BitSet();

    Headroom(MonthStatus status, Going own, List<Usage> others) {
        this.status = status;
        this.own = own;
        this.others = others;
        var balance = status.balance();
        for (int i = 0; i < others.size(); i++) {
            var step = balance.append(others.get(i));
            fitting.set(i, Gate.verdictOf(step.outcome()).isAllowed());
            balance = step.balance();
        }
        afterOthers = balance;
    }

    /** On so many units. The others may be reported first, afterwards or never, and all must fit either way. */
    Verdict verdictOn(long units) {
        var usage = own.using(units, status.present());
        var verdict = Gate.verdictOf(afterOthers.append(usage).outcome());
        // Only a refill that books itself makes one use cheaper for another, so only then can fewer of them be worse
        // than all.
        int doubtful = status.terms().autoRefills().isEmpty() ? 0 : Math.min(others.size(), MOST_DOUBTFUL);
        for (long unused = 0; !others.isEmpty() && unused < 1 << doubtful && verdict.isAllowed(); unused++) {
            verdict = firstOf(usage, BitSet.valueOf(new long[] {unused}));
        }
        return verdict;
    }

    private Verdict firstOf(Usage usage, BitSet unused) {
        var step = status.balance().append(usage);
        var verdict = Gate.verdictOf(step.outcome());
        for (int i = unused.nextClearBit(0); i < others.size() && verdict.isAllowed(); i = unused.nextClearBit(i + 1)) {
            step = step.balance().append(others.get(i));
            verdict = fitting.get(i) ? Gate.verdictOf(step.outcome()) : verdict;
        }
        return verdict;
    }

    /** The most units up to these before a limit, a throttle or another price. At least one must be allowed. */
    long upTo(long wanted) {
        var prices = pricesOf(new Going(own.use(), 0).using(1, status.present()));
        prices.addAll(pricesOf(own.using(1, status.present())));
        long fits = 1;
        long beyond = wanted + 1;
        for (long tried = wanted; fits + 1 < beyond; tried = fits + (beyond - fits) / 2) {
            if (verdictOn(tried).isAllowed() && prices.containsAll(pricesOf(own.using(tried, status.present())))) {
                fits = tried;
            } else {
                beyond = tried;
            }
        }
        return fits;
    }

    /** Whether nothing follows these units: a limit, or the longest call that the number allows. */
    boolean endsAt(long units) {
        return own.use().service().measure() != Measure.COUNT
                && (!verdictOn(units + 1).isAllowed()
                        || pricesOf(own.using(units + 1, status.present())).contains(Part.Shortened.class));
    }

    /** What about its price does not grow with the quantity. */
    private Set<Object> pricesOf(Usage usage) {
        var prices = new HashSet<Object>();
        if (afterOthers.append(usage).outcome() instanceof Charge charge) {
            for (var part : charge.parts()) {
                switch (part) {
                    case Part.Priced priced -> prices.add(List.of(priced.basis(), priced.rate()));
                    case Part.Throttled throttled -> prices.add(Part.Throttled.class);
                    case Part.Refilled refilled -> prices.add(Part.Refilled.class);
                    case Part.Shortened shortened -> prices.add(Part.Shortened.class);
                    default -> {}
                }
            }
        }
        return prices;
    }
}
