package at.tarifblick.rating.charge;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds up the like steps of two explanations. */
final class PartSums {
    private PartSums() {}

    static List<Part> of(List<Part> earlier, List<Part> later) {
        if (later.equals(List.of(Part.Free.NOTHING_USED))) {
            return earlier;
        }
        if (earlier.equals(List.of(Part.Free.NOTHING_USED))) {
            return later;
        }
        var sums = new ArrayList<>(earlier);
        later.stream().filter(part -> !(part instanceof Part.Continued)).forEach(part -> add(sums, part));
        return sums;
    }

    private static void add(List<Part> sums, Part part) {
        for (int i = 0; i < sums.size(); i++) {
            var sum = sum(sums.get(i), part);
            if (sum != null) {
                sums.set(i, sum);
                return;
            }
        }
        sums.add(part);
    }

    /** Absent where they are not alike. */
    private static @Nullable Part sum(Part one, Part other) {
        return switch (one) {
            case Part.Measured a
            when other instanceof Part.Measured b && a.increment().equals(b.increment()) ->
                new Part.Measured(a.measure(), a.used() + b.used(), a.increment(), a.billed() + b.billed());
            case Part.Covered a
            when other instanceof Part.Covered b && a.allowance() == b.allowance() ->
                new Part.Covered(a.allowance(), a.quantity() + b.quantity());
            case Part.Drawn a
            when other instanceof Part.Drawn b
                    && a.source() == b.source()
                    && a.reference().equals(b.reference()) ->
                new Part.Drawn(a.source(), a.reference(), a.measure(), a.quantity() + b.quantity());
            case Part.Refilled a
            when other instanceof Part.Refilled b && a.refill().equals(b.refill()) ->
                new Part.Refilled(a.refill(), a.times() + b.times());
            case Part.Stopped a when other instanceof Part.Stopped b -> new Part.Stopped(a.volume() + b.volume());
            case Part.Throttled a
            when other instanceof Part.Throttled b && a.kbit() == b.kbit() ->
                new Part.Throttled(a.volume() + b.volume(), a.kbit());
            case Part.Priced a
            when other instanceof Part.Priced b
                    && a.basis() == b.basis()
                    && a.rate().equals(b.rate()) ->
                new Part.Priced(
                        a.basis(),
                        a.quantity() + b.quantity(),
                        a.rate(),
                        a.amount().plus(b.amount()));
            case Part.Waived a
            when other instanceof Part.Waived b && a.limit() == b.limit() && a.at().equals(b.at()) ->
                new Part.Waived(a.limit(), a.at(), a.amount().plus(b.amount()));
            default -> one.equals(other) ? one : null;
        };
    }
}
