package at.tarifblick.advice;

import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.wording.ChargeKind;
import at.tarifblick.wording.Phrase;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Answers "why is my bill so high?": what cost more in a month than in the three before it. */
@Component
public class Surprises {
    private static final int USUAL_MONTHS = 3;
    private static final int MOST_CAUSES = 5;

    /** A discount or credit that is smaller than usual is a cause too. */
    public record Cause(Label what, Money amount, Money usually) {
        public Money excess() {
            return amount.minus(usually);
        }
    }

    /** Without an earlier month that has records, there is no usual total, and all but the monthly fee is a cause. */
    public record Findings(Money total, @Nullable Money usually, List<Cause> causes) {}

    private final Months months;

    Surprises(Months months) {
        this.months = months;
    }

    public Findings of(MonthStatus status) {
        var earlier = IntStream.rangeClosed(1, USUAL_MONTHS)
                .mapToObj(status.month()::minusMonths)
                .flatMap(month -> months.findOfLine(status.subscription(), month).stream())
                // A month without records may lie before the portal's first, and its bare fee says nothing.
                .filter(month -> month.sums().rated() > 0 && !month.sums().erased())
                .toList();
        int count = Math.max(1, earlier.size());
        var usual = new HashMap<Label, Amount>();
        earlier.forEach(month -> costs(month).forEach((what, amount) -> usual.merge(what, amount, Amount::plus)));
        var costs = costs(status);
        if (earlier.isEmpty()) {
            status.balance().bill().lines().stream()
                    .filter(line -> line.kind() == Bill.Kind.MONTHLY_FEE)
                    .forEach(fee -> costs.remove(name(status, fee)));
        }
        usual.keySet().forEach(what -> costs.putIfAbsent(what, Amount.ZERO));
        var causes = costs.entrySet().stream()
                .map(cost -> new Cause(
                        cost.getKey(),
                        cost.getValue().payable(),
                        usual.getOrDefault(cost.getKey(), Amount.ZERO).payable().share(1, count)))
                .filter(cause -> cause.excess().cents() > 0)
                .sorted(Comparator.comparing(Cause::excess).reversed())
                .limit(MOST_CAUSES)
                .toList();
        var totals =
                earlier.stream().map(month -> month.balance().bill().total()).reduce(Money::plus);
        return new Findings(
                status.balance().bill().total(),
                totals.map(sum -> sum.share(1, count)).orElse(null),
                causes);
    }

    private Map<Label, Amount> costs(MonthStatus status) {
        var costs = new LinkedHashMap<Label, Amount>();
        status.balance().bill().lines().stream()
                .filter(line -> line.kind() != Bill.Kind.USAGE || status.sums().erased())
                .forEach(line -> costs.merge(name(status, line), line.amount().precise(), Amount::plus));
        if (!status.balance().tally().charged().isZero()) {
            for (var entry : months.records(status).entries()) {
                if (entry.outcome() instanceof Charge charge && !charge.amount().isZero()) {
                    costs.merge(ChargeKind.of(entry.usage()).label(), charge.amount(), Amount::plus);
                }
            }
        }
        return costs;
    }

    private static Label name(MonthStatus status, Bill.Line line) {
        return Phrase.under(status.tariff(), words -> words.line(line, status.terms()))
                .label();
    }
}
