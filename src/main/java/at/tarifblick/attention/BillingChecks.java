package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.attention.Check.Topic;
import at.tarifblick.billing.BillingSchedule;
import at.tarifblick.billing.Obstacles;
import at.tarifblick.control.Level;
import at.tarifblick.corrections.Approvals;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Whether months are billed, and whether anyone waits for a decision about a bill. */
@Component
class BillingChecks implements Checks {
    private final BilledMonths billed;
    private final BillingSchedule schedule;
    private final Obstacles obstacles;
    private final Approvals approvals;
    private final Figures figures;
    private final Clock clock;

    BillingChecks(
            BilledMonths billed,
            BillingSchedule schedule,
            Obstacles obstacles,
            Approvals approvals,
            Figures figures,
            Clock clock) {
        this.billed = billed;
        this.schedule = schedule;
        this.obstacles = obstacles;
        this.approvals = approvals;
        this.figures = figures;
        this.clock = clock;
    }

    @Override
    public Stream<Check> run(Actor administrator) {
        var lacking = obstacles.ofOperator();
        return Stream.of(
                unbilled(billed.now(administrator)),
                lacking.isEmpty()
                        ? Check.well(Topic.OPERATOR)
                        : Check.of(Topic.OPERATOR, Level.NEAR, Phrase.of("home.operator"), Check.quoting(lacking)),
                Check.counting(Topic.OBJECTIONS, figures.openObjections(), "home.objections"),
                Check.counting(Topic.APPROVALS, approvals.waiting(administrator).size(), "home.approvals"));
    }

    private Check unbilled(BilledMonths.State state) {
        var months = state.unbilled();
        if (months.isEmpty()) {
            return Check.well(Topic.UNBILLED);
        }
        var oldest = months.getFirst();
        var today = BillingTime.day(clock.instant());
        var scheduled = schedule.afterDays()
                .map(days -> oldest.plusMonths(1).atDay(1).plusDays(days))
                .filter(day -> !day.isBefore(today));
        if (scheduled.isPresent()) {
            return Check.of(
                    Topic.UNBILLED,
                    Level.FINE,
                    Phrase.of("home.unbilled.scheduled", oldest, scheduled.get()),
                    List.of());
        }
        var title = months.size() == 1
                ? Phrase.of(state.hasInvoices(oldest) ? "home.unbilled.partly" : "home.unbilled.one", oldest)
                : Phrase.of("home.unbilled.other", months.size(), oldest);
        boolean overdue = oldest.isBefore(YearMonth.from(today).minusMonths(1));
        return Check.of(Topic.UNBILLED, overdue ? Level.REACHED : Level.NEAR, title, List.of());
    }
}
