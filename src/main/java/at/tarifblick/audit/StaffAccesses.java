package at.tarifblick.audit;

import at.tarifblick.access.Actor;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** Counts the accounts that each member of staff opens, to find a day that is far from their usual one. */
@Service
public class StaffAccesses {
    private static final int DAYS_KEPT = 60;
    private static final int DAYS_SHOWN = 7;
    private static final int ALWAYS_USUAL = 30;
    private static final int TIMES_USUAL = 3;

    /** The usual day is the median of their earlier ones or, for someone new, of everyone's. */
    public record Unusual(long accountId, LocalDate day, long opened, long usual) {}

    private record Day(long accountId, LocalDate day, long opened) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    StaffAccesses(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    void note(Actor staff, long customerId) {
        jdbc.sql("INSERT INTO staff_access (opened_on, account_id, customer_id) VALUES (?, ?, ?)")
                .params(today(), staff.accountId(), customerId)
                .update();
    }

    public List<Unusual> ofLastWeek(Actor actor) {
        actor.requireAdministrator();
        var days = jdbc.sql(
                        "SELECT account_id, opened_on, COUNT(DISTINCT customer_id) FROM staff_access GROUP BY account_id, opened_on ORDER BY opened_on")
                .query((row, index) -> new Day(row.getLong(1), row.getObject(2, LocalDate.class), row.getLong(3)))
                .list();
        return days.stream()
                .filter(day -> day.day().plusDays(DAYS_SHOWN).isAfter(today()))
                .map(day -> new Unusual(day.accountId(), day.day(), day.opened(), usual(days, day)))
                .filter(day -> day.opened() > Math.max(ALWAYS_USUAL, TIMES_USUAL * day.usual()))
                .toList();
    }

    @Scheduled(cron = "0 25 3 * * *", zone = "Europe/Vienna")
    void forgetOld() {
        jdbc.sql("DELETE FROM staff_access WHERE opened_on < ?")
                .param(today().minusDays(DAYS_KEPT))
                .update();
    }

    private static long usual(List<Day> all, Day day) {
        var own = all.stream()
                .filter(other ->
                        other.accountId() == day.accountId() && other.day().isBefore(day.day()))
                .toList();
        var counts = (own.isEmpty() ? all.stream().filter(other -> other.accountId() != day.accountId()) : own.stream())
                .map(Day::opened)
                .sorted()
                .toList();
        return counts.isEmpty() ? 0 : counts.get(counts.size() / 2);
    }

    private LocalDate today() {
        return BillingTime.day(clock.instant());
    }
}
