package at.tarifblick.billing.index;

import at.tarifblick.rating.money.Money;
import at.tarifblick.yaml.Section;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The yearly averages of the consumer price index. */
public record PriceIndex(NavigableMap<Integer, BigDecimal> byYear) {
    /** Far beyond any year's inflation in the euro area, and far below a slipped decimal point. */
    private static final int LARGEST_STEP_PERCENT = 25;

    /** A change of the index that left the band. It bears on fees in the year after. */
    public record Step(int adjustmentYear, BigDecimal base, BigDecimal value) {
        public boolean isIncrease() {
            return value.compareTo(base) > 0;
        }

        Money applyTo(Money fee) {
            return Money.of(fee.euros().multiply(value).divide(base, 2, RoundingMode.HALF_UP));
        }
    }

    public static PriceIndex read(Section file) {
        var byYear = new TreeMap<Integer, BigDecimal>();
        file.entries().forEach((year, entry) -> {
            if (!year.matches("\\d{4}") || entry.value().decimal().signum() == 0) {
                throw entry.key().fault("expected a year and its index, such as 2025: 153.5");
            }
            byYear.put(Integer.valueOf(year), entry.value().decimal());
        });
        if (byYear.isEmpty() || byYear.lastKey() - byYear.firstKey() + 1 != byYear.size()) {
            throw file.fault("the years must follow one another without a gap");
        }
        file.entries().forEach((year, entry) -> {
            var before = byYear.get(Integer.parseInt(year) - 1);
            if (before != null
                    && entry.value()
                                    .decimal()
                                    .subtract(before)
                                    .abs()
                                    .movePointRight(2)
                                    .compareTo(before.multiply(BigDecimal.valueOf(LARGEST_STEP_PERCENT)))
                            > 0) {
                throw entry.value()
                        .fault("a step from " + before + " to " + entry.value().decimal() + " is more than "
                                + LARGEST_STEP_PERCENT + " % in a year; is the decimal point right?");
            }
        });
        return new PriceIndex(byYear);
    }

    /**
     * The steps of a contract made in a year. Its first base is the year before, so the first step can fall in the year
     * after. Changes within the band add up until they leave it; then all of it counts, and the base moves.
     */
    public List<Step> steps(int contractYear, BigDecimal bandPercent) {
        var steps = new ArrayList<Step>();
        BigDecimal base = null;
        for (var year : byYear.tailMap(contractYear - 1, true).entrySet()) {
            var value = year.getValue();
            if (base == null) {
                base = value;
            } else if (value.subtract(base).abs().movePointRight(2).compareTo(base.multiply(bandPercent)) >= 0) {
                steps.add(new Step(year.getKey() + 1, base, value));
                base = value;
            }
        }
        return steps;
    }
}
