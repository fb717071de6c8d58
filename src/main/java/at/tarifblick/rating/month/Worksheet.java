package at.tarifblick.rating.month;

import static java.util.Objects.requireNonNull;

import at.tarifblick.rating.charge.Area;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.charge.MissingPrice;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.ExactSum;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.tariff.Zone;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out one record's charge. Every step that changes the amount also explains it, so the two cannot differ. */
final class Worksheet {
    private final Balance balance;
    private final Usage usage;
    private final List<Part> parts = new ArrayList<>(4);
    private ExactSum exact = ExactSum.ZERO;
    private Amount amount = Amount.ZERO;
    private long quantity;
    private final Drawing buckets;
    private @Nullable MissingPrice missingPrice;

    Worksheet(Balance balance, Usage usage) {
        this.balance = balance;
        this.usage = usage;
        quantity = usage.quantity();
        buckets = new Drawing(balance, usage, parts);
        if (usage.before() > 0) {
            note(new Part.Continued());
        }
    }

    Usage usage() {
        return usage;
    }

    MonthTerms terms() {
        return balance.terms();
    }

    Tariff tariff() {
        return balance.terms().tariff();
    }

    Tally tallyWith(Charge charge) {
        return buckets.tallyWith(charge);
    }

    void note(Part part) {
        parts.add(part);
    }

    /** Bills a call for no more than this many seconds. */
    void shortenTo(long seconds) {
        if (usage.before() + quantity > seconds) {
            quantity = Math.max(0, seconds - usage.before());
            note(new Part.Shortened(seconds));
        }
    }

    /** The record's quantity as a price bills it: rounded up to its increment, or once. Its session counts as a whole. */
    long billed(Price price) {
        if (price.rate().measure() == Measure.COUNT) {
            return usage.before() == 0 ? 1 : 0;
        }
        return price.increment().billedAfter(usage.before(), quantity);
    }

    /** Like {@link #billed}, and explains the rounding. */
    long measure(Price price) {
        long billed = billed(price);
        if (price.rate().measure() != Measure.COUNT) {
            note(new Part.Measured(price.rate().measure(), quantity, price.increment(), billed));
        }
        return billed;
    }

    /** The record's use of the month's buckets. */
    Drawing buckets() {
        return buckets;
    }

    /** Charges the whole record at a price. */
    void charge(Part.Basis basis, Price price) {
        charge(basis, measure(price), price.rate());
    }

    /** A part gets what it adds to the rounded total, so the record is rounded once and its parts still add up. */
    void charge(Part.Basis basis, long billed, Rate rate) {
        if (billed > 0) {
            exact = exact.plus(rate.amount(), billed, rate.per());
            var total = exact.rounded();
            note(new Part.Priced(basis, billed, rate, total.minus(amount)));
            amount = total;
        }
    }

    /** Holds the record for want of a price at the place where the phone was. */
    Held lacksPrice(MissingPrice.Table table, @Nullable Zone zone, Item item) {
        return lacks(new MissingPrice(table, zone == null ? "" : zone.id(), item, usage.country()));
    }

    Held lacks(MissingPrice price) {
        missingPrice = price;
        return Held.NO_PRICE;
    }

    @Nullable
    MissingPrice missingPrice() {
        return missingPrice;
    }

    Charge free(Area area, Part.Free reason) {
        return new Charge(area, Amount.ZERO, List.of(reason));
    }

    /** Applies the cost limits to what was worked out. */
    Charge finish(Area area) {
        if (quantity == 0) {
            return free(area, Part.Free.NOTHING_USED);
        }
        if (usage.service() == Service.DATA && !amount.isZero()) {
            waiveAbove(usage.country().isHome() ? Limit.DATA_HOME : Limit.DATA_ABROAD);
        }
        if (!excessOver(Limit.PERSONAL).isZero()) {
            note(new Part.BeyondPersonalLimit(amountOf(Limit.PERSONAL)));
        }
        return new Charge(area, amount, parts);
    }

    /** Under a tariff that slows data down at the personal limit, what would pass it is not charged. */
    void slowAtPersonalLimit(int kbit) {
        if (!excessOver(Limit.PERSONAL).isZero()) {
            waiveAbove(Limit.PERSONAL);
            note(new Part.Throttled(0, kbit));
        }
    }

    private void waiveAbove(Limit limit) {
        var excess = excessOver(limit);
        if (!excess.isZero()) {
            note(new Part.Waived(limit, amountOf(limit), excess.negated()));
            amount = amount.minus(excess);
        }
    }

    private Amount excessOver(Limit limit) {
        var room = amount.isZero() ? null : balance.room(limit, usage.start());
        return room == null ? Amount.ZERO : amount.minus(room).atLeast(Amount.ZERO);
    }

    private Money amountOf(Limit limit) {
        return requireNonNull(terms().limit(limit, usage.start()));
    }
}
