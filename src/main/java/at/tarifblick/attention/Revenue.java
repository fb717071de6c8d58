package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** What the months have brought in, with VAT. */
@Service
public class Revenue {
    private static final int MONTHS_BACK = 12;

    /** An estimate is the contracts' monthly fees at list price, and the usage charged so far. */
    public record OfMonth(YearMonth month, Money amount, boolean estimated) {}

    private final BilledMonths billed;
    private final Census census;
    private final Figures figures;
    private final Tariffs tariffs;
    private final Clock clock;

    Revenue(BilledMonths billed, Census census, Figures figures, Tariffs tariffs, Clock clock) {
        this.billed = billed;
        this.census = census;
        this.figures = figures;
        this.tariffs = tariffs;
        this.clock = clock;
    }

    /** Without gaps, up to the running month, and from a year before it at most. Months yet to be billed are estimates. */
    public List<OfMonth> byMonth(Actor actor) {
        actor.requireAdministrator();
        var running = BillingTime.month(clock.instant());
        var earliest = running.minusMonths(MONTHS_BACK);
        var known = new TreeMap<YearMonth, OfMonth>();
        var state = billed.now(actor);
        state.totals().stream()
                .filter(total -> !total.month().isBefore(earliest))
                .forEach(total -> known.put(total.month(), new OfMonth(total.month(), total.total(), false)));
        Stream.concat(state.unbilled().stream(), Stream.of(running))
                .filter(month -> !month.isBefore(earliest))
                .forEach(month -> known.computeIfAbsent(month, this::estimate));
        return Stream.iterate(known.firstKey(), month -> !month.isAfter(running), month -> month.plusMonths(1))
                .map(month -> known.getOrDefault(month, new OfMonth(month, Money.ZERO, false)))
                .toList();
    }

    private OfMonth estimate(YearMonth month) {
        var fees = census.of(month).stream()
                .filter(Census.Group::billedHere)
                .map(group -> monthlyFee(group, month).times(group.contracts()))
                .reduce(Money.ZERO, Money::plus);
        return new OfMonth(month, fees.plus(figures.chargedFor(month).payable()), true);
    }

    private Money monthlyFee(Census.Group group, YearMonth month) {
        var contract = new Contract(group.tariffId(), group.start(), group.end(), List.of());
        return tariffs.catalog().terms(contract, month).stream()
                .flatMap(terms -> Balance.opening(terms).bill().lines().stream())
                .filter(line -> line.kind() == Bill.Kind.MONTHLY_FEE)
                .map(Bill.Line::amount)
                .reduce(Money.ZERO, Money::plus);
    }
}
