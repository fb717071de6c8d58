package at.tarifblick.rating.month;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.charge.Source;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes one record's quantity from the month's buckets: the narrowest scope first, then what expires first. */
final class Drawing {
    private final Balance balance;
    private final Usage usage;
    private final List<Part> explanation;
    private Counters taken;
    private Counters booked;

    Drawing(Balance balance, Usage usage, List<Part> explanation) {
        this.balance = balance;
        this.usage = usage;
        this.explanation = explanation;
        taken = balance.tally().taken();
        booked = balance.tally().booked();
    }

    Tally tallyWith(Charge charge) {
        return balance.tally().plus(usage, charge, taken, booked);
    }

    /** Takes what it can of a quantity from the stocks of a narrow scope that hold here, and returns the rest. Data has no one called. */
    long coverNarrowly(Item item, long billed, @Nullable Country called) {
        long rest = billed;
        for (var stock : balance.terms().narrowestFirst()) {
            var scope = stock.scope();
            if (scope.isGeneral()) {
                break;
            }
            if (stock.allowance().paysFor(item)
                    && scope.holdsIn(usage.country())
                    && (item == Item.DATA || (called != null && scope.reaches(called)))) {
                rest = take(stock, rest);
            }
        }
        return rest;
    }

    /** The same for the general stocks. Once all are empty, an automatic refill books itself as often as it must and may. */
    long cover(Item item, long billed) {
        long rest = billed;
        var stocks = balance.terms().narrowestFirst();
        for (int i = 0; rest > 0 && i < stocks.size(); i++) {
            rest = isGeneralFor(item, stocks.get(i)) ? take(stocks.get(i), rest) : rest;
        }
        for (int i = 0; rest > 0 && !balance.terms().autoRefills().isEmpty() && i < stocks.size(); i++) {
            rest = isGeneralFor(item, stocks.get(i)) ? refill(stocks.get(i), rest) : rest;
        }
        return rest;
    }

    private static boolean isGeneralFor(Item item, Stock stock) {
        return stock.allowance().paysFor(item) && stock.scope().isGeneral();
    }

    /** Takes what it can of a quantity from a stock, and returns the rest. */
    long take(Stock stock, long billed) {
        // In a pool, an SMS weighs a minute.
        long weight = usage.service() == Service.SMS ? stock.allowance().unit() : 1;
        long rest = billed;
        for (int i = 0; rest > 0 && i < stock.buckets().size(); i++) {
            var bucket = stock.buckets().get(i);
            long covered = Math.min(rest, left(bucket) / weight);
            if (covered > 0) {
                draw(stock, bucket, covered, weight);
                rest -= covered;
            }
        }
        return rest;
    }

    long left(Bucket bucket) {
        return bucket.left(usage.start(), balance.tally().opening(), taken, booked);
    }

    /** Opens as many paid units as it takes. What is left of the last stays in its bucket. */
    void start(long rest) {
        taken = taken.plus(Stocking.STARTED, rest);
    }

    private void draw(Stock stock, Bucket bucket, long covered, long weight) {
        taken = taken.plus(bucket.id(), covered * weight);
        if (bucket.source() != Source.PACKAGE || !stock.scope().isGeneral() || weight > 1) {
            explanation.add(new Part.Drawn(
                    bucket.source(), bucket.reference(), usage.service().measure(), covered));
        } else {
            explanation.add(new Part.Covered(stock.allowance(), covered));
        }
    }

    private long refill(Stock stock, long rest) {
        var setting = stock.autoRefillAt(usage.start());
        if (setting == null) {
            return rest;
        }
        long each = usage.service() == Service.SMS ? setting.refill().units() : setting.quantity();
        long times = Math.min(Math.ceilDiv(rest, each), stock.bookingsLeft(setting, booked));
        if (times > 0) {
            booked = booked.plus(setting.id(), times);
            explanation.add(new Part.Refilled(setting.refill(), times));
        }
        return take(stock, rest);
    }
}
