package at.tarifblick.rating.month;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.terms.Booking;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.rating.usage.Volume;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a month stands after the records so far. {@link #append} is the one rating function. */
public record Balance(MonthTerms terms, Tally tally) {
    public static Balance opening(MonthTerms terms) {
        return new Balance(terms, Tally.EMPTY);
    }

    /** A record's outcome, and the balance after it. */
    public record Step(Outcome outcome, Balance balance) {}

    /** Rates a record that follows all those in the tally, in {@link Usage#RATING_ORDER}. */
    public Step append(Usage usage) {
        if (!terms.contains(usage.start())) {
            throw new IllegalArgumentException("Record " + usage.id() + " does not start in " + terms.month());
        }
        var sheet = new Worksheet(this, usage);
        var outcome = RecordPricing.price(sheet);
        return new Step(outcome, outcome instanceof Charge charge ? new Balance(terms, sheet.tallyWith(charge)) : this);
    }

    public Standing standing(Stock stock, Instant at) {
        var shares = stock.buckets().stream()
                .filter(bucket -> at.isBefore(bucket.until()))
                .map(bucket -> new Standing.Share(
                        bucket,
                        bucket.size(at, tally.opening(), tally.taken(), tally.booked()),
                        bucket.used(tally.opening(), tally.taken())))
                .filter(share -> share.size() > 0)
                .toList();
        var setting = stock.autoRefillAt(at);
        return new Standing(
                stock, shares, setting != null && stock.bookingsLeft(setting, tally.booked()) > 0 ? setting : null);
    }

    /** What was taken from a booking in this month, and from a pass also in the months before. */
    public long usedOf(Booking booking) {
        return Bucket.used(Stocking.idOf(booking), tally.opening(), tally.taken());
    }

    /** Each refill that has booked itself this month, as often as it has. */
    public List<Refill> bookedAutomatically() {
        return terms.autoRefills().stream()
                .flatMap(setting ->
                        Collections.nCopies(Math.toIntExact(tally.booked().of(setting.id())), setting.refill())
                                .stream())
                .toList();
    }

    /** What this month leaves to the next. A change of tariff loses the data that would be carried over. */
    public Counters closing() {
        var closing = Counters.NONE;
        var next = terms.month().plusMonths(1);
        long unused = 0;
        for (var stock : terms.stocks()) {
            for (var bucket : stock.buckets()) {
                if (bucket.isCarriedOver()) {
                    unused += bucket.left(terms.lastInstant(), tally.opening(), tally.taken(), tally.booked());
                } else if (bucket.until().isAfter(BillingTime.startOf(next))) {
                    closing = closing.plus(bucket.id(), -bucket.used(tally.opening(), tally.taken()));
                }
            }
        }
        boolean stays =
                terms.contract().tariffIdIn(next).equals(terms.contract().tariffIdIn(terms.month()))
                        && terms.contract().covers(next.atDay(1));
        return closing.plus(
                Stocking.CARRIED,
                stays ? Math.min(unused, terms.tariff().included().carryOverMegabytes() * Volume.MB) : 0);
    }

    /** The same month with every limited bucket empty, and nothing charged. */
    public Balance usedUp(Instant at) {
        var taken = tally.taken();
        for (var stock : terms.stocks()) {
            for (var share : standing(stock, at).shares()) {
                taken = taken.plus(share.bucket().id(), share.size() < Quota.UNLIMITED ? share.left() : 0);
            }
        }
        return new Balance(
                terms,
                new Tally(tally.opening(), taken, tally.booked(), Amount.ZERO, Amount.ZERO, Amount.ZERO, Amount.ZERO));
    }

    /** Of the general stock of a kind. */
    public long left(Allowance allowance, Instant at) {
        return terms.stock(allowance).map(stock -> standing(stock, at).left()).orElse(0L);
    }

    /** What is left with every refill of the month counted. */
    public long left(Allowance allowance) {
        return left(allowance, terms.lastInstant());
    }

    /** What may still be charged under a limit; absent where there is none. */
    public @Nullable Amount room(Limit limit, Instant at) {
        var amount = terms.limit(limit, at);
        return amount == null
                ? null
                : amount.precise().minus(tally.spent(limit)).atLeast(Amount.ZERO);
    }

    /** How much of an allowance must be used before its refills are offered: a share of the package and of what was carried over. */
    public long refillThreshold(Allowance allowance) {
        long own = terms.stock(allowance).stream()
                .flatMap(stock -> standing(stock, Instant.MIN).shares().stream())
                .mapToLong(share -> share.bucket().size(Instant.MIN, tally.opening(), Counters.NONE, Counters.NONE))
                .sum();
        return Math.ceilDiv(own * terms.tariff().refills().offeredFromPercent(), 100);
    }

    public boolean offersRefill(Allowance allowance) {
        return !terms.tariff().refills().packsFor(allowance).isEmpty()
                && terms.stock(allowance)
                                .map(stock ->
                                        standing(stock, terms.lastInstant()).used())
                                .orElse(0L)
                        >= refillThreshold(allowance);
    }

    /** The lines of {@link #bill}, each with its quantity and price. */
    public List<BillItem> billItems() {
        return BillLines.itemised(this);
    }

    public Bill bill() {
        return new Bill(BillLines.of(this), terms.tariff().vatPercent());
    }
}
